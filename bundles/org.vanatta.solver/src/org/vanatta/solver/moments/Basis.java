package org.vanatta.solver.moments;

import org.eclipse.jdt.annotation.Nullable;

/**
 * The currents that one wire can carry. The first shapes belong to its ports: each carries 1 A
 * through its own port, and every other shape carries none through it.
 *
 * @param points what stands for the shapes from afar, where an approximation is allowed
 */
record Basis(
    Mesh mesh,
    Spacings spacings,
    double radius,
    CurrentShape[] shapes,
    @Nullable PointSources points) {
  /** Every mode of the mesh by itself. */
  static Basis ofModes(Mesh mesh, double radius) {
    int[] nodes = mesh.modeNodes();
    CurrentShape[] shapes = new CurrentShape[nodes.length];
    for (int i = 0; i < nodes.length; i++) {
      shapes[i] = CurrentShape.mode(mesh, nodes[i]);
    }
    return new Basis(mesh, Spacings.of(mesh), radius, shapes, null);
  }

  /** New shapes, each the sum of the present ones with a row of weights. */
  Basis combined(double[][] weights) {
    CurrentShape[] sums = new CurrentShape[weights.length];
    for (int row = 0; row < sums.length; row++) {
      double[] amplitudes = new double[mesh.nodes().length];
      for (int shape = 0; shape < shapes.length; shape++) {
        double[] part = shapes[shape].amplitudes();
        for (int i = 0; i < part.length; i++) {
          amplitudes[shapes[shape].first() + i] += weights[row][shape] * part[i];
        }
      }
      sums[row] = CurrentShape.trimmed(mesh, amplitudes);
    }
    return new Basis(mesh, spacings, radius, sums, null);
  }

  /** The same shapes, which couple to distant wires through a few points. */
  Basis withPoints() {
    return new Basis(mesh, spacings, radius, shapes, PointSources.of(mesh, shapes));
  }

  int size() {
    return shapes.length;
  }

  int ports() {
    return mesh.portNodes().length;
  }
}
