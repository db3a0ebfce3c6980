package org.vanatta.exchange.nec;

import java.util.List;
import java.util.stream.Stream;
import org.vanatta.solver.Complex;
import org.vanatta.solver.Vec3;

/** Three formulas: a place, a shift, or the angles about x, y and z. */
record Point(Formula x, Formula y, Formula z) {
  static final Point ORIGIN = new Point(Formula.ZERO, Formula.ZERO, Formula.ZERO);

  Point plus(Point other) {
    return new Point(x.plus(other.x), y.plus(other.y), z.plus(other.z));
  }

  Point minus(Point other) {
    return new Point(x.minus(other.x), y.minus(other.y), z.minus(other.z));
  }

  Point times(Formula factor) {
    return new Point(x.times(factor), y.times(factor), z.times(factor));
  }

  /** With the sign of one coordinate changed: 0 for x, 1 for y, 2 for z. */
  Point mirrored(int axis) {
    return new Point(
        axis == 0 ? x.times(-1) : x, axis == 1 ? y.times(-1) : y, axis == 2 ? z.times(-1) : z);
  }

  /** Turned right-handed about x, then y, then z, by degrees. */
  Point turned(Point angles) {
    return aboutX(angles.x).cycled().aboutX(angles.y).cycled().aboutX(angles.z).cycled();
  }

  private Point aboutX(Formula degrees) {
    if (degrees.isZero()) {
      return this;
    }
    Complex turn = Complex.ofDegrees(degrees.value() % 360);
    Formula cos = degrees.isConstant() ? Formula.of(turn.re()) : Formula.call("cos", degrees);
    Formula sin = degrees.isConstant() ? Formula.of(turn.im()) : Formula.call("sin", degrees);
    return new Point(x, y.times(cos).minus(z.times(sin)), y.times(sin).plus(z.times(cos)));
  }

  private Point cycled() {
    return new Point(y, z, x);
  }

  /** The coordinates that are not 0 whatever the symbols are. */
  List<Formula> parts() {
    return Stream.of(x, y, z).filter(part -> !part.isZero()).toList();
  }

  Formula norm() {
    List<Formula> parts = parts();
    if (parts.size() == 1) {
      return Formula.call("abs", parts.getFirst());
    }
    Formula square = Formula.ZERO;
    for (Formula part : parts) {
      square = square.plus(part.raisedTo(Formula.of(2)));
    }
    return Formula.call("sqrt", square);
  }

  Vec3 value() {
    return new Vec3(x.value(), y.value(), z.value());
  }

  int size() {
    return x.size() + y.size() + z.size();
  }
}
