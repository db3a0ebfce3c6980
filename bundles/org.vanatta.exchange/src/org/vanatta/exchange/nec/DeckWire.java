package org.vanatta.exchange.nec;

import java.util.function.UnaryOperator;
import org.vanatta.model.expression.Expression;
import org.vanatta.model.expression.Numbers;

/**
 * A wire of a GW card, or a copy of one.
 *
 * @param growth the length of each segment over that of the one before
 */
record DeckWire(
    int line, int tag, int segments, double growth, Point start, Point end, Formula radius) {

  /** The same wire somewhere else. Tag 0 stays 0. */
  DeckWire moved(UnaryOperator<Point> motion, long tagStep) {
    long moved = tag == 0 ? 0 : tag + tagStep;
    if (Math.abs(moved) > Integer.MAX_VALUE) {
      throw new DeckException("a tag grows too large");
    }
    return new DeckWire(
        line, (int) moved, segments, growth, motion.apply(start), motion.apply(end), radius);
  }

  DeckWire scaled(Formula factor) {
    return new DeckWire(
        line, tag, segments, growth, start.times(factor), end.times(factor), radius.times(factor));
  }

  /** The share of the wire that the first so many segments take. */
  double shareOf(int count) {
    return growth == 1
        ? (double) count / segments
        : (Math.pow(growth, count) - 1) / (Math.pow(growth, segments) - 1);
  }

  /** The centre of a segment, from 1, as a share of the wire. */
  double centreOf(int segment) {
    return growth == 1 ? (segment - 0.5) / segments : (shareOf(segment - 1) + shareOf(segment)) / 2;
  }

  /** The centre of a segment as a position in the design. */
  Expression positionOf(int segment) {
    return growth == 1
        ? Expression.of(Numbers.exact(segment - 0.5) + " / " + segments)
        : Expression.of(Numbers.significant(centreOf(segment), 10));
  }

  Point pointOf(int segment) {
    return start.plus(end.minus(start).times(Formula.of(centreOf(segment))));
  }

  Formula lengthOf(int segment) {
    return end.minus(start).norm().times(shareOf(segment) - shareOf(segment - 1));
  }
}
