package org.vanatta.solver.moments;

import org.vanatta.solver.Complex;

/**
 * A(x) = e^(jx) E₁(jx), where E₁(jx) = −Ci x + j(Si x − π/2). With the oscillation taken out it is
 * smooth, so short Taylor series about eight points an octave give it to rounding.
 */
final class ExponentialIntegral {
  private static final double EULER = 0.5772156649015329;
  private static final double SMALL = 0x1p-7;
  private static final double LARGE = 64;
  private static final int TERMS = 13;

  /** A double's exponent and the first three bits of its mantissa number the intervals. */
  private static final int SHIFT = 49;

  private static final long FIRST = Double.doubleToRawLongBits(SMALL) >> SHIFT;
  private static final double[] TAYLOR = tabulate();

  private ExponentialIntegral() {}

  /** Adds A(x), for x > 0, to {@code sum}. */
  static void add(double x, Phasor sum) {
    if (x >= LARGE) {
      addAsymptote(x, sum);
    } else if (x >= SMALL) {
      long interval = Double.doubleToRawLongBits(x) >> SHIFT;
      double offset = x - middle(interval);
      int start = 2 * TERMS * (int) (interval - FIRST);
      double re = 0;
      double im = 0;
      for (int n = 2 * TERMS - 2; n >= 0; n -= 2) {
        re = re * offset + TAYLOR[start + n];
        im = im * offset + TAYLOR[start + n + 1];
      }
      sum.re += re;
      sum.im += im;
    } else {
      addNearZero(x, sum);
    }
  }

  /** A ~ (1/jx) Σ n! (j/x)ⁿ. */
  private static void addAsymptote(double x, Phasor sum) {
    double inverse = 1 / x;
    double y = inverse * inverse;
    double even = 1;
    double odd = 1;
    for (int n = 14; n > 0; n -= 2) {
      even = 1 - even * (n * (n - 1) * y);
      odd = 1 - odd * (n * (n + 1) * y);
    }
    sum.re += odd * y;
    sum.im -= even * inverse;
  }

  private static void addNearZero(double x, Phasor sum) {
    double x2 = x * x;
    double re = -EULER - Math.log(x) + x2 * (1.0 / 4 - x2 * (1.0 / 96));
    double im = x * (1 - x2 * (1.0 / 18 - x2 * (1.0 / 600))) - Math.PI / 2;
    double cos = 1 - x2 * (1.0 / 2 - x2 * (1.0 / 24 - x2 * (1.0 / 720)));
    double sin = x * (1 - x2 * (1.0 / 6 - x2 * (1.0 / 120)));
    sum.re += re * cos - im * sin;
    sum.im += re * sin + im * cos;
  }

  private static double middle(long interval) {
    return Double.longBitsToDouble((2 * interval + 1) << (SHIFT - 1));
  }

  /** The coefficients follow from A′ = jA − 1/x. */
  private static double[] tabulate() {
    int intervals = (int) ((Double.doubleToRawLongBits(LARGE) >> SHIFT) - FIRST);
    double[] table = new double[2 * TERMS * intervals];
    for (int i = 0; i < intervals; i++) {
      double x = middle(FIRST + i);
      Complex value = x < 2 ? series(x) : continuedFraction(x);
      int at = 2 * TERMS * i;
      table[at] = value.re();
      table[at + 1] = value.im();
      double reciprocal = 1 / x;
      for (int n = 1; n < TERMS; n++, at += 2) {
        table[at + 2] = (-table[at + 1] - reciprocal) / n;
        table[at + 3] = table[at] / n;
        reciprocal /= -x;
      }
    }
    return table;
  }

  /** E₁(z) = −γ − ln z − Σ (−z)ⁿ/(n n!). */
  private static Complex series(double x) {
    Complex sum = new Complex(-EULER - Math.log(x), -Math.PI / 2);
    Complex term = Complex.ONE;
    for (int n = 1; term.abs2() > 1e-34; n++) {
      term = term.times(new Complex(0, -x / n));
      sum = sum.minus(term.times(1.0 / n));
    }
    return sum.times(Complex.polar(1, x));
  }

  /** e^z E₁(z) = 1/(z + 1 − 1²/(z + 3 − 2²/(z + 5 − …))). */
  private static Complex continuedFraction(double x) {
    double re = 0;
    double im = 0;
    for (int n = 10 + (int) (240 / x); n > 0; n--) {
      double real = 2 * n + 1 - re;
      double imaginary = x - im;
      double scale = (double) n * n / (real * real + imaginary * imaginary);
      re = real * scale;
      im = -imaginary * scale;
    }
    return new Complex(1 - re, x - im).reciprocal();
  }
}
