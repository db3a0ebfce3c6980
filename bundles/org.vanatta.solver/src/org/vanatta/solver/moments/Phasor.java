package org.vanatta.solver.moments;

import org.vanatta.solver.Complex;

/** A reusable complex number for hot loops, with a sine and cosine computed together. */
final class Phasor {
  private static final int STEPS = 256;
  private static final double[] CIRCLE = new double[2 * STEPS];

  static {
    for (int step = 0; step < STEPS; step++) {
      Complex point = Complex.ofDegrees(360.0 * step / STEPS);
      CIRCLE[2 * step] = point.re();
      CIRCLE[2 * step + 1] = point.im();
    }
  }

  double re;
  double im;

  /** Becomes e^(j 2π turns): the nearest tabulated point, turned by a short Taylor series. */
  void turn(double turns) {
    double steps = turns * STEPS;
    double nearest = Math.rint(steps);
    double x = (steps - nearest) * (2 * Math.PI / STEPS);
    double x2 = x * x;
    double cos = 1 - x2 * (1.0 / 2 - x2 * (1.0 / 24 - x2 * (1.0 / 720)));
    double sin = x * (1 - x2 * (1.0 / 6 - x2 * (1.0 / 120)));
    int index = 2 * ((int) (long) nearest & (STEPS - 1));
    re = CIRCLE[index] * cos - CIRCLE[index + 1] * sin;
    im = CIRCLE[index] * sin + CIRCLE[index + 1] * cos;
  }
}
