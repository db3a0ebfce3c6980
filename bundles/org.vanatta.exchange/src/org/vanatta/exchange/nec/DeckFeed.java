package org.vanatta.exchange.nec;

/** The voltage source of an EX 0 card. */
record DeckFeed(Segment segment, Formula real, Formula imaginary) {
  /** NEC takes 1 V where the card gives none. */
  static DeckFeed of(Card card, Numbering numbering) {
    Formula real = card.real(1);
    Formula imaginary = card.real(2);
    boolean given = Math.hypot(real.value(), imaginary.value()) >= 1e-20;
    return new DeckFeed(numbering.segment(card, 2), given ? real : Formula.ONE, imaginary);
  }
}
