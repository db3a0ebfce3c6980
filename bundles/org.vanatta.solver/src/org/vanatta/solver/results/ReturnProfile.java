package org.vanatta.solver.results;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.vanatta.solver.Progress;
import org.vanatta.solver.Wave;
import org.vanatta.solver.results.ScanResult.WorstCase;

/** The figures of a scan that depend on the angles between its listed ones. */
sealed interface ReturnProfile permits ReturnProfile.Listed, ReturnProfile.Shaded, CurveSearch {
  WorstCase worstCase();

  /** The largest g. */
  double peak(Progress progress);

  /** In degrees. */
  double width(double decibels, Progress progress);

  static ReturnProfile of(Connection connection, List<Wave> waves, Progress progress) {
    Optional<Cut> whole = Cut.through(waves);
    boolean ground = connection.unknowns.geometry().ground();
    Optional<Cut> lit = ground ? whole.flatMap(Cut::aboveGround) : whole;
    if (lit.isEmpty()) {
      return new Listed(waves, new ScanResult(connection, waves, progress).backscatter());
    }
    CurveSearch search =
        new CurveSearch(new ReturnCurve(connection, lit.get(), progress), progress);
    Cut cut = whole.get();
    if (lit.get().equals(cut)) {
      return search;
    }
    double beneath =
        lit.get().from() > cut.from() ? cut.from() : Math.min(cut.to(), lit.get().to() + 90);
    return new Shaded(search, new WorstCase(0, cut.at(beneath)));
  }

  /** Waves with nothing between them. */
  record Listed(List<Wave> waves, double[] g) implements ReturnProfile {
    @Override
    public WorstCase worstCase() {
      int worst = 0;
      for (int i = 1; i < g.length; i++) {
        worst = g[i] < g[worst] ? i : worst;
      }
      return new WorstCase(g[worst], waves.get(worst));
    }

    @Override
    public double peak(Progress progress) {
      return Arrays.stream(g).max().orElse(0);
    }

    @Override
    public double width(double decibels, Progress progress) {
      return 0;
    }
  }

  /** A cut that passes beneath the ground, where nothing returns. */
  record Shaded(CurveSearch lit, WorstCase worstCase) implements ReturnProfile {
    @Override
    public double peak(Progress progress) {
      return lit.peak(progress);
    }

    @Override
    public double width(double decibels, Progress progress) {
      return lit.width(decibels, progress);
    }
  }
}
