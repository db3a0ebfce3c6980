package org.vanatta.solver.moments;

import static org.vanatta.solver.FreeSpace.IMPEDANCE;
import static org.vanatta.solver.FreeSpace.WAVENUMBER;

import org.vanatta.solver.Vec3;

/**
 * The mutual impedances Z₁₂ = −∫ E₁·t̂₂ I₂ ds between the shapes of two wires. One thread owns an
 * instance. A block holds real and imaginary parts in turn, one row for each shape of the first
 * wire.
 */
final class Coupling {
  /** Stands for ρ = 0, where the logarithms of the closed form cancel. */
  static final double ON_AXIS = 1e-13;

  private final Phasor sum = new Phasor();
  private final Phasor delay = new Phasor();
  private double[] terms = new double[0];
  private double[] shared = new double[0];
  private double[] row = new double[0];

  /**
   * The closed form Z = −η/8π Σᵢ Σⱼ qᵢ qⱼ F(zⱼ − zᵢ) in the kinks q, with F(z) = e^(jkz) E₁(jk(R +
   * z)) + e^(−jkz) E₁(jk(R − z)).
   *
   * @param rho the distance between the axes
   * @param z the second centre, along the first axis
   * @param sense 1 if the axes agree and −1 if they are opposed
   */
  void parallel(Basis first, Basis second, double rho, double z, int sense, double[] block) {
    double[] from = first.mesh().nodes();
    double[] to = second.mesh().nodes();
    reserve(2 * from.length * to.length, to.length);
    if (sense > 0 && first.spacings() == second.spacings()) {
      double[] distinct = first.spacings().distinct();
      if (shared.length < 2 * distinct.length) {
        shared = new double[2 * distinct.length];
      }
      for (int i = 0; i < distinct.length; i++) {
        potential(rho, z + distinct[i], shared, 2 * i);
      }
      int[] index = first.spacings().index();
      for (int pair = 0; pair < index.length; pair++) {
        terms[2 * pair] = shared[2 * index[pair]];
        terms[2 * pair + 1] = shared[2 * index[pair] + 1];
      }
    } else {
      for (int i = 0; i < from.length; i++) {
        for (int j = 0; j < to.length; j++) {
          potential(rho, z + sense * to[j] - from[i], terms, 2 * (i * to.length + j));
        }
      }
    }
    contract(first, second, true, -sense * IMPEDANCE / (8 * Math.PI), block);
  }

  /** By quadrature; {@code offset} leads from the first centre to the second. */
  void skew(Basis first, Vec3 axis1, Basis second, Vec3 axis2, Vec3 offset, double[] block) {
    int nodes = second.mesh().nodes().length;
    reserve(2 * first.mesh().nodes().length * nodes, nodes);
    new NearField(first, axis1, second, axis2, offset, terms).integrate();
    contract(first, second, false, IMPEDANCE / (4 * Math.PI), block);
  }

  private void reserve(int termCount, int nodes) {
    if (terms.length < termCount) {
      terms = new double[termCount];
    }
    if (row.length < 2 * nodes) {
      row = new double[2 * nodes];
    }
  }

  private void potential(double rho, double z, double[] result, int at) {
    double distance = Math.sqrt(rho * rho + z * z);
    double far = distance + Math.abs(z);
    sum.re = 0;
    sum.im = 0;
    ExponentialIntegral.add(WAVENUMBER * far, sum);
    ExponentialIntegral.add(WAVENUMBER * rho * rho / far, sum);
    delay.turn(-distance);
    result[at] = sum.re * delay.re - sum.im * delay.im;
    result[at + 1] = sum.re * delay.im + sum.im * delay.re;
  }

  /**
   * Weighs the terms of all pairs of nodes, by the kinks of the first wire and the kinks or
   * amplitudes of the second.
   */
  private void contract(Basis first, Basis second, boolean byKinks, double scale, double[] block) {

    int nodes = second.mesh().nodes().length;
    int out = 0;
    for (CurrentShape source : first.shapes()) {
      for (int j = 0; j < nodes; j++) {
        weigh(source.kinks(), terms, 2 * (source.first() * nodes + j), 2 * nodes, row, 2 * j);
      }
      for (CurrentShape test : second.shapes()) {
        weigh(byKinks ? test.kinks() : test.amplitudes(), row, 2 * test.first(), 2, block, out);
        block[out++] *= scale;
        block[out++] *= scale;
      }
    }
  }

  private static void weigh(
      double[] weights, double[] values, int start, int stride, double[] result, int at) {
    double re = 0;
    double im = 0;
    for (int i = 0, index = start; i < weights.length; i++, index += stride) {
      re += weights[i] * values[index];
      im += weights[i] * values[index + 1];
    }
    result[at] = re;
    result[at + 1] = im;
  }
}
