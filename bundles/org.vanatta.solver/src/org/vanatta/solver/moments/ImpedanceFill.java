package org.vanatta.solver.moments;

import java.util.function.IntConsumer;
import org.vanatta.solver.Progress;
import org.vanatta.solver.linalg.ComplexMatrix;
import org.vanatta.solver.linalg.SparseMatrix;
import org.vanatta.solver.linalg.Workers;

/** The symmetric impedance matrix, in its parts for terminal and inner unknowns. */
final class ImpedanceFill {
  private static final int SHARED_FROM = 48;

  final ComplexMatrix terminal;
  final ComplexMatrix inner;

  /** One row for each inner unknown, one column for each terminal. */
  final ComplexMatrix mixed;

  private final Unknowns unknowns;
  private final int terminals;

  ImpedanceFill(Unknowns unknowns, Progress progress) {
    this.unknowns = unknowns;
    terminals = unknowns.terminals();
    int inners = unknowns.count() - terminals;
    terminal = new ComplexMatrix(terminals, terminals);
    inner = new ComplexMatrix(inners, inners);
    mixed = new ComplexMatrix(inners, terminals);
    Workers.run(
        unknowns.wires(), unknowns.count() >= SHARED_FROM, progress, () -> worker(progress));
    terminal.mirror();
    inner.mirror();
  }

  /** The matrix of a one-mode model without coupling: each wire with its own image alone. */
  static SparseMatrix uncoupled(Unknowns unknowns) {
    SparseMatrix matrix = new SparseMatrix(unknowns.terminals());
    PairBlocks pairs = new PairBlocks(unknowns);
    for (int wire = 0; wire < unknowns.wires(); wire++) {
      int[] own = unknowns.of(wire);
      double[] block = ownBlock(unknowns, pairs, wire);
      for (int m = 0, at = 0; m < own.length; m++) {
        for (int n = 0; n < own.length; n++, at += 2) {
          matrix.add(own[m], own[n], block[at], block[at + 1]);
        }
      }
    }
    return matrix;
  }

  private IntConsumer worker(Progress progress) {
    PairBlocks pairs = new PairBlocks(unknowns);
    int wires = unknowns.wires();
    return wire -> {
      add(wire, wire, 1, ownBlock(unknowns, pairs, wire));
      for (int other = wire + 1; other < wires; other++) {
        add(wire, other, 1, pairs.between(wire, other));
        if (unknowns.radiators() > wires) {
          add(wire, other, -1, pairs.between(wire, wires + other));
        }
      }
      if (wire % 64 == 63) {
        progress.report("Filling the matrix", 1 - Math.pow(1 - (double) wire / wires, 2));
      }
    };
  }

  private static double[] ownBlock(Unknowns unknowns, PairBlocks pairs, int wire) {
    ComplexMatrix alone = unknowns.elementOf(wire).impedance();
    int size = alone.rows();
    double[] block =
        unknowns.geometry().ground()
            ? pairs.between(wire, unknowns.wires() + wire).clone()
            : new double[2 * size * size];
    for (int m = 0, at = 0; m < size; m++) {
      for (int n = 0; n < size; n++, at += 2) {
        block[at] = alone.re[m][n] - block[at];
        block[at + 1] = alone.im[m][n] - block[at + 1];
      }
    }
    return block;
  }

  /** Puts each entry on one side of the diagonal only; no two pairs of wires share a place. */
  private void add(int wire, int other, int sign, double[] block) {
    int[] rows = unknowns.of(wire);
    int[] columns = unknowns.of(other);
    for (int m = 0; m < rows.length; m++) {
      for (int n = wire == other ? m : 0; n < columns.length; n++) {
        int at = 2 * (m * columns.length + n);
        double re = sign * block[at];
        double im = sign * block[at + 1];
        int row = rows[m];
        int column = columns[n];
        if (row < terminals && column < terminals) {
          terminal.add(row, column, re, im);
        } else if (row < terminals) {
          mixed.add(column - terminals, row, re, im);
        } else if (column < terminals) {
          mixed.add(row - terminals, column, re, im);
        } else {
          inner.add(row - terminals, column - terminals, re, im);
        }
      }
    }
  }
}
