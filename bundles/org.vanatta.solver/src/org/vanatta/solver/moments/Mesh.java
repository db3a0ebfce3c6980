package org.vanatta.solver.moments;

import java.util.Arrays;
import java.util.List;

/**
 * The nodes along a wire. A mode peaks at each inner node and falls to zero at the neighbours.
 *
 * @param length of the wire itself; the nodes may reach beyond it, into its end caps
 * @param nodes ascending distances from the centre, with both ends
 * @param portNodes the node of each of the wire's ports
 */
record Mesh(double length, double[] nodes, int[] portNodes) {
  /**
   * Puts a node at each port and divides the stretches between them evenly.
   *
   * @param cap how far the current runs on beyond each end
   * @param end the length of the outermost segments where the ports leave room, or 0 for even ones
   * @param ports distinct fractions of the length; a wire without any is divided at its centre
   * @param modes the count to aim at; ports off the even grid may change it
   */
  static Mesh of(double length, double cap, double end, List<Double> ports, int modes) {
    double half = length / 2 + cap;
    double[] breaks = new double[Math.max(1, ports.size()) + 2];
    for (int port = 0; port < ports.size(); port++) {
      breaks[port + 1] = (ports.get(port) - 0.5) * length;
    }
    int last = breaks.length - 1;
    Arrays.sort(breaks, 1, last);
    breaks[0] = -half + (breaks[1] > 1.5 * end - half ? end : 0);
    breaks[last] = half - (breaks[last - 1] < half - 1.5 * end ? end : 0);
    double step = 2 * (half - end) / (end > 0 ? modes - 1 : modes + 1);
    double[] nodes = new double[2 * modes + breaks.length + 3];
    nodes[0] = -half;
    int count = breaks[0] > -half ? 1 : 0;
    for (int i = 1; i <= last; i++) {
      double stretch = breaks[i] - breaks[i - 1];
      // Rounding up from 0.37 keeps the step in the count away from round positions.
      int segments = modes == 1 ? 1 : Math.max(1, (int) (stretch / step + 0.63));
      for (int segment = 0; segment < segments; segment++) {
        nodes[count++] = breaks[i - 1] + stretch * segment / segments;
      }
    }
    if (breaks[last] < half) {
      nodes[count++] = breaks[last];
    }
    nodes[count] = half;
    int[] portNodes = new int[ports.size()];
    for (int port = 0; port < portNodes.length; port++) {
      portNodes[port] = Arrays.binarySearch(nodes, 0, count, (ports.get(port) - 0.5) * length);
    }
    return new Mesh(length, Arrays.copyOf(nodes, count + 1), portNodes);
  }

  /** With each segment cut into equal parts. */
  Mesh refined(int parts) {
    if (parts == 1) {
      return this;
    }
    double[] finer = new double[(nodes.length - 1) * parts + 1];
    for (int node = 0; node < finer.length; node++) {
      int part = node % parts;
      finer[node] = nodes[node / parts] + (part == 0 ? 0 : segment(node / parts) * part / parts);
    }
    return new Mesh(length, finer, Arrays.stream(portNodes).map(node -> node * parts).toArray());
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
