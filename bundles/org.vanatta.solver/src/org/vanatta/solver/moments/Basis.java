package org.vanatta.solver.moments;

/**
 * The currents that one wire can carry. The first shapes belong to its ports: each carries 1 A
 * through its own port, and every other shape carries none through it.
 */
record Basis(Mesh mesh, Spacings spacings, double radius, CurrentShape[] shapes) {
  /** Every mode of the mesh by itself. */
  static Basis ofModes(Mesh mesh, double radius) {
    int[] nodes = mesh.modeNodes();
    CurrentShape[] shapes = new CurrentShape[nodes.length];
    for (int i = 0; i < nodes.length; i++) {
      shapes[i] = CurrentShape.mode(mesh, nodes[i]);
    }
    return new Basis(mesh, Spacings.of(mesh), radius, shapes);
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
    return new Basis(mesh, spacings, radius, sums);
  }

  int size() {
    return shapes.length;
  }

  int ports() {
    return mesh.portNodes().length;
  }
}
