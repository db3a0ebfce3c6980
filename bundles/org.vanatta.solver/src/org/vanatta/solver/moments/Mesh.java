package org.vanatta.solver.moments;

import java.util.Arrays;
import java.util.List;

/**
 * The nodes along a wire. A mode peaks at each inner node and falls to zero at the neighbours.
 *
 * @param nodes ascending distances from the centre, with both ends
 * @param portNodes the node of each of the wire's ports
 * @param uniform whether all segments are equally long
 */
record Mesh(double[] nodes, int[] portNodes, boolean uniform) {
  /**
   * Puts a node at each port and divides the stretches between them evenly.
   *
   * @param ports distinct fractions of the length; a wire without any is divided at its centre
   * @param modes the count to aim at; ports off the even grid may add some
   */
  static Mesh of(double length, List<Double> ports, int modes) {
    double[] breaks = new double[Math.max(1, ports.size()) + 2];
    breaks[1] = 0.5;
    for (int port = 0; port < ports.size(); port++) {
      breaks[port + 1] = ports.get(port);
    }
    breaks[breaks.length - 1] = 1;
    Arrays.sort(breaks);
    double[] nodes = new double[modes + breaks.length + 1];
    int[] nodeOfBreak = new int[breaks.length];
    int count = 0;
    for (int i = 1; i < breaks.length; i++) {
      double share = breaks[i] - breaks[i - 1];
      int segments = modes == 1 ? 1 : Math.max(1, (int) Math.ceil(share * (modes + 1) - 1e-6));
      for (int segment = 0; segment < segments; segment++) {
        nodes[count++] = (breaks[i - 1] + share * segment / segments - 0.5) * length;
      }
      nodeOfBreak[i] = count;
    }
    nodes[count] = length / 2;
    int[] portNodes = new int[ports.size()];
    for (int port = 0; port < portNodes.length; port++) {
      portNodes[port] = nodeOfBreak[Arrays.binarySearch(breaks, ports.get(port))];
    }
    boolean uniform = true;
    for (int node = 0; node < count; node++) {
      uniform &=
          Math.abs((nodes[node + 1] - nodes[node]) * count - length) < 1e-13 * length * count;
    }
    return new Mesh(Arrays.copyOf(nodes, count + 1), portNodes, uniform);
  }

  int modes() {
    return nodes.length - 2;
  }

  double length() {
    return 2 * nodes[nodes.length - 1];
  }

  double segment(int index) {
    return nodes[index + 1] - nodes[index];
  }

  /** The inner nodes in the order of the unknowns: those of the ports come first. */
  int[] modeNodes() {
    int[] order = Arrays.copyOf(portNodes, modes());
    boolean[] taken = new boolean[nodes.length];
    for (int node : portNodes) {
      taken[node] = true;
    }
    int next = portNodes.length;
    for (int node = 1; node <= modes(); node++) {
      if (!taken[node]) {
        order[next++] = node;
      }
    }
    return order;
  }
}
