package org.vanatta.figures;

import java.util.List;

/** The SI prefix that suits a value. */
public record Prefix(String symbol, double factor) {
  private static final List<String> SYMBOLS = List.of("p", "n", "µ", "m", "", "k", "M", "G", "T");

  /** The one that leaves a number from 1 to under 1,000. */
  public static Prefix of(double value) {
    int none = SYMBOLS.indexOf("");
    int thousands =
        value > 0 ? Math.clamp((long) Math.floor(Math.log10(value) / 3), -none, none) : 0;
    return new Prefix(SYMBOLS.get(none + thousands), Math.pow(1000, thousands));
  }
}
