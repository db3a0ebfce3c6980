package org.vanatta.exchange.nec;

/** The frequencies of an FR card in megahertz: each the one before plus, or times, the step. */
record DeckBand(Steps steps, boolean geometric) {
  static final int MAX_FREQUENCIES = 100_000;

  /** NEC's speed of light, which makes the wavelength 1 m in a deck without FR. */
  static final DeckBand DEFAULT =
      new DeckBand(new Steps(Formula.of(299.8), Formula.ZERO, 1), false);

  static DeckBand of(Card card) {
    Steps steps =
        Steps.of(card.real(1), card.real(2), card.integer(2), MAX_FREQUENCIES, "frequencies");
    DeckBand band = new DeckBand(steps, card.integer(1) == 1);
    double last = band.get(steps.count() - 1);
    if (band.get(0) <= 0
        || last <= 0
        || !Double.isFinite(last)
        || band.geometric && steps.step().value() < 0) {
      throw new DeckException("every frequency must be above 0; FR takes it as its fifth field");
    }
    return band;
  }

  double get(int index) {
    double step = steps.step().value();
    return geometric
        ? steps.first().value() * Math.pow(step, index)
        : steps.first().value() + index * step;
  }
}
