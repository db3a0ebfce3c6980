package org.vanatta.benchmark;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;

/** The real nec2c. */
final class Nec2c {
  /** The total gain, which is the fifth number of the first row under the heading. */
  private static final Pattern GAIN =
      Pattern.compile("(?s)RADIATION PATTERNS.*?\\n *(?:-?\\d+\\.\\d+ +){4}(-?\\d+\\.\\d+)");

  private final Programs programs;
  private final Map<Deck, Run> timed = new HashMap<>();

  Nec2c(Programs programs) {
    this.programs = programs;
  }

  /** On the quick form of a deck. Each is run once, however many cases compare with it. */
  Run timed(Deck deck) {
    return timed.computeIfAbsent(deck, first -> run(deck.quick(), programs.newFile(".txt", "")));
  }

  /** The backscatter at some angles, in decibels over λ². */
  double[] backscatter(Deck deck, List<Integer> angles) {
    String listing = programs.newFile(".txt", "");
    run(deck.repeating(angles), listing);
    double[] decibels =
        GAIN.matcher(programs.read(listing))
            .results()
            .mapToDouble(match -> Double.parseDouble(match.group(1)))
            .toArray();
    if (decibels.length != angles.size()) {
      throw new IllegalStateException("nec2c did not print a gain for each angle in " + listing);
    }
    return decibels;
  }

  private Run run(String cards, String listing) {
    return programs.run(
        Map.of(), List.of("nec2c", "-i", programs.newFile(".nec", cards), "-o", listing));
  }
}
