package org.vanatta.solver.moments;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.vanatta.solver.Geometry;
import org.vanatta.solver.Port;
import org.vanatta.solver.Progress;
import org.vanatta.solver.Vec3;
import org.vanatta.solver.Wire;

/** The small parts of an array in which the field along a wire varies most. */
final class Neighbourhoods {
  private static final int MOST_WIRES = 7;
  private static final int MOST_MODES = 200;

  /** Wires whose lengths and heights differ by less than this share are alike. */
  private static final double ALIKE = 0.8;

  private Neighbourhoods() {}

  /** Those of the most crowded wire, and of the longest and the lowest if they stand out. */
  static List<Geometry> hardest(Layout layout, Progress progress) {
    List<Wire> wires = layout.geometry().wires();
    int crowded = mostCrowded(wires, progress);
    int longest = crowded;
    int lowest = crowded;
    for (int index = 0; index < wires.size(); index++) {
      Wire wire = wires.get(index);
      longest = wire.length() * ALIKE > wires.get(longest).length() ? index : longest;
      lowest = height(wire) < ALIKE * height(wires.get(lowest)) ? index : lowest;
    }
    Set<Integer> centres = new LinkedHashSet<>(List.of(crowded, longest));
    if (layout.geometry().ground()) {
      centres.add(lowest);
    }
    List<Geometry> parts = new ArrayList<>();
    for (int centre : centres) {
      parts.add(around(layout, centre));
    }
    return parts;
  }

  private static int mostCrowded(List<Wire> wires, Progress progress) {
    int crowded = 0;
    double least = Double.POSITIVE_INFINITY;
    for (int first = 0; first < wires.size(); first++) {
      progress.checkCancelled();
      Wire wire = wires.get(first);
      for (int second = first + 1; second < wires.size(); second++) {
        Wire other = wires.get(second);
        double bound =
            wire.centre().minus(other.centre()).norm() - (wire.length() + other.length()) / 2;
        double gap = bound < least ? gap(wire, other) : least;
        if (gap < least) {
          least = gap;
          crowded = first;
        }
      }
    }
    return crowded;
  }

  private static Geometry around(Layout layout, int centre) {
    Geometry whole = layout.geometry();
    record Neighbour(int index, double gap) {}
    List<Neighbour> nearest = new ArrayList<>();
    for (Wire wire : whole.wires()) {
      nearest.add(new Neighbour(nearest.size(), gap(whole.wires().get(centre), wire)));
    }
    nearest.sort(Comparator.comparingDouble(Neighbour::gap));
    int[] modes = layout.modes();
    List<Wire> wires = new ArrayList<>();
    List<Port> ports = new ArrayList<>();
    int total = 0;
    for (Neighbour neighbour : nearest.subList(0, Math.min(MOST_WIRES, nearest.size()))) {
      total += modes[neighbour.index];
      if (total > MOST_MODES && wires.size() >= 2) {
        break;
      }
      for (int port : layout.portsOf(neighbour.index)) {
        ports.add(new Port(wires.size(), whole.ports().get(port).position()));
      }
      wires.add(whole.wires().get(neighbour.index));
    }
    return new Geometry(wires, ports, whole.ground(), whole.model(), whole.modes(), true);
  }

  /** About the least distance: from points along the first wire to the second. */
  private static double gap(Wire first, Wire second) {
    double least = Double.POSITIVE_INFINITY;
    for (int step = 0; step <= 8; step++) {
      Vec3 offset = first.pointAt(step / 8.0).minus(second.centre());
      double along =
          Math.clamp(offset.dot(second.axis()), -second.length() / 2, second.length() / 2);
      least = Math.min(least, offset.minus(second.axis().times(along)).norm());
    }
    return least;
  }

  private static double height(Wire wire) {
    return Math.min(wire.pointAt(0).z(), wire.pointAt(1).z());
  }
}
