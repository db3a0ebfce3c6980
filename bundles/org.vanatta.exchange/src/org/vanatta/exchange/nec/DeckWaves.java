package org.vanatta.exchange.nec;

import org.vanatta.model.design.PolarizationKind;
import org.vanatta.model.expression.Numbers;

/** The plane waves of an EX 1, 2 or 3 card. Theta runs fastest. */
record DeckWaves(Steps thetas, Steps phis, Formula eta, PolarizationKind polarization) {
  static final int MAX_ANGLES = 20_000;

  static DeckWaves of(Card card) {
    Steps thetas = Steps.of(card.real(1), card.real(4), card.integer(2), MAX_ANGLES, "angles");
    Steps phis = Steps.of(card.real(2), card.real(5), card.integer(3), MAX_ANGLES, "angles");
    return new DeckWaves(thetas, phis, card.real(3), polarization(card));
  }

  /** EX 2 is right-handed and EX 3 left-handed; F6 is the minor axis over the major one. */
  private static PolarizationKind polarization(Card card) {
    int type = card.integer(1);
    double ratio = type == 1 ? 0 : card.real(6).value();
    if (ratio == 0) {
      if (type != 1) {
        card.notice("an axial ratio of 0 makes the wave linear; give F6 = 1 for a circular one");
      }
      return PolarizationKind.LINEAR;
    }
    if (Math.abs(ratio) != 1) {
      throw new DeckException(
          "an elliptical wave cannot be modelled; give an axial ratio of 1 or 0, not "
              + Numbers.brief(ratio));
    }
    return (type == 2) == (ratio > 0) ? PolarizationKind.RHCP : PolarizationKind.LHCP;
  }

  long count() {
    return (long) thetas.count() * phis.count();
  }
}
