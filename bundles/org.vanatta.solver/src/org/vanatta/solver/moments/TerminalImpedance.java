package org.vanatta.solver.moments;

import org.vanatta.solver.Progress;
import org.vanatta.solver.linalg.ComplexMatrix;
import org.vanatta.solver.linalg.SparseMatrix;

/** The wires as seen from their terminals. */
public sealed interface TerminalImpedance {
  /** Z·I. */
  ComplexMatrix times(ComplexMatrix currents, Progress progress);

  /** Without the entries off the diagonal. */
  SparseMatrix diagonal();

  /** The caller must not change it. */
  ComplexMatrix dense();

  /** With all mutual impedances. */
  record Coupled(ComplexMatrix dense) implements TerminalImpedance {
    @Override
    public ComplexMatrix times(ComplexMatrix currents, Progress progress) {
      return dense.times(currents, progress);
    }

    @Override
    public SparseMatrix diagonal() {
      SparseMatrix diagonal = new SparseMatrix(dense.rows());
      for (int i = 0; i < dense.rows(); i++) {
        diagonal.add(i, i, dense.get(i, i));
      }
      return diagonal;
    }
  }

  /** With entries only between the terminals of one wire. */
  record Uncoupled(SparseMatrix entries) implements TerminalImpedance {
    @Override
    public ComplexMatrix times(ComplexMatrix currents, Progress progress) {
      ComplexMatrix product = new ComplexMatrix(currents.rows(), currents.columns());
      entries.addProduct(1, currents, product);
      return product;
    }

    @Override
    public SparseMatrix diagonal() {
      SparseMatrix diagonal = new SparseMatrix(entries.size());
      entries.forEach(
          (row, column, re, im) -> {
            if (row == column) {
              diagonal.add(row, row, re, im);
            }
          });
      return diagonal;
    }

    @Override
    public ComplexMatrix dense() {
      Memory.require(ComplexMatrix.bytes(entries.size(), entries.size()), "Use fewer dipoles");
      ComplexMatrix matrix = new ComplexMatrix(entries.size(), entries.size());
      entries.forEach(matrix::add);
      return matrix;
    }
  }
}
