package org.vanatta.analysis.study.search;

/**
 * The search of Appel-Hansen's report R 52 (1966): step each variable in turn for as long as that
 * improves, and repeat until none moves. Variables without a step stay where they are.
 */
final class CoordinateSearch {
  private final Landscape landscape;
  private final Aim aim;
  private int left;

  CoordinateSearch(Landscape landscape, Aim aim, int budget) {
    this.landscape = landscape;
    this.aim = aim;
    left = budget;
  }

  Trial from(Trial start) {
    Trial here = start;
    Trial before;
    do {
      before = here;
      for (int variable = 0; variable < landscape.dimension(); variable++) {
        Trial upward = walk(here, variable, 1);
        here = upward != here ? upward : walk(here, variable, -1);
      }
    } while (here != before);
    return here;
  }

  private Trial walk(Trial start, int variable, int direction) {
    Interval interval = landscape.intervals().get(variable);
    Trial here = start;
    while (interval.step() > 0 && left > 0) {
      double[] point = here.point().clone();
      point[variable] = interval.stepped(point[variable], direction);
      if (!interval.holds(point[variable])) {
        break;
      }
      left--;
      Trial next = landscape.at(point);
      if (aim.rank(next, here) >= 0) {
        break;
      }
      here = next;
    }
    return here;
  }
}
