package org.vanatta.ui.drawing;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleBinaryOperator;
import org.vanatta.analysis.assembly.Assembly;
import org.vanatta.analysis.assembly.WiredLine;
import org.vanatta.analysis.assembly.WiredStub;
import org.vanatta.solver.Port;
import org.vanatta.solver.Vec3;
import org.vanatta.solver.Wire;

/** The shapes in space that stand for an assembly. Wires are to scale; lines are a diagram. */
final class Scene {
  /** A line as a cubic curve from one terminal to the other that hangs by a sag. */
  record Cable(WiredLine line, Vec3 from, Vec3 to, Vec3 sag) {
    Vec3 middle() {
      return at(0.5);
    }

    /** The point at a parameter from 0 to 1 of the Bézier curve. */
    Vec3 at(double t) {
      return from.plus(to.minus(from).times(t * t * (3 - 2 * t))).plus(sag.times(3 * t * (1 - t)));
    }
  }

  private final Assembly assembly;
  private final List<Vec3> extent = new ArrayList<>();
  private final List<Cable> cables = new ArrayList<>();
  private final List<Hoop> hoops;
  private final Vec3 low;
  private final Vec3 high;
  private final double longest;
  private final boolean flat;
  private final boolean row;

  Scene(Assembly assembly) {
    this.assembly = assembly;
    hoops = Hoop.of(assembly);
    List<Wire> wires = wires();
    wires.forEach(wire -> extent.addAll(List.of(wire.pointAt(0), wire.pointAt(1))));
    low = corner(extent, Math::min);
    high = corner(extent, Math::max);
    longest = wires.stream().mapToDouble(Wire::length).max().orElse(1);
    List<Vec3> centres = wires.stream().map(Wire::centre).toList();
    Vec3 spread = corner(centres, Math::max).minus(corner(centres, Math::min));
    flat = spread.z() <= 0.25 * Math.max(spread.x(), spread.y());
    row = flat && spread.y() <= 0.2 * spread.x();
    for (WiredLine line : assembly.lines()) {
      Vec3 from = at(line.from());
      Vec3 to = at(line.to());
      Cable cable = new Cable(line, from, to, sag(from, to));
      cables.add(cable);
      extent.add(cable.middle());
    }
    assembly.stubs().forEach(stub -> extent.add(stubEnd(stub)));
    if (hasGround()) {
      extent.addAll(groundCorners());
    }
  }

  private static Vec3 corner(List<Vec3> points, DoubleBinaryOperator pick) {
    Vec3 corner = points.getFirst();
    for (Vec3 point : points) {
      corner =
          new Vec3(
              pick.applyAsDouble(corner.x(), point.x()),
              pick.applyAsDouble(corner.y(), point.y()),
              pick.applyAsDouble(corner.z(), point.z()));
    }
    return corner;
  }

  /** Longer lines hang lower, so that those of a row nest as they do in the papers. */
  private Vec3 sag(Vec3 from, Vec3 to) {
    if (!flat) {
      return Vec3.ZERO;
    }
    double span = to.minus(from).norm();
    double widest = high.minus(low).norm();
    double depth = row ? 0.7 * longest + 0.14 * span : 0.12 * span;
    if (hasGround()) {
      depth = Math.max(0, Math.min(from.z(), to.z())) * (0.4 + 0.85 * span / widest);
    }
    return Vec3.Z.times(-depth);
  }

  Assembly assembly() {
    return assembly;
  }

  List<Wire> wires() {
    return assembly.reflector().geometry().wires();
  }

  List<Hoop> hoops() {
    return hoops;
  }

  List<Cable> cables() {
    return cables;
  }

  /** The points that a fitted view must show. */
  List<Vec3> extent() {
    return extent;
  }

  /** The least size that a view spans, however thin the scene is from there. */
  double least() {
    return 1.2 * longest;
  }

  double longest() {
    return longest;
  }

  Vec3 centre() {
    return low.plus(high).times(0.5);
  }

  /** Whether the dipoles lie close to one plane of constant z. */
  boolean isFlat() {
    return flat;
  }

  boolean isRow() {
    return row;
  }

  boolean hasGround() {
    return assembly.reflector().geometry().ground();
  }

  Vec3 at(Port port) {
    return wires().get(port.wire()).pointAt(port.position());
  }

  Vec3 stubEnd(WiredStub stub) {
    Vec3 start = at(stub.port());
    double depth = hasGround() ? Math.min(0.45 * longest, 0.4 * start.z()) : 0.45 * longest;
    return start.plus(Vec3.Z.times(-depth));
  }

  /** The patch that stands for the infinite ground, from -x, -y on around it. */
  List<Vec3> groundCorners() {
    double margin = 0.4 * longest;
    return List.of(
        new Vec3(low.x() - margin, low.y() - margin, 0),
        new Vec3(high.x() + margin, low.y() - margin, 0),
        new Vec3(high.x() + margin, high.y() + margin, 0),
        new Vec3(low.x() - margin, high.y() + margin, 0));
  }

  /** A view that shows this kind of shape well. */
  Camera usualCamera() {
    return row ? Camera.at(-10, 42) : flat ? Camera.at(-18, 38) : Camera.at(32, 22);
  }
}
