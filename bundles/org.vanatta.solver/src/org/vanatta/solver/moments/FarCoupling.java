package org.vanatta.solver.moments;

import static org.vanatta.solver.FreeSpace.IMPEDANCE;
import static org.vanatta.solver.FreeSpace.WAVENUMBER;

import java.util.Arrays;
import org.vanatta.solver.Vec3;

/**
 * The mutual impedances of two distant wires, from those of their {@link PointSources}. With u =
 * 1/kR, two short dipoles of unit moment have Z = jηk/4π · e^(−jkR)/R · [(1 − ju − u²) t̂₁·t̂₂ − (1
 * − 3ju − 3u²) (t̂₁·R̂)(t̂₂·R̂)]. One thread owns an instance.
 */
final class FarCoupling {
  private static final double SCALE = IMPEDANCE * WAVENUMBER / (4 * Math.PI);

  private final Phasor delay = new Phasor();
  private final double[] re = new double[GaussRule.MOST_POINTS];
  private final double[] im = new double[GaussRule.MOST_POINTS];

  // The scalar products of the offset and the two axes.
  private double apart2;
  private double along1;
  private double along2;
  private double cosine;

  /** Fills a block as {@link Coupling} does; {@code offset} leads to the second centre. */
  void between(
      PointSources first,
      Vec3 axis1,
      PointSources second,
      Vec3 axis2,
      Vec3 offset,
      double[] block) {
    apart2 = offset.dot(offset);
    along1 = offset.dot(axis1);
    along2 = offset.dot(axis2);
    cosine = axis1.dot(axis2);
    Arrays.fill(block, 0);
    for (int point = 0; point < first.places().length; point++) {
      fieldOf(first.places()[point], second.places());
      receive(first.moments(), point, second.moments(), block);
    }
  }

  /** From the point at s on the first wire to each point of the second. */
  private void fieldOf(double s, double[] places) {
    for (int i = 0; i < places.length; i++) {
      double t = places[i];
      double square = apart2 + s * s + t * t + 2 * (t * along2 - s * along1 - s * t * cosine);
      double inverse = 1 / Math.sqrt(square);
      double radial = (along1 + t * cosine - s) * (along2 + t - s * cosine) * inverse * inverse;
      double u = inverse * (1 / WAVENUMBER);
      double near = u * (cosine - 3 * radial);
      double real = SCALE * inverse * near;
      double imaginary = SCALE * inverse * (cosine - radial - u * near);
      delay.turn(-square * inverse);
      re[i] = real * delay.re - imaginary * delay.im;
      im[i] = real * delay.im + imaginary * delay.re;
    }
  }

  private void receive(double[][] sources, int point, double[][] tests, double[] block) {
    for (int n = 0; n < tests.length; n++) {
      double[] test = tests[n];
      double real = 0;
      double imaginary = 0;
      for (int i = 0; i < test.length; i++) {
        real += test[i] * re[i];
        imaginary += test[i] * im[i];
      }
      for (int m = 0, at = 2 * n; m < sources.length; m++, at += 2 * tests.length) {
        block[at] += sources[m][point] * real;
        block[at + 1] += sources[m][point] * imaginary;
      }
    }
  }
}
