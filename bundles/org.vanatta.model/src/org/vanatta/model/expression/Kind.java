package org.vanatta.model.expression;

/** What a number stands for, and the unit that it has when it is written bare. */
public enum Kind {
  /** Anything: the value of a parameter takes its kind from where it is used. */
  ANY(Dimension.NONE, "a value", "", "0.25"),
  NUMBER(Dimension.NONE, "a plain number", "", "0.5"),
  COUNT(Dimension.NONE, "a whole number", "", "4"),
  LENGTH(Dimension.LENGTH, "a length", "λ", "0.25 (wavelengths) or 8 cm"),
  ANGLE(Dimension.ANGLE, "an angle", "°", "30 or 0.5 rad"),
  IMPEDANCE(Dimension.IMPEDANCE, "an impedance", "Ω", "73 or 50 ohm"),
  ADMITTANCE(Dimension.ADMITTANCE, "an admittance", "S", "20 mS"),
  FREQUENCY(Dimension.FREQUENCY, "a frequency", "Hz", "3.21 GHz"),
  INDUCTANCE(Dimension.INDUCTANCE, "an inductance", "H", "2.2 nH"),
  CAPACITANCE(Dimension.CAPACITANCE, "a capacitance", "F", "1.5 pF"),
  CONDUCTIVITY(Dimension.CONDUCTIVITY, "a conductivity", "S/m", "58 MS/m"),
  GAIN(Dimension.DECIBEL, "a number of decibels", "dB", "10 dB"),
  /** Decibels in all, or decibels per length. */
  LOSS(Dimension.LOSS_PER_LENGTH, "a loss", "dB", "3 dB or 0.5 dB/m"),
  POWER(Dimension.LEVEL, "a power", "dBm", "30 dBm or 1 W");

  private final Dimension dimension;
  private final String noun;
  private final String bareUnit;
  private final String example;

  Kind(Dimension dimension, String noun, String bareUnit, String example) {
    this.dimension = dimension;
    this.noun = noun;
    this.bareUnit = bareUnit;
    this.example = example;
  }

  /** The kind that a dimension belongs to; {@link #ANY} for a bare number or an odd product. */
  public static Kind of(Dimension dimension) {
    if (dimension.is(Dimension.POWER)) {
      return POWER;
    }
    for (Kind kind : values()) {
      if (kind.dimension.is(dimension)) {
        return kind;
      }
    }
    return ANY;
  }

  /** The kind in words, such as "a length". */
  public String noun() {
    return noun;
  }

  /** The symbol of the unit that a bare number of this kind has. */
  public String bareUnit() {
    return bareUnit;
  }

  /**
   * The bare number that a quantity stands for here: wavelengths, degrees, ohms, hertz, dB or dBm.
   * A loss per length comes in dB per wavelength.
   *
   * @throws ExpressionException if the quantity is of another kind
   */
  public double bare(Quantity quantity, Names names) {
    Dimension given = quantity.dimension();
    double value = given.isNone() ? quantity.value() : converted(quantity, names);
    if (!Double.isFinite(value)) {
      throw new ExpressionException("the value is too large");
    }
    if (this == COUNT) {
      if (Math.abs(value - Math.rint(value)) > 1e-9) {
        throw new ExpressionException(
            Numbers.brief(value) + " is not a whole number; give one such as 4, or use round(…)");
      }
      return Math.rint(value);
    }
    return value;
  }

  private double converted(Quantity quantity, Names names) {
    Dimension given = quantity.dimension();
    if (this == ANY) {
      return given.is(Dimension.CONDUCTIVITY) || given.is(Dimension.POWER)
          ? of(given).converted(quantity, names)
          : quantity.inWavelengths(names);
    }
    if (this == POWER && given.is(Dimension.POWER)) {
      if (quantity.value() <= 0) {
        throw new ExpressionException("a power in watts must be above 0");
      }
      return 30 + 10 * Math.log10(quantity.value());
    }
    if (this == CONDUCTIVITY && given.is(dimension)) {
      return quantity.value();
    }
    if (accepts(given)) {
      return quantity.inWavelengths(names);
    }
    throw new ExpressionException(
        noun + " is needed, not " + given.describe() + "; write it like " + example);
  }

  /** Beside its own dimension, a kind takes a length as a plain factor: 360 deg * line. */
  private boolean accepts(Dimension given) {
    return switch (this) {
      case COUNT, CONDUCTIVITY -> false;
      case LENGTH, FREQUENCY, POWER -> given.is(dimension);
      default -> given.withoutLength().is(dimension.withoutLength());
    };
  }
}
