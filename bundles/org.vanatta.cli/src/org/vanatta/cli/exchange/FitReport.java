package org.vanatta.cli.exchange;

import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.vanatta.analysis.Result;
import org.vanatta.analysis.measurement.Agreement;
import org.vanatta.analysis.measurement.Fit;
import org.vanatta.charts.ChartSpec;
import org.vanatta.cli.common.OutputOptions.Format;
import org.vanatta.cli.common.Summary;
import org.vanatta.cli.common.Table;
import org.vanatta.exchange.output.JsonWriter;
import org.vanatta.exchange.output.ResultJson;
import org.vanatta.figures.Shown;
import org.vanatta.figures.measurement.MeasurementFigure;
import org.vanatta.model.design.Measurement;
import org.vanatta.model.expression.Spelling;

/**
 * Measurements beside a result.
 *
 * @param outcome the fit that led to the result, if there was one
 */
record FitReport(
    Result result, List<Agreement> agreements, double rmsBeforeDb, Optional<Fit.Outcome> outcome) {

  List<String> cautions() {
    return outcome.map(Fit.Outcome::cautions).orElse(List.of());
  }

  /** The first measurement, with the design as it was before a fit. */
  ChartSpec chart(Result before) {
    Measurement first = result.snapshot().design().getMeasurements().getFirst();
    return outcome.isPresent()
        ? MeasurementFigure.fitted(before, result, first)
        : MeasurementFigure.of(Shown.alone(result), first, agreements.getFirst());
  }

  void write(Writer out, Format format) throws IOException {
    switch (format) {
      case JSON -> writeJson(out);
      case CSV -> points(agreements, true).write(out, format);
      default -> writeText(out);
    }
  }

  private void writeJson(Writer out) throws IOException {
    try (JsonWriter json = new JsonWriter(out)) {
      ResultJson.of(result).withNotices(cautions()).writeFields(json.beginObject());
      json.field("rmsBeforeDb", rmsBeforeDb).endObject();
    }
  }

  private void writeText(Writer out) throws IOException {
    Summary.writeHeading(out, result);
    if (outcome.isPresent()) {
      List<Fit.Change> changes = outcome.get().changes();
      out.write("\n");
      new Table(changes.size())
          .texts("", "fitted", row -> changes.get(row).variable().title())
          .numbers("", "before", Table.BRIEF, row -> changes.get(row).before())
          .numbers("", "after", Table.BRIEF, row -> changes.get(row).after())
          .write(out, Format.TEXT);
      out.write(
          "The difference goes from "
              + Table.rounded(rmsBeforeDb, 2)
              + " to "
              + Table.rounded(outcome.get().rmsDb(), 2)
              + " dB rms.\n");
    }
    for (Agreement agreement : agreements) {
      out.write("\n" + Spelling.quoted(agreement.name()) + ": " + agreement.summary() + "\n");
      points(List.of(agreement), false).write(out, Format.TEXT);
    }
  }

  private static Table points(List<Agreement> shown, boolean named) {
    List<Agreement> owners = new ArrayList<>();
    List<Agreement.Point> points = new ArrayList<>();
    for (Agreement agreement : shown) {
      owners.addAll(Collections.nCopies(agreement.points().size(), agreement));
      points.addAll(agreement.points());
    }
    Table table = new Table(points.size());
    if (named) {
      table.texts("measurement", "", row -> owners.get(row).name());
      table.texts("axis", "", row -> owners.get(row).axis().title());
    }
    return table
        .numbers("x", shown.getFirst().axis().title(), Table.BRIEF, row -> points.get(row).x())
        .numbers("measuredDbsm", "measured (dBsm)", 2, row -> points.get(row).measuredDbsm())
        .numbers("modelDbsm", "model (dBsm)", 2, row -> points.get(row).modelDbsm())
        .numbers("differenceDb", "difference (dB)", 2, row -> points.get(row).differenceDb());
  }
}
