package org.vanatta.exchange.nec;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.eclipse.jdt.annotation.Nullable;

/**
 * Makes one design of a deck's runs. The first gives the hardware and the frequency. Later runs on
 * the same hardware add their waves to the scan, and their frequencies to the sweep.
 */
final class Runs {
  private final Notices notices;
  private final Set<Lined<DeckWaves>> waves = new LinkedHashSet<>();
  private final Set<Lined<DeckBand>> bands = new LinkedHashSet<>();
  private List<Lined<DeckFeed>> sources = List.of();
  private @Nullable Run first;
  private @Nullable Run latest;
  private boolean latestFits = true;
  private long angles;
  private long frequencies;

  Runs(Notices notices) {
    this.notices = notices;
  }

  boolean isEmpty() {
    return first == null;
  }

  Run first() {
    return Objects.requireNonNull(first);
  }

  List<Lined<DeckFeed>> sources() {
    return sources;
  }

  List<Lined<DeckWaves>> waves() {
    return List.copyOf(waves);
  }

  List<Lined<DeckBand>> bands() {
    return List.copyOf(bands);
  }

  boolean lacksFrequency() {
    return bands.size() == 1 && first().band().line() == 0;
  }

  void moveTo(Lined<DeckBand> band) {
    first = first().at(band);
    bands.clear();
    bands.add(band);
  }

  void add(Run run) {
    Run before = latest;
    latest = run;
    if (before == null) {
      first = run;
    }
    // Unchanged groups are the same lists, so many runs of a large deck are compared at no cost.
    if (before != null
        && !(run.loads() == before.loads()
            && run.links() == before.links()
            && run.ground() == before.ground())) {
      latestFits = run.hasHardwareOf(first());
    }
    if (!latestFits) {
      leaveOut(run, "other loads, lines or ground");
      return;
    }
    if (sources.isEmpty()) {
      sources = run.sources();
    } else if (!run.sources().isEmpty() && !run.sources().equals(sources)) {
      leaveOut(run, "other sources");
      return;
    }
    for (Lined<DeckWaves> wave : run.waves()) {
      addWaves(run, wave, before != null && before.links() == run.links());
    }
    if (bands.add(run.band())) {
      frequencies += run.band().content().steps().count();
      requireAtMost(frequencies, DeckBand.MAX_FREQUENCIES, run.band(), "frequencies");
    }
  }

  /** Takes the state after the last run, which NEC never solves. */
  void noteUnused(Run rest) {
    Run last = Objects.requireNonNull(latest);
    if (!rest.hasHardwareOf(last)
        || !rest.sources().equals(last.sources())
        || !rest.waves().equals(last.waves())
        || !bands.contains(rest.band())) {
      notices.add(
          rest.line(),
          "the cards from here on follow the last XQ or RP, and are not in the design");
    }
  }

  private void addWaves(Run run, Lined<DeckWaves> wave, boolean linesUsedBefore) {
    DeckWaves added = wave.content();
    if (!waves.isEmpty()
        && waves.iterator().next().content().polarization() != added.polarization()) {
      leaveOut(run, "another kind of polarisation");
    } else if (waves.add(wave)) {
      angles += added.count();
      requireAtMost(angles, DeckWaves.MAX_ANGLES, wave, "angles");
      if (!run.links().isEmpty() && (added.count() > 1 || linesUsedBefore && waves.size() > 1)) {
        notices.add(
            wave.line(),
            "the lines are in place at every angle; nec2c 1.3 drops them after the first, so its"
                + " later angles differ");
      }
    }
  }

  private void leaveOut(Run run, String difference) {
    notices.add(
        run.line(),
        "a later run has "
            + difference
            + " and is not in the design, which is the deck's first run");
  }

  private static void requireAtMost(long count, int limit, Lined<?> card, String what) {
    if (count > limit) {
      throw new DeckException(card.line(), "the deck is over the limit of " + limit + " " + what);
    }
  }
}
