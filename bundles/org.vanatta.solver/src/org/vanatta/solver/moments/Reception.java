package org.vanatta.solver.moments;

import java.util.List;
import org.vanatta.solver.Complex;
import org.vanatta.solver.Polarization;
import org.vanatta.solver.Vec3;
import org.vanatta.solver.Wave;
import org.vanatta.solver.linalg.ComplexMatrix;
import org.vanatta.solver.moments.Unknowns.Family;

/**
 * The effective lengths h(r̂, ê) of all shapes toward one direction at a time, for a polarisation
 * and its orthogonal one. They are both the voltages that a wave induces and the weights of the
 * currents in the far field. One thread owns an instance.
 */
public final class Reception {
  /** Directions and projections closer to zero than this are rounding. */
  private static final double ROUNDING = 1e-13;

  private final Unknowns unknowns;
  private final Phasor phase = new Phasor();

  /** For each family and shape: co-polar re and im, cross-polar re and im. */
  private final double[][] lengths;

  private final double[] nodePhases;
  private Vec3 direction = Vec3.Z;

  // The polarisation last used, which seldom changes, and its two parts.
  private Polarization polarization = Polarization.THETA;
  private Complex eTheta = Complex.ONE;
  private Complex ePhi = Complex.ZERO;

  public Reception(Unknowns unknowns) {
    this.unknowns = unknowns;
    List<Family> families = unknowns.families();
    lengths = new double[families.size()][];
    int nodes = 0;
    for (int family = 0; family < lengths.length; family++) {
      Basis basis = families.get(family).basis();
      lengths[family] = new double[4 * basis.size()];
      nodes = Math.max(nodes, basis.mesh().nodes().length);
    }
    nodePhases = new double[2 * nodes];
  }

  /** Adds the effective lengths toward a wave to a column of each matrix. */
  public void addTo(Wave wave, ComplexMatrix co, ComplexMatrix cross, int column) {
    if (!aim(wave)) {
      return;
    }
    for (int radiator = 0; radiator < unknowns.radiators(); radiator++) {
      turnTo(radiator);
      double[] h = lengths[unknowns.familyOf(radiator)];
      int[] own = unknowns.of(wireOf(radiator));
      for (int shape = 0, at = 0; shape < own.length; shape++, at += 4) {
        addTurned(h[at], h[at + 1], co, own[shape], column);
        addTurned(h[at + 2], h[at + 3], cross, own[shape], column);
      }
    }
  }

  /**
   * Σ I·h toward a receiver.
   *
   * @param currents one row with all unknowns
   * @return co-polar re and im, cross-polar re and im
   */
  public double[] field(Wave receiver, ComplexMatrix currents) {
    double[] sum = new double[4];
    if (!aim(receiver)) {
      return sum;
    }
    double[] re = currents.re[0];
    double[] im = currents.im[0];
    for (int radiator = 0; radiator < unknowns.radiators(); radiator++) {
      turnTo(radiator);
      double[] h = lengths[unknowns.familyOf(radiator)];
      int[] own = unknowns.of(wireOf(radiator));
      for (int shape = 0, at = 0; shape < own.length; shape++, at += 4) {
        double real = re[own[shape]] * phase.re - im[own[shape]] * phase.im;
        double imaginary = re[own[shape]] * phase.im + im[own[shape]] * phase.re;
        sum[0] += real * h[at] - imaginary * h[at + 1];
        sum[1] += real * h[at + 1] + imaginary * h[at];
        sum[2] += real * h[at + 2] - imaginary * h[at + 3];
        sum[3] += real * h[at + 3] + imaginary * h[at + 2];
      }
    }
    return sum;
  }

  /** An image's opposite current is half a turn more. */
  private void turnTo(int radiator) {
    phase.turn(
        unknowns.centreOf(radiator).dot(direction) + (radiator < unknowns.wires() ? 0 : 0.5));
  }

  private int wireOf(int radiator) {
    return radiator < unknowns.wires() ? radiator : radiator - unknowns.wires();
  }

  private void addTurned(double re, double im, ComplexMatrix sum, int row, int column) {
    if (re != 0 || im != 0) {
      sum.add(row, column, re * phase.re - im * phase.im, re * phase.im + im * phase.re);
    }
  }

  /** False where the ground hides the direction. */
  private boolean aim(Wave wave) {
    phase.turn(wave.phi() / 360);
    double cosPhi = phase.re;
    double sinPhi = phase.im;
    phase.turn(wave.theta() / 360);
    if (phase.re < -ROUNDING && unknowns.geometry().ground()) {
      return false;
    }
    direction = new Vec3(phase.im * cosPhi, phase.im * sinPhi, phase.re);
    Vec3 thetaHat = new Vec3(phase.re * cosPhi, phase.re * sinPhi, -phase.im);
    Vec3 phiHat = new Vec3(-sinPhi, cosPhi, 0);
    if (wave.polarization() != polarization) {
      polarization = wave.polarization();
      eTheta = polarization.alongTheta();
      ePhi = polarization.alongPhi();
    }
    for (int index = 0; index < lengths.length; index++) {
      Family family = unknowns.families().get(index);
      double tTheta = family.axis().dot(thetaHat);
      double tPhi = family.axis().dot(phiHat);
      double sin2 = tTheta * tTheta + tPhi * tPhi;
      // h = Σ qᵢ e^(jk zᵢ cos u) (t̂·ê)/(2π sin²u), which vanishes along the axis.
      double scale = sin2 < ROUNDING ? 0 : 1 / (2 * Math.PI * sin2);
      Complex co = eTheta.times(tTheta).plus(ePhi.times(tPhi));
      Complex cross = eTheta.times(tPhi).minus(ePhi.times(tTheta)).conjugate();
      pattern(family, scaled(co, scale), scaled(cross, scale), lengths[index]);
    }
    return true;
  }

  private static Complex scaled(Complex projection, double scale) {
    return projection.times(projection.abs2() < ROUNDING * ROUNDING ? 0 : scale);
  }

  private void pattern(Family family, Complex co, Complex cross, double[] h) {
    double cosine = family.axis().dot(direction);
    double[] nodes = family.basis().mesh().nodes();
    for (int node = 0; node < nodes.length; node++) {
      phase.turn(nodes[node] * cosine);
      nodePhases[2 * node] = phase.re;
      nodePhases[2 * node + 1] = phase.im;
    }
    int out = 0;
    for (CurrentShape shape : family.basis().shapes()) {
      double[] kinks = shape.kinks();
      double re = 0;
      double im = 0;
      for (int i = 0, at = 2 * shape.first(); i < kinks.length; i++, at += 2) {
        re += kinks[i] * nodePhases[at];
        im += kinks[i] * nodePhases[at + 1];
      }
      h[out++] = re * co.re() - im * co.im();
      h[out++] = re * co.im() + im * co.re();
      h[out++] = re * cross.re() - im * cross.im();
      h[out++] = re * cross.im() + im * cross.re();
    }
  }
}
