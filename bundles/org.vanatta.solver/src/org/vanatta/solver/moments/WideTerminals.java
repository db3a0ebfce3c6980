package org.vanatta.solver.moments;

import org.vanatta.solver.Progress;
import org.vanatta.solver.linalg.ComplexMatrix;
import org.vanatta.solver.linalg.Lu;

/**
 * Gives the terminals a width: their voltage is spread over a gap, and their current is the mean
 * over it. A gap of no width has a capacitance that grows without limit as modes are added.
 */
final class WideTerminals {
  private WideTerminals() {}

  /**
   * With B the mean of each mode over each gap, and p and i for port and inner modes, the new
   * shapes are the columns of [Bₚ⁻¹, −Bₚ⁻¹Bᵢ; 0, 1].
   */
  static Basis of(Basis modal, double gap) {
    int ports = modal.ports();
    int size = modal.size();
    ComplexMatrix atPorts = new ComplexMatrix(ports, ports);
    ComplexMatrix upper = new ComplexMatrix(ports, size);
    for (int port = 0; port < ports; port++) {
      double centre = modal.mesh().nodes()[modal.mesh().portNodes()[port]];
      double half = Math.min(gap / 2, room(modal.mesh(), centre));
      for (int mode = 0; mode < size; mode++) {
        double mean =
            modal.shapes()[mode].integral(modal.mesh(), centre - half, centre + half) / (2 * half);
        if (mode < ports) {
          atPorts.re[port][mode] = mean;
        } else {
          upper.re[port][mode] = -mean;
        }
      }
      upper.re[port][port] = 1;
    }
    new Lu(atPorts, Progress.NONE).solve(upper, Progress.NONE);
    double[][] weights = new double[size][size];
    for (int shape = 0; shape < size; shape++) {
      weights[shape][shape] = 1;
      for (int port = 0; port < ports; port++) {
        weights[shape][port] = upper.re[port][shape];
      }
    }
    return modal.combined(weights);
  }

  /** A gap stays on the wire, and ends half way to the next. */
  private static double room(Mesh mesh, double centre) {
    double room = mesh.length() / 2 - Math.abs(centre);
    for (int node : mesh.portNodes()) {
      double distance = Math.abs(mesh.nodes()[node] - centre);
      room = distance > 0 ? Math.min(room, distance / 2) : room;
    }
    return room;
  }
}
