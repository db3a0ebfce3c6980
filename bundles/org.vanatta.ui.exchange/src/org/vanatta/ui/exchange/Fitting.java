package org.vanatta.ui.exchange;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicBoolean;
import org.eclipse.swt.widgets.Shell;
import org.vanatta.analysis.Result;
import org.vanatta.analysis.Snapshot;
import org.vanatta.analysis.measurement.Agreement;
import org.vanatta.analysis.measurement.Fit;
import org.vanatta.charts.ChartSpec;
import org.vanatta.charts.Numerals;
import org.vanatta.charts.swt.ChartViewer;
import org.vanatta.figures.measurement.MeasurementFigure;
import org.vanatta.model.design.Measurement;
import org.vanatta.model.evaluation.InvalidDesignException;
import org.vanatta.solver.Progress;
import org.vanatta.ui.session.DesignSession;
import org.vanatta.ui.widgets.Notice;

/** Fits the ticked parameters to the measurements whenever they change, and applies the result. */
final class Fitting {

  private static final String TITLE = "Fit to Measurement";
  private static final int SEED = 1;

  private record Found(Fit.Outcome outcome, double rmsBeforeDb, ChartSpec chart) {}

  private final Form form;
  private final DesignSession session;
  private final Snapshot start;
  private final String shown;
  private final FitRows rows;
  private final ChartViewer chart;

  private Fitting(Form form, DesignSession session, List<String> parameters, String shown) {
    this.form = form;
    this.session = session;
    this.shown = shown;
    start = session.snapshot();
    rows = new FitRows(form.fields(), start, parameters, this::update);
    chart = form.chart();
    chart.showMessage("Fitting…");
  }

  /**
   * Opens the dialog, or says why there is nothing to fit.
   *
   * @param shown the name of the measurement to draw; all of them are fitted
   */
  static void open(Shell shell, DesignSession session, String shown) {
    List<String> parameters;
    try {
      parameters = Fit.candidates(session.snapshot().checked());
    } catch (InvalidDesignException e) {
      session.tell(
          Notice.warning(
              "Nothing can be fitted while the design has an error. " + e.problem().message()));
      return;
    }
    if (parameters.isEmpty()) {
      session.tell(
          Notice.warning(
              "The design has no parameter to fit. Add one, and use it for the value that is in doubt."));
      return;
    }
    FormDialog.open(
        shell,
        TITLE,
        "Tick the parameters that are in doubt. They are searched within their ranges for the least difference in decibels from all measurements.",
        "&Apply",
        form -> form.follow(new Fitting(form, session, parameters, shown)::update));
  }

  private void update() {
    Map<String, String> ranges = rows.ranges();
    rows.show(List.of());
    if (ranges.isEmpty()) {
      form.withdraw();
      form.show(Notice.info("Tick a parameter to fit."));
      chart.showMessage("Nothing is fitted.");
      return;
    }
    chart.setOutOfDate("Not fitted yet");
    AtomicBoolean enough = new AtomicBoolean();
    form.compute(progress -> search(ranges, enough, progress), this::show);
    form.offerStop(() -> enough.set(true));
  }

  private Found search(Map<String, String> ranges, AtomicBoolean enough, Progress progress) {
    Fit fit = new Fit(start, ranges, SEED);
    try {
      fit.run(
          new Progress() {
            @Override
            public boolean isCancelled() {
              return progress.isCancelled() || enough.get() && fit.best().isPresent();
            }

            @Override
            public void report(String stage, double fraction) {
              String best =
                  fit.best()
                      .map(each -> ", " + Numerals.fixed(each.rmsDb(), 2) + " dB rms so far")
                      .orElse("");
              progress.report(stage + best, fraction);
            }
          });
    } catch (CancellationException stopped) {
      progress.checkCancelled();
    }
    Fit.Outcome outcome = fit.best().orElseThrow();
    Result before = start.solve(progress::isCancelled);
    Result after = start.with(outcome.settings()).solve(progress::isCancelled);
    Measurement measurement =
        MeasurementView.named(start.design(), shown)
            .orElse(start.design().getMeasurements().getFirst());
    return new Found(
        outcome, Agreement.rmsOfAll(before), MeasurementFigure.fitted(before, after, measurement));
  }

  private void show(Found found) {
    rows.show(found.outcome.changes());
    chart.setOutOfDate("");
    chart.show(found.chart);
    List<String> notes = new ArrayList<>(found.outcome.cautions());
    notes.addFirst(
        "the difference goes from "
            + Numerals.fixed(found.rmsBeforeDb, 2)
            + " to "
            + Numerals.fixed(found.outcome.rmsDb(), 2)
            + " dB rms");
    form.offer(
        notes,
        () -> {
          session.setParameters(TITLE, found.outcome.settings());
          form.close();
        });
  }
}
