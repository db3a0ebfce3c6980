package org.vanatta.exchange.nec;

import java.util.ArrayList;
import java.util.List;

/**
 * What an LD card puts on one wire.
 *
 * @param values R, L and C; or R and X; or the conductivity
 */
record DeckLoad(Type type, Numbering.Stretch stretch, Point values) {
  /** In the order of NEC's numbers. */
  enum Type {
    SERIES,
    PARALLEL,
    SERIES_PER_METRE,
    PARALLEL_PER_METRE,
    IMPEDANCE,
    CONDUCTIVITY
  }

  static List<DeckLoad> of(Card card, Numbering numbering) {
    int number = card.integer(1);
    if (number < 0 || number >= Type.values().length) {
      throw new DeckException(
          switch (number) {
            case 6 -> "4nec2's trap (LD 6) is not read; give it as a parallel circuit, LD 1";
            case 7 -> "an insulated wire (LD 7) cannot be modelled; remove the card";
            default -> "LD has the types -1 to 5, not " + number;
          });
    }
    Type type = Type.values()[number];
    Point values =
        switch (type) {
          case IMPEDANCE -> new Point(card.real(1), card.real(2), Formula.ZERO);
          case CONDUCTIVITY -> new Point(card.real(1), Formula.ZERO, Formula.ZERO);
          default -> card.point(1);
        };
    if (type == Type.CONDUCTIVITY && values.x().value() <= 0) {
      throw new DeckException("the conductivity must be above 0, as in 5.8E7 for copper");
    }
    if (type == Type.CONDUCTIVITY && card.real(2).value() > 1) {
      card.notice("the permeability on LD 5 is ignored, as in NEC-2");
    }
    List<DeckLoad> loads = new ArrayList<>();
    numbering.loaded(card).forEach(stretch -> loads.add(new DeckLoad(type, stretch, values)));
    if (loads.getFirst().isParallel() && values.value().norm() == 0) {
      throw new DeckException("a parallel load needs a resistance, an inductance or a capacitance");
    }
    return loads;
  }

  boolean isParallel() {
    return type == Type.PARALLEL || type == Type.PARALLEL_PER_METRE;
  }

  boolean isPerMetre() {
    return type == Type.SERIES_PER_METRE || type == Type.PARALLEL_PER_METRE;
  }

  DeckLoad onWire(int wire) {
    return new DeckLoad(type, new Numbering.Stretch(wire, stretch.first(), stretch.last()), values);
  }
}
