package org.vanatta.solver;

/** A phasor or an impedance. */
public record Complex(double re, double im) {
  public static final Complex ZERO = new Complex(0, 0);
  public static final Complex ONE = new Complex(1, 0);
  public static final Complex J = new Complex(0, 1);

  public static Complex of(double re) {
    return new Complex(re, 0);
  }

  public static Complex polar(double magnitude, double radians) {
    return new Complex(magnitude * Math.cos(radians), magnitude * Math.sin(radians));
  }

  /** The unit phasor at an angle, exact at every multiple of 90°. */
  public static Complex ofDegrees(double degrees) {
    double quarters = Math.rint(degrees / 90);
    double rest = Math.toRadians(degrees - 90 * quarters);
    double cos = Math.cos(rest);
    double sin = Math.sin(rest);
    return switch ((int) ((long) quarters & 3)) {
      case 0 -> new Complex(cos, sin);
      case 1 -> new Complex(0 - sin, cos);
      case 2 -> new Complex(-cos, 0 - sin);
      default -> new Complex(sin, -cos);
    };
  }

  public Complex plus(Complex other) {
    return new Complex(re + other.re, im + other.im);
  }

  public Complex plus(double real) {
    return new Complex(re + real, im);
  }

  public Complex minus(Complex other) {
    return new Complex(re - other.re, im - other.im);
  }

  public Complex minus(double real) {
    return new Complex(re - real, im);
  }

  public Complex times(Complex other) {
    return new Complex(re * other.re - im * other.im, re * other.im + im * other.re);
  }

  public Complex times(double factor) {
    return new Complex(re * factor, im * factor);
  }

  public Complex dividedBy(Complex other) {
    double scale = other.abs2();
    return new Complex(
        (re * other.re + im * other.im) / scale, (im * other.re - re * other.im) / scale);
  }

  public Complex reciprocal() {
    return ONE.dividedBy(this);
  }

  public Complex negate() {
    return new Complex(0 - re, 0 - im);
  }

  public Complex conjugate() {
    return new Complex(re, 0 - im);
  }

  public double abs() {
    return Math.sqrt(abs2());
  }

  /** The square of the magnitude. */
  public double abs2() {
    return re * re + im * im;
  }

  /** The phase in radians, from −π to π. */
  public double arg() {
    return Math.atan2(im, re);
  }

  public boolean isZero() {
    return re == 0 && im == 0;
  }

  public boolean isFinite() {
    return Double.isFinite(re) && Double.isFinite(im);
  }
}
