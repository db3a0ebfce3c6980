package org.vanatta.ui.results;

import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import org.vanatta.charts.ChartSpec;
import org.vanatta.charts.Pick;
import org.vanatta.charts.XyChart;
import org.vanatta.figures.DipoleChart;
import org.vanatta.figures.ScanCut;
import org.vanatta.solver.Wave;
import org.vanatta.ui.session.DesignSession;

/**
 * A chart, and what the user's gestures in it do.
 *
 * @param chart marks the focus in a finished figure; it runs on the UI thread and solves nothing
 */
record Plot(
    Function<Focus, ChartSpec> chart,
    BiConsumer<DesignSession, Pick> dragged,
    BiConsumer<DesignSession, Pick> picked) {

  static Plot of(ChartSpec chart) {
    return marking(focus -> chart);
  }

  static Plot marking(Function<Focus, ChartSpec> chart) {
    return new Plot(chart, (session, pick) -> {}, (session, pick) -> {});
  }

  /** A click on a dipole's point selects the dipole, and a click beside it selects none. */
  static Plot ofDipoles(DipoleChart figure) {
    return of(figure.chart())
        .onPick(
            (session, pick) ->
                session.selectDipoles(figure.wireAt(pick).map(Set::of).orElse(Set.of())));
  }

  /** A chart against the angle of incidence, with a line at that angle that can be dragged. */
  static Plot along(ScanCut cut, XyChart chart) {
    return marking(focus -> chart.with(cut.cursor(focus.incidence())))
        .onDrag(turning(angle -> cut.at(Math.clamp(angle, cut.from(), cut.to()))));
  }

  /** Turns the wave to the direction that belongs to the angle under the pointer. */
  static BiConsumer<DesignSession, Pick> turning(DoubleFunction<Wave> direction) {
    return (session, pick) -> {
      Wave wave = direction.apply(snapped(pick.x()));
      session.setIncidence(wave.theta(), wave.phi());
    };
  }

  /** An angle to the half degree: the pointer is no finer, and round angles are easy to hit. */
  static double snapped(double degrees) {
    return Math.rint(2 * degrees) / 2 + 0.0;
  }

  Plot onDrag(BiConsumer<DesignSession, Pick> action) {
    return new Plot(chart, action, picked);
  }

  Plot onPick(BiConsumer<DesignSession, Pick> action) {
    return new Plot(chart, dragged, action);
  }
}
