package org.vanatta.solver.circuit;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.vanatta.solver.Complex;
import org.vanatta.solver.Progress;
import org.vanatta.solver.linalg.ComplexMatrix;
import org.vanatta.solver.linalg.Lu;
import org.vanatta.solver.linalg.SparseMatrix;

class MateSymmetryTest {
  private final SplittableRandom random = new SplittableRandom(1959);

  private Complex any() {
    return new Complex(random.nextDouble(-50, 50), random.nextDouble(-50, 50));
  }

  private int[] randomMates(int size, int pairs) {
    List<Integer> order = new ArrayList<>(IntStream.range(0, size).boxed().toList());
    Collections.shuffle(order, random);
    int[] mates = new int[size];
    for (int i = 0; i < size; i++) {
      mates[order.get(i)] = order.get(i < 2 * pairs ? i ^ 1 : i);
    }
    return mates;
  }

  private static SparseMatrix lines(int[] mates) {
    SparseMatrix lines = new SparseMatrix(mates.length);
    for (int port = 0; port < mates.length; port++) {
      lines.add(port, mates[port], Complex.J);
    }
    return lines;
  }

  private ComplexMatrix symmetric(int[] mates) {
    ComplexMatrix system = new ComplexMatrix(mates.length, mates.length);
    for (int i = 0; i < mates.length; i++) {
      for (int j = 0; j < mates.length; j++) {
        system.set(i, j, any());
        system.set(mates[i], mates[j], system.get(i, j));
      }
    }
    return system;
  }

  @ParameterizedTest
  @CsvSource({"64, 32", "49, 24", "120, 37", "50, 1"})
  void theHalvesGiveWhatTheWholeGives(int size, int pairs) {
    int[] mates = randomMates(size, pairs);
    ComplexMatrix system = symmetric(mates);
    ComplexMatrix plain = new ComplexMatrix(size, 7);
    for (int entry = 0; entry < 7 * size; entry++) {
      plain.set(entry / 7, entry % 7, any());
    }
    ComplexMatrix quick = plain.copy();
    new Lu(system.copy(), Progress.NONE).solve(plain, Progress.NONE);
    MateSymmetry.of(system, lines(mates), Progress.NONE).orElseThrow().solve(quick, Progress.NONE);
    for (int row = 0; row < size; row++) {
      quick.addRow(row, -1, 0, plain, row);
    }
    assertEquals(0, quick.norm() / plain.norm(), 1e-11);
  }

  @Test
  void aMicroohmOutOfSymmetryAnywhereLeavesTheSystemWhole() {
    int[] mates = randomMates(60, 30);
    for (int trial = 0; trial < 20; trial++) {
      ComplexMatrix system = symmetric(mates);
      system.add(random.nextInt(60), random.nextInt(60), trial % 2 * 1e-6, (trial + 1) % 2 * 1e-6);
      double before = system.norm();
      assertTrue(MateSymmetry.of(system, lines(mates), Progress.NONE).isEmpty());
      assertEquals(before, system.norm());
    }
  }
}
