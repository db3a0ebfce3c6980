package org.vanatta.solver;

import static org.vanatta.solver.Complex.ONE;
import static org.vanatta.solver.Complex.ZERO;

import java.util.List;
import java.util.Optional;

/**
 * The scattering matrix of a two-port, for voltage waves against the real impedances {@code z1} and
 * {@code z2}. {@code s21} is the transmission from port 1 to port 2.
 */
public record TwoPort(Complex s11, Complex s12, Complex s21, Complex s22, double z1, double z2) {
  /** Gain below this is rounding. */
  static final double ROUNDING = 1e-9;

  /** Admittance parameters in siemens, for currents into the ports. */
  public record Admittances(Complex y11, Complex y12, Complex y21, Complex y22) {}

  /** Matched at both ends, with a transmission from 1 to 2 and one back. */
  public static TwoPort matched(Complex forward, Complex backward, double z0) {
    return new TwoPort(ZERO, backward, forward, ZERO, z0, z0);
  }

  /** A direct connection. */
  public static TwoPort through(double z0) {
    return matched(ONE, ONE, z0);
  }

  /** A line of an electrical length in wavelengths, and its loss from end to end. */
  public static TwoPort line(double length, double lossDb, double z0) {
    Complex transmission = Complex.ofDegrees(-360 * length).times(amplitude(-lossDb));
    return matched(transmission, transmission, z0);
  }

  public static TwoPort attenuator(double lossDb, double z0) {
    return line(0, lossDb, z0);
  }

  /** Multiplies the wave by e^(+j·degrees) both ways; a delay is negative. */
  public static TwoPort phaseShifter(double degrees, double z0) {
    Complex transmission = Complex.ofDegrees(degrees);
    return matched(transmission, transmission, z0);
  }

  /** A matched amplifier from 1 to 2, and either the same or nothing from 2 to 1. */
  public static TwoPort amplifier(double gainDb, boolean bothWays, double z0) {
    Complex gain = Complex.of(amplitude(gainDb));
    return matched(gain, bothWays ? gain : ZERO, z0);
  }

  /** A break in the line: an open switch. */
  public static TwoPort open(double z0) {
    return new TwoPort(ONE, ZERO, ZERO, ONE, z0, z0);
  }

  /** An impedance in series with the line. */
  public static TwoPort series(Complex impedance, double z0) {
    Complex s11 = quotient(impedance, impedance.plus(2 * z0));
    return new TwoPort(s11, ONE.minus(s11), ONE.minus(s11), s11, z0, z0);
  }

  /** An impedance across the line; zero is a short. */
  public static TwoPort shunt(Complex impedance, double z0) {
    Complex s11 = quotient(Complex.of(-z0), impedance.times(2).plus(z0));
    return new TwoPort(s11, s11.plus(1), s11.plus(1), s11, z0, z0);
  }

  /** An admittance across the line; zero is no element at all. */
  public static TwoPort shuntAdmittance(Complex admittance, double z0) {
    Complex s11 = quotient(admittance.times(-z0), admittance.times(z0).plus(2));
    return new TwoPort(s11, s11.plus(1), s11.plus(1), s11, z0, z0);
  }

  /** From power-wave parameters, as Touchstone files hold them. */
  public static TwoPort ofPowerWaves(
      Complex s11, Complex s12, Complex s21, Complex s22, double z1, double z2) {
    double scale = Math.sqrt(z2 / z1);
    return new TwoPort(s11, s12.times(1 / scale), s21.times(scale), s22, z1, z2);
  }

  /** S = (1 + z0 Y)⁻¹ (1 − z0 Y). */
  public static TwoPort ofAdmittances(Admittances y, double z0) {
    Admittances s = cayley(y.y11.times(z0), y.y12.times(z0), y.y21.times(z0), y.y22.times(z0));
    return new TwoPort(s.y11, s.y12, s.y21, s.y22, z0, z0);
  }

  /** The parts one after the other; there is at least one. */
  public static TwoPort cascade(List<TwoPort> chain) {
    TwoPort whole = chain.get(0);
    for (int part = 1; part < chain.size(); part++) {
      whole = whole.then(chain.get(part));
    }
    return whole;
  }

  /** Y = Z₀⁻¹ (1 + S)⁻¹ (1 − S); a short or a lossless half-wave line has none. */
  public Optional<Admittances> admittances() {
    if (s11.plus(1).times(s22.plus(1)).minus(s12.times(s21)).abs() < ROUNDING) {
      return Optional.empty();
    }
    Admittances y = cayley(s11, s12, s21, s22);
    return Optional.of(
        new Admittances(
            y.y11.times(1 / z1), y.y12.times(1 / z1), y.y21.times(1 / z2), y.y22.times(1 / z2)));
  }

  /** With the two conductors exchanged at one end. */
  public TwoPort crossed() {
    return new TwoPort(s11, s12.negate(), s21.negate(), s22, z1, z2);
  }

  /** With port 1 and port 2 exchanged. */
  public TwoPort reversed() {
    return new TwoPort(s22, s21, s12, s11, z2, z1);
  }

  /** The same hardware, described against other reference impedances. */
  public TwoPort renormalised(double newZ1, double newZ2) {
    return step(newZ1, z1).joined(this).joined(step(z2, newZ2));
  }

  /** With {@code next} connected to port 2. Their reference impedances may differ. */
  public TwoPort then(TwoPort next) {
    return z2 == next.z1 ? joined(next) : joined(step(z2, next.z1)).joined(next);
  }

  /** Whether some pair of incident waves leaves with more power than it brought. */
  public boolean hasGain() {
    // The larger eigenvalue of SᴴS for power waves, from its diagonal and its corner.
    double scale = Math.sqrt(z2 / z1);
    Complex p12 = s12.times(scale);
    Complex p21 = s21.times(1 / scale);
    double first = s11.abs2() + p21.abs2();
    double second = p12.abs2() + s22.abs2();
    double corner = s11.conjugate().times(p12).plus(p21.conjugate().times(s22)).abs();
    return (first + second) / 2 + new Complex((first - second) / 2, corner).abs() > 1 + ROUNDING;
  }

  public boolean isFinite() {
    return s11.isFinite() && s12.isFinite() && s21.isFinite() && s22.isFinite();
  }

  /** Redheffer's star product, which needs no transmission and so holds for opens and shorts. */
  private TwoPort joined(TwoPort next) {
    Complex loop = ONE.minus(s22.times(next.s11));
    return new TwoPort(
        s11.plus(quotient(s12.times(next.s11).times(s21), loop)),
        quotient(s12.times(next.s12), loop),
        quotient(next.s21.times(s21), loop),
        next.s22.plus(quotient(next.s21.times(s22).times(next.s12), loop)),
        z1,
        next.z2);
  }

  /** A direct connection between two reference impedances. */
  private static TwoPort step(double from, double to) {
    double r = (to - from) / (to + from);
    return new TwoPort(
        Complex.of(r), Complex.of(1 - r), Complex.of(1 + r), Complex.of(-r), from, to);
  }

  /** (1 + M)⁻¹ (1 − M), which turns S into normalised Y and back. */
  private static Admittances cayley(Complex m11, Complex m12, Complex m21, Complex m22) {
    Complex scale = quotient(Complex.of(2), m11.plus(1).times(m22.plus(1)).minus(m12.times(m21)));
    return new Admittances(
        m22.plus(1).times(scale).minus(1),
        m12.negate().times(scale),
        m21.negate().times(scale),
        m11.plus(1).times(scale).minus(1));
  }

  /** A wave that never enters a resonance does not excite it, so 0/0 is 0 here. */
  private static Complex quotient(Complex numerator, Complex denominator) {
    if (numerator.abs2() < 1e-60) {
      return ZERO;
    }
    Complex quotient = numerator.dividedBy(denominator);
    if (!quotient.isFinite()) {
      throw new SolverException(
          SolverException.Kind.SINGULAR,
          "A gain or a negative resistance in a line exactly cancels its load, so the line"
              + " oscillates. Change that value slightly.");
    }
    return quotient;
  }

  private static double amplitude(double decibels) {
    return decibels == 0 ? 1 : Math.pow(10, decibels / 20);
  }
}
