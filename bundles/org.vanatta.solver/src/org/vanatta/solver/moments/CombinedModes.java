package org.vanatta.solver.moments;

import org.vanatta.solver.Progress;
import org.vanatta.solver.linalg.ComplexMatrix;
import org.vanatta.solver.linalg.Lu;

/**
 * Replaces a wire's modes by the few currents that really flow on it. The field of other wires, and
 * its own radiation resistance, vary slowly along it. So its current is nearly a sum of the
 * responses of its reactance matrix to each port and to fields that are low polynomials. These are
 * real, which keeps Z symmetric and the power balance exact.
 */
final class CombinedModes {
  private CombinedModes() {}

  /** With {@code extra} more polynomials than the wire's length suggests. */
  static Element of(Element full, int extra, Progress progress) {
    Basis basis = full.basis();
    int ports = basis.ports();
    int polynomials = (int) (2.5 * basis.mesh().length() + 1.6) + extra;
    if (ports + polynomials >= basis.size()) {
      return full;
    }
    ComplexMatrix weights = responses(full, polynomials, progress).transposed();
    orthogonalise(weights.re, ports);
    ComplexMatrix columns = weights.transposed();
    return new Element(
        basis.combined(weights.re).withPoints(),
        weights.times(full.impedance(), progress).times(columns, progress),
        weights.times(full.loading(), progress).times(columns, progress));
  }

  /** One column for each port, with the others open, and one for each Chebyshev polynomial. */
  private static ComplexMatrix responses(Element full, int polynomials, Progress progress) {
    Mesh mesh = full.basis().mesh();
    int ports = full.basis().ports();
    int size = full.basis().size();

    ComplexMatrix reactance = new ComplexMatrix(size - ports, size - ports);
    ComplexMatrix currents = new ComplexMatrix(size, ports + polynomials);
    for (int port = 0; port < ports; port++) {
      currents.re[port][port] = 1;
    }
    for (int mode = ports; mode < size; mode++) {
      double[] row = full.impedance().im[mode];
      System.arraycopy(row, ports, reactance.re[mode - ports], 0, size - ports);
      for (int port = 0; port < ports; port++) {
        currents.re[mode][port] = -row[port];
      }
      CurrentShape shape = full.basis().shapes()[mode];
      for (int node = shape.first() + 1; node < shape.end(); node++) {
        double moment =
            shape.amplitudes()[node - shape.first()]
                * (mesh.nodes()[node + 1] - mesh.nodes()[node - 1]);
        double centroid =
            (mesh.nodes()[node - 1] + mesh.nodes()[node] + mesh.nodes()[node + 1]) / 3;
        double angle = Math.acos(2 * centroid / mesh.span());
        for (int degree = 0; degree < polynomials; degree++) {
          currents.re[mode][ports + degree] += moment * Math.cos(degree * angle);
        }
      }
    }
    new Lu(reactance, progress).solve(currents.rowRange(ports, size), progress);
    return currents;
  }

  /**
   * Gram–Schmidt against the inner shapes, which are zero at the ports and so change none there.
   */
  private static void orthogonalise(double[][] shapes, int ports) {
    for (int inner = ports; inner < shapes.length; inner++) {
      double[] unit = shapes[inner];
      double norm = Math.sqrt(dot(unit, unit));
      for (int i = 0; i < unit.length; i++) {
        unit[i] /= norm;
      }
      for (int other = 0; other < shapes.length; other++) {
        double share = other < ports || other > inner ? dot(shapes[other], unit) : 0;
        for (int i = 0; i < unit.length; i++) {
          shapes[other][i] -= share * unit[i];
        }
      }
    }
  }

  private static double dot(double[] first, double[] second) {
    double sum = 0;
    for (int i = 0; i < first.length; i++) {
      sum += first[i] * second[i];
    }
    return sum;
  }
}
