package org.vanatta.solver.moments;

import java.util.Arrays;

/**
 * The distances zⱼ − zᵢ between the nodes of one mesh. Most of them recur, so between two wires
 * with that mesh the terms of the closed form are computed once for each that is distinct.
 *
 * @param index into {@code distinct}, for i and j at i · nodes + j
 */
record Spacings(double[] distinct, int[] index) {
  static Spacings of(Mesh mesh) {
    double[] nodes = mesh.nodes();
    double[] all = new double[nodes.length * nodes.length];
    for (int pair = 0; pair < all.length; pair++) {
      all[pair] = nodes[pair % nodes.length] - nodes[pair / nodes.length];
    }
    double[] distinct = all.clone();
    Arrays.sort(distinct);
    int count = 1;
    for (double distance : distinct) {
      if (distance - distinct[count - 1] > 2e-15 * mesh.span()) {
        distinct[count++] = distance;
      }
    }
    int[] index = new int[all.length];
    for (int pair = 0; pair < all.length; pair++) {
      int found = Arrays.binarySearch(distinct, 0, count, all[pair]);
      index[pair] = found >= 0 ? found : -found - 2;
    }
    return new Spacings(Arrays.copyOf(distinct, count), index);
  }
}
