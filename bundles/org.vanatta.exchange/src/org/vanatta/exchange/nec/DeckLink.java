package org.vanatta.exchange.nec;

import java.util.List;
import java.util.stream.IntStream;

/**
 * A TL or NT card.
 *
 * @param values of a line: the impedance, the length, and the shunt admittance at each end; of a
 *     network: Y11, Y12 and Y22
 */
record DeckLink(boolean isLine, Segment from, Segment to, List<Formula> values) {
  static DeckLink of(Card card, Numbering numbering) {
    boolean isLine = card.mnemonic() == Mnemonic.TL;
    List<Formula> values = IntStream.rangeClosed(1, 6).mapToObj(card::real).toList();
    DeckLink link =
        new DeckLink(isLine, numbering.segment(card, 1), numbering.segment(card, 3), values);
    if (isLine && values.getFirst().value() == 0) {
      throw new DeckException("the line needs an impedance; a negative one crosses it");
    }
    return link;
  }
}
