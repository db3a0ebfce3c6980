package org.vanatta.benchmark;

import static org.vanatta.benchmark.Report.format;

import java.util.List;
import java.util.SplittableRandom;

/**
 * A square reflector as NEC cards, at a wavelength of 1 m: dipoles 0.47 long and 0.62 apart, with
 * 11 segments each, joined through the centre by quarter-wave lines.
 *
 * @param move how far each dipole is moved at random along each axis, at most
 */
record Deck(int side, double move) {
  static final Deck MAIN = square(16);

  private static final double SPACING = 0.62;
  private static final double HALF_LENGTH = 0.235;
  private static final String LINE = "0.25";
  private static final String SCAN = "EX 1 91 1 0 0 0 90 1 0\nRP 0 1 1 1000 0 0 0 0\nEN\n";
  private static final String FREQUENCY = "GE 0\nFR 0 1 0 0 299.8 0\n";

  static Deck square(int side) {
    return new Deck(side, 0);
  }

  Deck moved() {
    return new Deck(side, 0.03);
  }

  String name() {
    return side + " × " + side + (move > 0 ? " moved at random" : "");
  }

  /** One EX card for θ = 0 … 90°. nec2c is quickest on this, and wrong after the first angle. */
  String quick() {
    return wires() + lines(LINE) + SCAN;
  }

  /** With the lines repeated for each angle, as nec2c needs them. */
  String repeating(List<Integer> angles) {
    StringBuilder cards = new StringBuilder(wires());
    for (int theta : angles) {
      cards.append(lines(LINE));
      cards.append(format("EX 1 1 1 0 %d 0 90 0 0\nRP 0 1 1 1000 %<d 0 0 0\n", theta));
    }
    return cards + "EN\n";
  }

  /** The regular array with the symbols line and spacing, which the workbench can edit. */
  String symbolic() {
    StringBuilder cards = new StringBuilder("CE\nSY line=" + LINE + "\nSY spacing=" + SPACING);
    for (int i = 0; i < side * side; i++) {
      String x = step(i % side) + "*spacing";
      String y = step(i / side) + "*spacing";
      cards.append(
          format("\nGW %d 11 %s %s-%s 0 %2$s %3$s+%4$s 0 0.001", i + 1, x, y, HALF_LENGTH));
    }
    return cards + "\n" + FREQUENCY + lines("line") + SCAN;
  }

  private String wires() {
    SplittableRandom random = new SplittableRandom(1966);
    StringBuilder cards = new StringBuilder("CE\n");
    for (int i = 0; i < side * side; i++) {
      double x = step(i % side) * SPACING + move * random.nextDouble(-1, 1);
      double y = step(i / side) * SPACING + move * random.nextDouble(-1, 1);
      double z = move * random.nextDouble(-1, 1);
      cards.append(
          format(
              "GW %d 11 %.5f %.5f %.5f %2$.5f %.5f %4$.5f 0.001\n",
              i + 1, x, y - HALF_LENGTH, z, y + HALF_LENGTH));
    }
    return cards + FREQUENCY;
  }

  private double step(int index) {
    return index - (side - 1) / 2.0;
  }

  private String lines(String length) {
    StringBuilder cards = new StringBuilder();
    for (int i = 0; i < side * side / 2; i++) {
      cards.append(format("TL %d 6 %d 6 73 %s\n", i + 1, side * side - i, length));
    }
    return cards.toString();
  }
}
