package org.vanatta.solver.moments;

import static org.vanatta.solver.FreeSpace.WAVENUMBER;

import java.util.Arrays;

/**
 * A current that is sinusoidal between the nodes of a mesh: one mode, or a combination of them. Its
 * field is that of a spherical wave from each node, weighted by the kink there.
 *
 * @param first the node at which both arrays start
 * @param amplitudes the current at each node; the first and the last are zero
 * @param kinks the jump of dI/ds at each node, over k; (1, −2 cos kh, 1)/sin kh for one mode
 */
record CurrentShape(int first, double[] amplitudes, double[] kinks) {
  static CurrentShape mode(Mesh mesh, int node) {
    return of(mesh, node - 1, new double[] {0, 1, 0});
  }

  /** From the currents at all nodes, of which some must not be zero. */
  static CurrentShape trimmed(Mesh mesh, double[] amplitudes) {
    int from = 0;
    int to = amplitudes.length;
    while (amplitudes[from + 1] == 0) {
      from++;
    }
    while (amplitudes[to - 2] == 0) {
      to--;
    }
    return of(mesh, from, Arrays.copyOfRange(amplitudes, from, to));
  }

  private static CurrentShape of(Mesh mesh, int first, double[] amplitudes) {
    double[] kinks = new double[amplitudes.length];
    for (int i = 0; i + 1 < amplitudes.length; i++) {
      double angle = WAVENUMBER * mesh.segment(first + i);
      double sin = Math.sin(angle);
      double cos = Math.cos(angle);
      kinks[i] += (amplitudes[i + 1] - amplitudes[i] * cos) / sin;
      kinks[i + 1] += (amplitudes[i] - amplitudes[i + 1] * cos) / sin;
    }
    return new CurrentShape(first, amplitudes, kinks);
  }

  /** One past its last segment. */
  int end() {
    return first + amplitudes.length - 1;
  }

  /** At a distance from the wire's centre. */
  double valueAt(Mesh mesh, double s) {
    for (int segment = first; segment < end(); segment++) {
      if (s >= mesh.nodes()[segment] && s <= mesh.nodes()[segment + 1]) {
        return valueOn(mesh, segment, s);
      }
    }
    return 0;
  }

  /** The same, where the segment is known. */
  double valueOn(Mesh mesh, int segment, double s) {
    double behind = WAVENUMBER * (s - mesh.nodes()[segment]);
    double ahead = WAVENUMBER * (mesh.nodes()[segment + 1] - s);
    int i = segment - first;
    return (amplitudes[i] * Math.sin(ahead) + amplitudes[i + 1] * Math.sin(behind))
        / Math.sin(behind + ahead);
  }

  /** ∫ I ds between two distances from the centre. */
  double integral(Mesh mesh, double from, double to) {
    double sum = 0;
    for (int segment = first; segment < end(); segment++) {
      double low = Math.max(from, mesh.nodes()[segment]);
      double high = Math.min(to, mesh.nodes()[segment + 1]);
      if (high > low) {
        sum +=
            valueOn(mesh, segment, (low + high) / 2) * Math.sin(Math.PI * (high - low)) / Math.PI;
      }
    }
    return sum;
  }

  /** ∫ I I′ ds between two distances from the centre. */
  double overlap(CurrentShape other, Mesh mesh, double from, double to) {
    double sum = 0;
    for (int segment = Math.max(first, other.first);
        segment < Math.min(end(), other.end());
        segment++) {
      double low = Math.max(from, mesh.nodes()[segment]);
      double high = Math.min(to, mesh.nodes()[segment + 1]);
      if (high > low) {
        // About the middle each current is a cos kx + b sin kx, and the mixed terms cancel.
        double middle = (low + high) / 2;
        double angle = WAVENUMBER * (high - low);
        double even = valueOn(mesh, segment, middle) * other.valueOn(mesh, segment, middle);
        double odd =
            valueOn(mesh, segment, middle + 0.25) * other.valueOn(mesh, segment, middle + 0.25);
        sum +=
            (even * (angle + Math.sin(angle)) + odd * (angle - Math.sin(angle))) / (2 * WAVENUMBER);
      }
    }
    return sum;
  }
}
