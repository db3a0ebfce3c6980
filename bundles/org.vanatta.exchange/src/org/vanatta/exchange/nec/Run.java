package org.vanatta.exchange.nec;

import java.util.List;

/**
 * What NEC would solve at an XQ or RP card.
 *
 * @param line that of the card which starts the run
 * @param waves the one card of plane waves, or none
 */
record Run(
    int line,
    boolean ground,
    List<Lined<DeckLoad>> loads,
    List<Lined<DeckLink>> links,
    List<Lined<DeckFeed>> sources,
    List<Lined<DeckWaves>> waves,
    Lined<DeckBand> band) {

  boolean hasHardwareOf(Run other) {
    return ground == other.ground && loads.equals(other.loads) && links.equals(other.links);
  }

  Run at(Lined<DeckBand> other) {
    return new Run(line, ground, loads, links, sources, waves, other);
  }
}
