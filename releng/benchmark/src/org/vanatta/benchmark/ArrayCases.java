package org.vanatta.benchmark;

import static org.vanatta.benchmark.Report.NONE;
import static org.vanatta.benchmark.Report.format;

import java.util.List;

/** Whole processes that solve a deck at default settings, with 91 angles and all metrics. */
final class ArrayCases {
  private static final List<Integer> CHECKED_ANGLES = List.of(0, 23, 58);
  private static final List<String> GROWTH =
      List.of("model", "dipoles", "unknowns", "regular", "moved at random", "nec2c");

  /** Above this side nec2c takes minutes. */
  private static final int LARGEST_FOR_NEC2C = 16;

  private final Programs programs;
  private final Nec2c nec2c;
  private final Report report;

  ArrayCases(Programs programs, Nec2c nec2c, Report report) {
    this.programs = programs;
    this.nec2c = nec2c;
    this.report = report;
  }

  void besideNec2c(Deck deck) {
    Run ours = solve(deck, "full-wave", 5);
    Run theirs = nec2c.timed(deck);
    double[] expected = nec2c.backscatter(deck, CHECKED_ANGLES);
    double[] found = ours.numbers("rcsDbLambda2");
    double peak = 0;
    double difference = 0;
    for (int i = 0; i < expected.length; i++) {
      double amplitude = Math.pow(10, expected[i] / 20);
      peak = Math.max(peak, amplitude);
      difference =
          Math.max(
              difference, Math.abs(Math.pow(10, found[CHECKED_ANGLES.get(i)] / 20) - amplitude));
    }
    double ratio = theirs.seconds() / ours.seconds();
    report.target(
        deck.name() + ", full-wave",
        format("%s; nec2c %s: %.0f ×", ours.time(), theirs.time(), ratio),
        ours.memory() + "; nec2c " + theirs.memory(),
        format("%.1f %% of the peak from nec2c's", 100 * difference / peak),
        "20 ×, 5 %",
        ratio >= 20 && difference <= 0.05 * peak);
  }

  void large(Deck deck, String model) {
    Run ours = solve(deck, model, 1);
    double[] error = ours.numbers("approximationError");
    report.target(
        deck.name() + ", " + model,
        ours.time(),
        ours.memory(),
        error.length == 0 || error[0] == 0
            ? "no approximation"
            : format("%.2f %% from all modes, estimated", 100 * error[0]),
        "10 s, 2 GB",
        ours.seconds() <= 10 && ours.megabytes() <= 2048);
  }

  void growth() {
    for (int side : new int[] {4, 8, 16, 24, 32}) {
      growth(Deck.square(side), "full-wave", side <= LARGEST_FOR_NEC2C);
    }
    for (int side : new int[] {16, 32, 48, 64}) {
      growth(Deck.square(side), "coupled", false);
    }
  }

  private void growth(Deck deck, String model, boolean compared) {
    Run regular = solve(deck, model, 1);
    report.row(
        GROWTH,
        model,
        deck.name(),
        format("%,.0f", regular.number("unknowns")),
        cost(regular),
        cost(solve(deck.moved(), model, 1)),
        compared ? cost(nec2c.timed(deck)) : NONE);
  }

  private static String cost(Run run) {
    return run.time() + ", " + run.memory();
  }

  private Run solve(Deck deck, String model, int runs) {
    String file = programs.newFile(".nec", deck.quick());
    return Run.median(
        runs, () -> programs.vanatta("solve", file, "--model", model, "--format", "json"));
  }
}
