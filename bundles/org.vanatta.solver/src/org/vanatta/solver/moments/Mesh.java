package org.vanatta.solver.moments;

import java.util.Arrays;
import java.util.List;

/**
 * The nodes along a wire. A mode peaks at each inner node and falls to zero at the neighbours.
 *
 * @param length of the wire itself; the nodes may reach beyond it, into its end caps
 * @param nodes ascending distances from the centre, with both ends
 * @param portNodes the node of each of the wire's ports
 * @param uniform whether all segments are equally long
 */
record Mesh(double length, double[] nodes, int[] portNodes, boolean uniform) {
  /**
   * Puts a node at each port and divides the stretches between them evenly.
   *
   * @param cap how far the current runs on beyond each end
   * @param ports distinct fractions of the length; a wire without any is divided at its centre
   * @param modes the count to aim at; ports off the even grid may change it
   */
  static Mesh of(double length, double cap, List<Double> ports, int modes) {
    double span = length + 2 * cap;
    double[] breaks = new double[Math.max(1, ports.size()) + 2];
    for (int port = 0; port < ports.size(); port++) {
      breaks[port + 1] = (ports.get(port) - 0.5) * length;
    }
    breaks[0] = -span / 2;
    breaks[breaks.length - 1] = span / 2;
    Arrays.sort(breaks);
    double[] nodes = new double[modes + breaks.length + 1];
    int count = 0;
    for (int i = 1; i < breaks.length; i++) {
      double stretch = breaks[i] - breaks[i - 1];
      // Rounding up from 0.37 keeps the step in the count away from round positions.
      int segments = modes == 1 ? 1 : Math.max(1, (int) (stretch / span * (modes + 1) + 0.63));
      for (int segment = 0; segment < segments; segment++) {
        nodes[count++] = breaks[i - 1] + stretch * segment / segments;
      }
    }
    nodes[count] = span / 2;
    int[] portNodes = new int[ports.size()];
    for (int port = 0; port < portNodes.length; port++) {
      portNodes[port] = Arrays.binarySearch(nodes, 0, count, (ports.get(port) - 0.5) * length);
    }
    boolean uniform = true;
    for (int node = 0; node < count; node++) {
      uniform &= Math.abs(nodes[node + 1] - nodes[node] - span / count) < 1e-14 * span;
    }
    return new Mesh(length, Arrays.copyOf(nodes, count + 1), portNodes, uniform);
  }

  int modes() {
    return nodes.length - 2;
  }

  /** From the first node to the last. */
  double span() {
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
