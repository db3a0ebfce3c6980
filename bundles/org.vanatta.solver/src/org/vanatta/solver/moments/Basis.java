package org.vanatta.solver.moments;

/**
 * The currents that one wire can carry. The first shapes belong to its ports: each is 1 at its own
 * port, and every other shape is 0 there.
 */
record Basis(Mesh mesh, double radius, CurrentShape[] shapes) {
  /** Every mode of the mesh by itself. */
  static Basis ofModes(Mesh mesh, double radius) {
    int[] nodes = mesh.modeNodes();
    CurrentShape[] shapes = new CurrentShape[nodes.length];
    for (int i = 0; i < nodes.length; i++) {
      shapes[i] = CurrentShape.mode(mesh, nodes[i]);
    }
    return new Basis(mesh, radius, shapes);
  }

  int size() {
    return shapes.length;
  }

  int ports() {
    return mesh.portNodes().length;
  }
}
