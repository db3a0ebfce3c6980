package org.vanatta.solver.linalg;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.SplittableRandom;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.vanatta.solver.Complex;
import org.vanatta.solver.Progress;
import org.vanatta.solver.SolverException;

class LuTest {
  private final SplittableRandom random = new SplittableRandom(11);

  @AfterEach
  void allowOpenBlas() {
    System.clearProperty(OpenBlas.PROPERTY);
  }

  private ComplexMatrix randomMatrix(int rows, int columns) {
    ComplexMatrix matrix = new ComplexMatrix(rows, columns);
    for (int i = 0; i < rows; i++) {
      for (int j = 0; j < columns; j++) {
        matrix.add(i, j, random.nextDouble(-1, 1), random.nextDouble(-1, 1));
      }
    }
    return matrix;
  }

  private static ComplexMatrix solved(ComplexMatrix a, ComplexMatrix b) {
    ComplexMatrix x = b.copy();
    new Lu(a.copy(), Progress.NONE).solve(x, Progress.NONE);
    return x;
  }

  @ParameterizedTest
  @CsvSource({"1, 1", "4, 10", "33, 1", "100, 5", "257, 40"})
  void theJavaSolutionSatisfiesItsEquations(int size, int columns) {
    System.setProperty(OpenBlas.PROPERTY, "false");
    ComplexMatrix a = randomMatrix(size, size);
    a.set(0, 0, size == 1 ? Complex.J : Complex.ZERO);
    ComplexMatrix b = randomMatrix(size, columns);
    ComplexMatrix x = solved(a, b);
    for (int i = 0; i < size; i++) {
      for (int j = 0; j < columns; j++) {
        Complex sum = Complex.ZERO;
        for (int k = 0; k < size; k++) {
          sum = sum.plus(a.get(i, k).times(x.get(k, j)));
        }
        assertEquals(0, sum.minus(b.get(i, j)).abs(), 1e-10);
      }
    }
  }

  @Test
  @EnabledOnOs(value = OS.LINUX, architectures = "amd64")
  void openBlasLoadsAndAgreesWithJava() {
    ComplexMatrix a = randomMatrix(1100, 1100);
    ComplexMatrix b = randomMatrix(1100, 530);
    assertTrue(OpenBlas.load());
    ComplexMatrix quick = solved(a, b);
    System.setProperty(OpenBlas.PROPERTY, "false");
    assertFalse(OpenBlas.load());
    ComplexMatrix plain = solved(a, b);
    for (int row = 0; row < 1100; row++) {
      quick.addRow(row, -1, 0, plain, row);
    }
    assertEquals(0, quick.norm() / plain.norm(), 1e-9);
  }

  @Test
  void aSingularMatrixIsRefused() {
    ComplexMatrix a = new ComplexMatrix(2, 2);
    a.re[0] = new double[] {1, 2};
    a.re[1] = new double[] {3, 6};
    assertThrows(SolverException.class, () -> new Lu(a, Progress.NONE));
  }

  /** A triangular matrix has its eigenvalues on the diagonal; here two share the largest size. */
  @ParameterizedTest
  @CsvSource({"20, 1e-8", "150, 2e-3"})
  void theSpectralRadiusIsTheLargestEigenvalue(int size, double tolerance) {
    ComplexMatrix a = randomMatrix(size, size);
    a.scale(0.1);
    for (int i = 0; i < size; i++) {
      for (int j = 0; j < i; j++) {
        a.set(i, j, Complex.ZERO);
      }
      a.set(i, i, Complex.polar(i % (size / 2) == 3 ? 1.3 : random.nextDouble(1.25), i));
    }
    assertEquals(1.3, SpectralRadius.of(a, Progress.NONE), 1.3 * tolerance);
  }
}
