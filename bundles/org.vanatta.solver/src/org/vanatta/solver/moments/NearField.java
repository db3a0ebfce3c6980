package org.vanatta.solver.moments;

import static org.vanatta.solver.FreeSpace.WAVENUMBER;

import java.util.Arrays;
import org.vanatta.solver.Vec3;

/**
 * Integrates the field of each node i of one wire against the mode at each node j of another: j ∫
 * Gᵢ (t̂₁·t̂₂ − (z − zᵢ) ρ·t̂₂/ρ²) Iⱼ ds. A segment is halved until it is short against its
 * distance from the first wire.
 */
final class NearField {
  private final double[] sources;
  private final double[] nodes;
  private final double radius;
  private final double[] terms;
  private final Phasor phase = new Phasor();

  // At s along the second wire: z = axial + s·cosine, and ρ = radial + s·slope.
  private final double axial;
  private final double cosine;
  private final Vec3 radial;
  private final Vec3 slope;

  NearField(Basis first, Vec3 axis1, Basis second, Vec3 axis2, Vec3 offset, double[] terms) {
    this.sources = first.mesh().nodes();
    this.nodes = second.mesh().nodes();
    this.radius = first.radius();
    this.terms = terms;
    axial = offset.dot(axis1);
    cosine = axis2.dot(axis1);
    radial = offset.minus(axis1.times(axial));
    slope = axis2.minus(axis1.times(cosine));
  }

  void integrate() {
    Arrays.fill(terms, 0, 2 * sources.length * nodes.length, 0);
    for (int segment = 0; segment + 1 < nodes.length; segment++) {
      double half = (nodes[segment + 1] - nodes[segment]) / 2;
      integrate(segment, nodes[segment] + half, half);
    }
  }

  private void integrate(int segment, double middle, double half) {
    double beyond = Math.max(0, Math.abs(axial + middle * cosine) + sources[0]);
    Vec3 rho = radial.plus(slope.times(middle));
    double clearance = Math.max(radius, Math.sqrt(rho.dot(rho) + beyond * beyond)) / half;
    if (clearance < 2 || half > 0.2) {
      integrate(segment, middle - half / 2, half / 2);
      integrate(segment, middle + half / 2, half / 2);
      return;
    }
    // Each count keeps the error near 10⁻⁷, against the nearness and against the oscillation.
    int forNearness = clearance < 4 ? 7 : clearance < 10 ? 5 : clearance < 30 ? 4 : 3;
    int forPhase = half > 0.13 ? 7 : half > 0.06 ? 6 : half > 0.025 ? 4 : 3;
    GaussRule rule = GaussRule.of(Math.max(forNearness, forPhase));
    phase.turn(nodes[segment + 1] - nodes[segment]);
    double scale = half / phase.im;
    for (int point = 0; point < rule.points().length; point++) {
      add(segment, middle + half * rule.points()[point], scale * rule.weights()[point]);
    }
  }

  private void add(int segment, double s, double weight) {
    phase.turn(nodes[segment + 1] - s);
    double falling = weight * phase.im;
    phase.turn(s - nodes[segment]);
    double rising = weight * phase.im;
    double z = axial + s * cosine;
    Vec3 rho = radial.plus(slope.times(s));
    double rho2 = rho.dot(rho);
    if (Math.abs(z) <= -sources[0]) {
      // Inside the metal of a wire that is crossed, the field stays that of its surface.
      rho2 = Math.max(rho2, radius * radius);
    }
    // On the axis beyond the ends the radial field is zero, and its formula is 0/0.
    double outward = rho2 * WAVENUMBER < 1e-16 ? 0 : rho.dot(slope) / rho2;
    for (int i = 0, at = 2 * segment; i < sources.length; i++, at += 2 * nodes.length) {
      double along = z - sources[i];
      double distance = Math.sqrt(rho2 + along * along);
      double factor = (cosine - along * outward) / distance;
      phase.turn(-distance);
      double re = -phase.im * factor;
      double im = phase.re * factor;
      terms[at] += re * falling;
      terms[at + 1] += im * falling;
      terms[at + 2] += re * rising;
      terms[at + 3] += im * rising;
    }
  }
}
