package org.vanatta.analysis.study.search;

/** Drops the digits of a best design that gain next to nothing, since nobody builds to them. */
record Rounding(Landscape landscape, Aim aim) {
  /** The share of the objective that rounder values may cost. */
  private static final double SACRIFICE = 2e-4;

  private static final int FEWEST_DIGITS = 2;

  /** A trial that meets the requirements as the best does, and is no worse than the start. */
  Trial of(Trial best, Trial start) {
    double cost = best.costs()[aim.objective()];
    double ceiling = cost + SACRIFICE * Math.abs(cost);
    Aim enough = aim.withCeiling(aim.objective(), ceiling);
    Trial here = best;
    for (int variable = 0; variable < landscape.dimension() && aim.isMetBy(best); variable++) {
      Interval interval = landscape.intervals().get(variable);
      for (int digits = FEWEST_DIGITS; digits < Interval.DIGITS && interval.step() == 0; digits++) {
        double[] point = here.point().clone();
        point[variable] = interval.rounded(point[variable], digits);
        Trial trial = landscape.at(point);
        if (enough.isMetBy(trial) && aim.rank(trial, start) <= 0) {
          here = trial;
          break;
        }
      }
    }
    return here;
  }
}
