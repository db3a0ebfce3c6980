package org.vanatta.exchange.touchstone;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.vanatta.model.expression.Spelling;
import org.vanatta.solver.Complex;

/**
 * The line that starts with #. Its words may come in any order; those left out are GHz, S, MA and R
 * 50.
 *
 * @param exponent of ten, from the unit of frequency to hertz
 * @param resistances one for all ports, or one for each
 */
record OptionLine(int exponent, char kind, Format format, List<Double> resistances) {
  enum Format {
    RI,
    MA,
    DB
  }

  private static final List<String> UNITS = List.of("HZ", "KHZ", "MHZ", "GHZ", "THZ");

  /** Takes the text after the #. */
  static OptionLine of(String text) {
    int exponent = 9;
    char kind = 'S';
    Format format = Format.MA;
    List<Double> resistances = new ArrayList<>();
    boolean afterR = false;
    String spaced =
        text.toUpperCase(Locale.ROOT)
            .replaceAll("(?<=\\d),(?=\\d)", ".")
            .replaceAll("\\bR\\s*=?\\s*(?=[\\d(])", "R ")
            .replaceAll("\\(?([\\d.]++)[+-]0+\\.?0*J\\)?", "$1");
    for (String word : spaced.strip().split("[\\s,]+")) {
      if (afterR && NumberLine.isNumber(word)) {
        resistances.add(NumberLine.number(word));
      } else if (UNITS.contains(word)) {
        exponent = 3 * UNITS.indexOf(word);
      } else if (word.matches("[SYZHG]")) {
        kind = word.charAt(0);
      } else if (word.matches("RI|MA|DB")) {
        format = Format.valueOf(word);
      } else if (word.equals("R")) {
        afterR = true;
      } else if (!word.matches("|OHMS?")) {
        throw new TouchstoneException(
            Spelling.quoted(word) + " is no option; the line reads like # GHz S MA R 50");
      }
    }
    if (afterR && resistances.isEmpty() || resistances.stream().anyMatch(ohms -> ohms <= 0)) {
      throw new TouchstoneException("R needs a resistance above 0, as in R 50");
    }
    return new OptionLine(exponent, kind, format, afterR ? resistances : List.of(50.0));
  }

  /** Whether the text after a # gives just these options. */
  static boolean says(String text, OptionLine options) {
    try {
      return of(text).equals(options);
    } catch (TouchstoneException noOptions) {
      return false;
    }
  }

  /** Shifts the decimal point, so that 3.21 GHz is exactly what 3210 MHz is. */
  double hertz(double frequency) {
    if (frequency < 0) {
      throw new TouchstoneException("the frequency is below 0");
    }
    return BigDecimal.valueOf(frequency).scaleByPowerOfTen(exponent).doubleValue();
  }

  Complex value(double first, double second) {
    Complex value =
        switch (format) {
          case RI -> new Complex(first, second);
          case MA -> Complex.ofDegrees(second % 360).times(first);
          case DB -> Complex.ofDegrees(second % 360).times(Math.pow(10, first / 20));
        };
    if (!(value.abs() <= 1e100)) {
      throw new TouchstoneException(
          "a value is infinite or too large; is the format " + format + " right?");
    }
    return value;
  }
}
