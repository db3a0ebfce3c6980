package org.vanatta.solver.moments;

import org.eclipse.jdt.annotation.Nullable;

/**
 * A wire's shapes as a few short dipoles, which is how they look from afar. A field that is smooth
 * along the wire equals its polynomial through the Gauss points, so ∫ I E ds = Σ wᵢ E(zᵢ), where wᵢ
 * is the integral of I times the Lagrange polynomial of point i.
 *
 * @param places distances from the centre
 * @param moments the wᵢ, one row a shape
 */
record PointSources(double span, double[] places, double[][] moments) {
  /** Lengths of the longer wire between two centres, from which the error stays under 10⁻⁴. */
  private static final double FAR = 2;

  /** Null for a wire so long that it would need many points. */
  static @Nullable PointSources of(Mesh mesh, CurrentShape[] shapes) {
    int count = (int) Math.ceil(4.4 + 5 * mesh.span());
    if (count > GaussRule.MOST_POINTS) {
      return null;
    }
    GaussRule rule = GaussRule.of(count);
    double[] places = new double[count];
    for (int i = 0; i < count; i++) {
      places[i] = rule.points()[i] * mesh.span() / 2;
    }
    double[][] moments = new double[shapes.length][count];
    for (int shape = 0; shape < shapes.length; shape++) {
      for (int segment = shapes[shape].first(); segment < shapes[shape].end(); segment++) {
        double half = mesh.segment(segment) / 2;
        for (int point = 0; point < count; point++) {
          double s = mesh.nodes()[segment] + half * (1 + rule.points()[point]);
          double current = shapes[shape].valueOn(mesh, segment, s);
          spread(half * rule.weights()[point] * current, s, places, moments[shape]);
        }
      }
    }
    return new PointSources(mesh.span(), places, moments);
  }

  /** Whether two wires are far enough apart for their points to stand for them. */
  boolean isFarFrom(PointSources other, double distance) {
    return distance >= FAR * Math.max(span, other.span);
  }

  /** Shares a moment at s among the places. */
  private static void spread(double moment, double s, double[] places, double[] sum) {
    for (int i = 0; i < places.length; i++) {
      double share = moment;
      for (int j = 0; j < places.length; j++) {
        share *= i == j ? 1 : (s - places[j]) / (places[i] - places[j]);
      }
      sum[i] += share;
    }
  }
}
