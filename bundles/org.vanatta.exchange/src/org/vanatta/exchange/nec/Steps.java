package org.vanatta.exchange.nec;

/** Evenly spaced values. */
record Steps(Formula first, Formula step, int count) {
  /** NEC takes a count of 0 as 1. A step of 0 only repeats the first value. */
  static Steps of(Formula first, Formula step, int count, int limit, String what) {
    if (count < 0 || count > limit) {
      throw new DeckException(
          "the number of " + what + " must be 0 to " + limit + ", not " + count);
    }
    return count <= 1 || step.value() == 0
        ? new Steps(first, Formula.ZERO, 1)
        : new Steps(first, step, count);
  }

  Formula get(int index) {
    return first.plus(step.times(index));
  }
}
