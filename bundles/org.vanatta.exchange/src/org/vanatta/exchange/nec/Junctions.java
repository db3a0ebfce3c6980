package org.vanatta.exchange.nec;

import java.util.List;
import java.util.Locale;
import org.vanatta.model.expression.Numbers;
import org.vanatta.solver.Vec3;

/** Finds where NEC would join a wire to another wire or to the ground. */
final class Junctions {
  /** NEC joins ends that are closer than this share of a segment. */
  private static final double TOLERANCE = 1e-3;

  private record Span(DeckWire wire, Vec3 start, Vec3 end, double tolerance) {
    static Span of(DeckWire wire) {
      Vec3 start = wire.start().value();
      Vec3 end = wire.end().value();
      double length = end.minus(start).norm();
      if (length == 0 || !Double.isFinite(length)) {
        throw new DeckException(
            wire.line(),
            length == 0 ? "both ends of the wire are one point" : "the wire is too long");
      }
      return new Span(wire, start, end, TOLERANCE * length / wire.segments());
    }

    /** Whether a point is on the axis of this wire. */
    boolean holds(Vec3 point) {
      Vec3 along = end.minus(start);
      double share = Math.clamp(point.minus(start).dot(along) / along.dot(along), 0, 1);
      return point.minus(start.plus(along.times(share))).norm() <= tolerance;
    }

    /**
     * The point of this wire's axis that is nearest to another's; its start if they are parallel.
     */
    Vec3 nearestTo(Span other) {
      Vec3 along = end.minus(start);
      Vec3 across = other.end.minus(other.start);
      Vec3 normal = along.cross(across);
      double share = other.start.minus(start).cross(across).dot(normal) / normal.dot(normal);
      return Double.isFinite(share) ? start.plus(along.times(Math.clamp(share, 0, 1))) : start;
    }

    /** The least and the greatest x, y and z. */
    double[] box() {
      return new double[] {
        Math.min(start.x(), end.x()) - tolerance, Math.max(start.x(), end.x()) + tolerance,
        Math.min(start.y(), end.y()) - tolerance, Math.max(start.y(), end.y()) + tolerance,
        Math.min(start.z(), end.z()) - tolerance, Math.max(start.z(), end.z()) + tolerance
      };
    }
  }

  private Junctions() {}

  /** Refuses the first wire that meets or crosses an earlier one. */
  static void refuseBetween(List<DeckWire> wires) {
    Span[] spans = new Span[wires.size()];
    double[][] boxes = new double[wires.size()][];
    for (int later = 0; later < spans.length; later++) {
      spans[later] = Span.of(wires.get(later));
      boxes[later] = spans[later].box();
      for (int earlier = 0; earlier < later; earlier++) {
        if (intersect(boxes[earlier], boxes[later])) {
          refuseIfJoined(spans[earlier], spans[later]);
        }
      }
    }
  }

  /** Refuses the first wire that reaches the plane z = 0. */
  static void refuseWithGround(List<DeckWire> wires) {
    for (DeckWire wire : wires) {
      Span span = Span.of(wire);
      double lowest = Math.min(span.start().z(), span.end().z());
      if (lowest <= span.tolerance()) {
        String fault =
            lowest < -span.tolerance()
                ? "reaches below the ground"
                : "touches the ground, and this wire junction cannot be modelled";
        throw new DeckException(
            wire.line(),
            "the wire with tag " + wire.tag() + " " + fault + "; raise it above z = 0");
      }
    }
  }

  private static boolean intersect(double[] a, double[] b) {
    return a[0] <= b[1]
        && b[0] <= a[1]
        && a[2] <= b[3]
        && b[2] <= a[3]
        && a[4] <= b[5]
        && b[4] <= a[5];
  }

  private static void refuseIfJoined(Span first, Span second) {
    for (Vec3 point :
        List.of(
            second.start(), second.end(), first.start(), first.end(), first.nearestTo(second))) {
      if (first.holds(point) && second.holds(point)) {
        throw new DeckException(
            second.wire().line(),
            String.format(
                Locale.ROOT,
                "a wire junction: tag %d (line %d) and tag %d meet at (%s, %s, %s) m; %s",
                first.wire().tag(),
                first.wire().line(),
                second.wire().tag(),
                Numbers.brief(point.x()),
                Numbers.brief(point.y()),
                Numbers.brief(point.z()),
                Mnemonic.SCOPE));
      }
    }
  }
}
