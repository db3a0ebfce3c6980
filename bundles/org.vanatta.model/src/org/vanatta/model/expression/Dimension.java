package org.vanatta.model.expression;

/**
 * The exponents of the base units: metre, second, ohm, degree, decibel, watt and dBm.
 *
 * @param exponents one signed byte for each base unit, so that a product is one addition
 */
public record Dimension(long exponents) {
  public static final Dimension NONE = new Dimension(0);
  public static final Dimension LENGTH = base(0);
  public static final Dimension TIME = base(1);
  public static final Dimension IMPEDANCE = base(2);
  public static final Dimension ANGLE = base(3);
  public static final Dimension DECIBEL = base(4);
  public static final Dimension POWER = base(5);
  public static final Dimension LEVEL = base(6);
  public static final Dimension FREQUENCY = NONE.over(TIME);
  public static final Dimension ADMITTANCE = NONE.over(IMPEDANCE);
  public static final Dimension INDUCTANCE = IMPEDANCE.times(TIME);
  public static final Dimension CAPACITANCE = TIME.over(IMPEDANCE);
  public static final Dimension CONDUCTIVITY = ADMITTANCE.over(LENGTH);
  public static final Dimension LOSS_PER_LENGTH = DECIBEL.over(LENGTH);

  private static final int BASE_UNITS = 7;
  private static final int MAX_EXPONENT = 16;

  private static Dimension base(int index) {
    return new Dimension(1L << 8 * index);
  }

  /** Whether this is a bare number. */
  public boolean isNone() {
    return exponents == 0;
  }

  /** Whether the other is the same dimension. */
  public boolean is(Dimension other) {
    return exponents == other.exponents;
  }

  Dimension times(Dimension other) {
    return other.isNone() ? this : new Dimension(exponents + other.exponents);
  }

  Dimension over(Dimension other) {
    return other.isNone() ? this : new Dimension(exponents - other.exponents);
  }

  int lengthExponent() {
    return (byte) exponents;
  }

  Dimension withoutLength() {
    return new Dimension(exponents - lengthExponent());
  }

  Dimension raisedTo(double power) {
    long rest = exponents;
    long result = 0;
    for (int unit = 0; unit < BASE_UNITS; unit++) {
      byte exponent = (byte) rest;
      rest = (rest - exponent) >> 8;
      double raised = exponent * power;
      if (raised != Math.rint(raised) || Math.abs(raised) > MAX_EXPONENT) {
        throw new ExpressionException(
            describe() + " cannot be raised to the power " + Numbers.brief(power));
      }
      result += (long) raised << 8 * unit;
    }
    return new Dimension(result);
  }

  /** The dimension in words, such as "a length". */
  public String describe() {
    if (isNone()) {
      return "a plain number";
    }
    Kind kind = Kind.of(this);
    return kind == Kind.ANY ? "a product of units" : kind.noun();
  }
}
