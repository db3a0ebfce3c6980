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

  double centreOf(int segment) {
    return new Division(segments, growth).centreOf(segment);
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
    Division division = new Division(segments, growth);
    return end.minus(start).norm().times(division.shareOf(segment) - division.shareOf(segment - 1));
  }
}
