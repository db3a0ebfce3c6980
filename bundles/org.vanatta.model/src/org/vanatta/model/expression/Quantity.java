package org.vanatta.model.expression;

/**
 * A value in base units. A bare number has no dimension, and takes its unit from where it is used.
 */
public record Quantity(double value, Dimension dimension) {
  /** The speed of light in metres a second. */
  public static final double SPEED_OF_LIGHT = 299_792_458;

  /** A number without a unit. */
  public static Quantity bare(double value) {
    return new Quantity(value, Dimension.NONE);
  }

  /** Whether it was given without a unit. */
  public boolean isBare() {
    return dimension.isNone();
  }

  /** The value with its lengths counted in wavelengths. */
  double inWavelengths(Names names) {
    return switch (dimension.lengthExponent()) {
      case 0 -> value;
      case 1 -> value / names.wavelength();
      default -> value / Math.pow(names.wavelength(), dimension.lengthExponent());
    };
  }

  /**
   * This quantity as a term beside another one. A bare number takes the other's dimension, so that
   * 0.01 beside 8 cm is 0.01 wavelengths.
   *
   * @throws ExpressionException if both have units and these differ in kind
   */
  public Quantity alignedWith(Quantity other, Names names) {
    if (dimension.is(other.dimension) || other.isBare()) {
      return this;
    }
    if (isBare()) {
      double scale = other.dimension.is(Dimension.LENGTH) ? names.wavelength() : 1;
      return new Quantity(value * scale, other.dimension);
    }
    throw new ExpressionException(
        dimension.describe() + " does not go with " + other.dimension.describe());
  }

  /** The sum, with a bare term aligned to the other. */
  public Quantity plus(Quantity other, Names names) {
    Quantity left = alignedWith(other, names);
    return new Quantity(left.value + other.alignedWith(this, names).value, left.dimension);
  }

  /** The quantity times a plain number. */
  public Quantity scaled(double factor) {
    return new Quantity(value * factor, dimension);
  }

  Quantity times(Quantity other) {
    return new Quantity(value * other.value, dimension.times(other.dimension));
  }

  Quantity over(Quantity other) {
    if (other.value == 0) {
      throw new ExpressionException("it divides by zero");
    }
    return new Quantity(value / other.value, dimension.over(other.dimension));
  }
}
