package org.vanatta.exchange.nec;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.vanatta.model.design.DesignFactory;
import org.vanatta.model.design.DesignPackage;
import org.vanatta.model.design.SweepStudy;
import org.vanatta.model.design.Variation;
import org.vanatta.model.evaluation.Scope;
import org.vanatta.model.expression.Numbers;

/** Makes the first frequency of a deck the design frequency, and all of them a saved sweep. */
final class BandImport {
  private BandImport() {}

  static void add(Draft draft, List<Lined<DeckBand>> cards) {
    Lined<DeckBand> card = cards.getFirst();
    DeckBand first = card.content();
    draft.design().setFrequency(first.steps().first().in("MHz"));
    if (card.line() > 0) {
      draft.lines().put("", card.line());
    }
    Set<String> all = new LinkedHashSet<>();
    for (Lined<DeckBand> each : cards) {
      for (int i = 0; i < each.content().steps().count(); i++) {
        all.add(megahertz(each.content().get(i)));
      }
    }
    if (all.size() == 1) {
      return;
    }
    double step = first.steps().step().value();
    boolean range = cards.size() == 1 && !first.geometric() && step > 0;
    Variation variation = DesignFactory.eINSTANCE.createVariation();
    variation.setParameter(Scope.FREQUENCY);
    variation.setRange(
        range
            ? String.join(
                ":", megahertz(first.get(0)), megahertz(first.get(all.size() - 1)), megahertz(step))
            : String.join(", ", all));
    SweepStudy sweep = DesignFactory.eINSTANCE.createSweepStudy();
    sweep.setName("Frequencies of the deck");
    sweep.getVariations().add(variation);
    draft.add(DesignPackage.Literals.DESIGN__STUDIES, sweep, card.line());
  }

  private static String megahertz(double value) {
    return Numbers.significant(value, 12) + " MHz";
  }
}
