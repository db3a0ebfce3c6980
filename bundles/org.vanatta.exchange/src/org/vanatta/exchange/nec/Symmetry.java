package org.vanatta.exchange.nec;

/**
 * What NEC remembers of the last GX or GR card, to solve one cell in place of the whole.
 *
 * @param cell how many wires were repeated
 * @param alongZ whether the first reflection was in the plane z = 0
 * @param turned whether a GM card has turned it about x or y since
 */
record Symmetry(int cell, boolean alongZ, boolean turned) {
  static final Symmetry NONE = new Symmetry(0, false, false);

  Symmetry tilted() {
    return this == NONE ? NONE : new Symmetry(cell, alongZ, true);
  }

  /** A ground leaves only the planes and axes that are upright. */
  Symmetry overGround() {
    return turned ? NONE : alongZ ? new Symmetry(2 * cell, false, false) : this;
  }
}
