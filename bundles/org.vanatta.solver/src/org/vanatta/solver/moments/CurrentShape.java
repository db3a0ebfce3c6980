package org.vanatta.solver.moments;

import static org.vanatta.solver.FreeSpace.WAVENUMBER;

/**
 * A current that is sinusoidal between the nodes of a mesh: one mode, or a combination of them. Its
 * field is that of a spherical wave from each node, weighted by the kink there.
 *
 * @param first the node at which both arrays start
 * @param amplitudes the current at each node
 * @param kinks the jump of dI/ds at each node, over k; (1, −2 cos kh, 1)/sin kh for one mode
 */
record CurrentShape(int first, double[] amplitudes, double[] kinks) {
  static CurrentShape mode(Mesh mesh, int node) {
    return of(mesh, node - 1, new double[] {0, 1, 0});
  }

  static CurrentShape of(Mesh mesh, int first, double[] amplitudes) {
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

  /** At a fraction of the wire's length. */
  double valueAt(Mesh mesh, double position) {
    double s = (position - 0.5) * mesh.length();
    for (int i = 0; i + 1 < amplitudes.length; i++) {
      double behind = WAVENUMBER * (s - mesh.nodes()[first + i]);
      double ahead = WAVENUMBER * (mesh.nodes()[first + i + 1] - s);
      if (behind >= 0 && ahead >= 0) {
        return (amplitudes[i] * Math.sin(ahead) + amplitudes[i + 1] * Math.sin(behind))
            / Math.sin(behind + ahead);
      }
    }
    return 0;
  }
}
