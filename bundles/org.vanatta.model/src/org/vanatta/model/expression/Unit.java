package org.vanatta.model.expression;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * A unit that may follow a number.
 *
 * @param symbol as written
 * @param scale its size in base units
 * @param wavelengths the power of the wavelength in it: 1 for λ and -1 for dB/λ
 */
public record Unit(String symbol, double scale, Dimension dimension, int wavelengths) {
  /** The unit of a bare number. */
  public static final Unit NONE = new Unit("", 1, Dimension.NONE, 0);

  private static final Map<String, Unit> UNITS = new HashMap<>();
  private static final String PREFIXES = "fpnuµμmckMGT";
  private static final double[] PREFIX_SCALES = {
    1e-15, 1e-12, 1e-9, 1e-6, 1e-6, 1e-6, 1e-3, 1e-2, 1e3, 1e6, 1e9, 1e12
  };

  static {
    prefixed(Dimension.LENGTH, "nuµμmck", "m");
    prefixed(Dimension.TIME, "pnuµμm", "s");
    prefixed(Dimension.FREQUENCY, "kMGT", "Hz");
    prefixed(Dimension.IMPEDANCE, "mkM", "ohm", "ohms", "Ohm", "Ω", Character.toString(0x2126));
    prefixed(Dimension.ADMITTANCE, "uµμmkM", "S");
    prefixed(Dimension.INDUCTANCE, "pnuµμm", "H");
    prefixed(Dimension.CAPACITANCE, "fpnuµμm", "F");
    prefixed(Dimension.POWER, "fpnuµμmkM", "W");
    define(0.0254, Dimension.LENGTH, "in");
    define(0.3048, Dimension.LENGTH, "ft");
    define(25.4e-6, Dimension.LENGTH, "mil");
    define(1, Dimension.ANGLE, "deg", "°");
    define(180 / Math.PI, Dimension.ANGLE, "rad");
    define(1, Dimension.DECIBEL, "dB", "dBi");
    define(1, Dimension.LEVEL, "dBm");
    define(0.01, Dimension.NONE, "%");
    for (String symbol : new String[] {"λ", "lambda", "wl"}) {
      UNITS.put(symbol, new Unit(symbol, 1, Dimension.LENGTH, 1));
    }
  }

  private static void prefixed(Dimension dimension, String prefixes, String... symbols) {
    define(1, dimension, symbols);
    for (char prefix : prefixes.toCharArray()) {
      for (String symbol : symbols) {
        define(PREFIX_SCALES[PREFIXES.indexOf(prefix)], dimension, prefix + symbol);
      }
    }
  }

  private static void define(double scale, Dimension dimension, String... symbols) {
    for (String symbol : symbols) {
      UNITS.put(symbol, new Unit(symbol, scale, dimension, 0));
    }
  }

  /** The unit with this symbol: empty text, a simple unit, or dB or siemens per a length. */
  public static Optional<Unit> named(String symbol) {
    if (symbol.isEmpty()) {
      return Optional.of(NONE);
    }
    int slash = symbol.indexOf('/');
    if (slash < 0) {
      return Optional.ofNullable(UNITS.get(symbol));
    }
    Unit top = UNITS.get(symbol.substring(0, slash));
    Unit bottom = UNITS.get(symbol.substring(slash + 1));
    if (top == null
        || bottom == null
        || !bottom.dimension.is(Dimension.LENGTH)
        || !top.dimension.is(Dimension.DECIBEL) && !top.dimension.is(Dimension.ADMITTANCE)) {
      return Optional.empty();
    }
    Dimension perLength = top.dimension.over(Dimension.LENGTH);
    return Optional.of(new Unit(symbol, top.scale / bottom.scale, perLength, -bottom.wavelengths));
  }

  static Set<String> symbols() {
    return UNITS.keySet();
  }

  /** That many of this unit. */
  public Quantity of(double value, Names names) {
    return new Quantity(value * size(names), dimension);
  }

  /** How many of this unit a quantity is. A bare quantity counts in the bare unit of its kind. */
  public double count(Quantity quantity, Names names) {
    if (dimension.isNone()) {
      return Kind.ANY.bare(quantity, names) / scale;
    }
    return quantity.alignedWith(of(1, names), names).value() / size(names);
  }

  private double size(Names names) {
    return wavelengths == 0 ? scale : scale * Math.pow(names.wavelength(), wavelengths);
  }
}
