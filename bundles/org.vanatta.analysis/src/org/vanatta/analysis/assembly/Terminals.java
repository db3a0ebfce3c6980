package org.vanatta.analysis.assembly;

import java.util.ArrayList;
import java.util.List;
import org.vanatta.solver.Port;

/**
 * Numbers the ports. The dipoles' own come first, in order; a plain wire gets one when it is used.
 */
final class Terminals {
  private static final double SAME_PLACE = 1e-9;

  private final List<Port> ports = new ArrayList<>();
  private final List<List<Integer>> onWire = new ArrayList<>();

  Terminals(List<Element> elements) {
    for (Element element : elements) {
      onWire.add(new ArrayList<>(1));
      if (!element.isParasitic() || element.wire().inputImpedance() != null) {
        own(element);
      }
    }
  }

  List<Port> ports() {
    return ports;
  }

  int own(Element element) {
    return at(element, element.terminal());
  }

  int at(Element element, double position) {
    List<Integer> known = onWire.get(element.index());
    for (int port : known) {
      if (Math.abs(ports.get(port).position() - position) < SAME_PLACE) {
        return port;
      }
    }
    known.add(ports.size());
    ports.add(new Port(element.index(), position));
    return ports.size() - 1;
  }
}
