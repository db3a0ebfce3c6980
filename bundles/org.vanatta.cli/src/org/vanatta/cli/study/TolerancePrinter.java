package org.vanatta.cli.study;

import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.ToDoubleFunction;
import org.vanatta.analysis.study.tolerance.Influence;
import org.vanatta.analysis.study.tolerance.Spread;
import org.vanatta.analysis.study.tolerance.ToleranceReport;
import org.vanatta.analysis.study.tolerance.ToleranceReport.BandPoint;
import org.vanatta.analysis.study.tolerance.ToleranceReport.Outcome;
import org.vanatta.analysis.study.tolerance.ToleranceReport.Yield;
import org.vanatta.cli.common.OutputOptions.Format;
import org.vanatta.cli.common.Table;
import org.vanatta.exchange.output.JsonWriter;

/** Writes the report of a tolerance study. */
record TolerancePrinter(ToleranceReport report) {
  private record Statistic(String name, String heading, ToDoubleFunction<Spread> value) {}

  private static final List<Statistic> STATISTICS =
      List.of(
          new Statistic("nominal", "nominal", Spread::nominal),
          new Statistic("mean", "mean", Spread::mean),
          new Statistic("standardDeviation", "σ", Spread::standardDeviation),
          new Statistic("min", "least", Spread::min),
          new Statistic("p5", "5 %", spread -> spread.percentile(5)),
          new Statistic("median", "median", spread -> spread.percentile(50)),
          new Statistic("p95", "95 %", spread -> spread.percentile(95)),
          new Statistic("max", "largest", Spread::max));

  void write(Writer out, Format format) throws IOException {
    switch (format) {
      case JSON -> writeJson(out);
      case CSV ->
          spreads()
              .texts(
                  "mattersMost",
                  "",
                  row -> report.outcomes().get(row).influences().getFirst().culprit())
              .numbers("yield", "", 0, row -> report.overallYield())
              .write(out, format);
      case TEXT -> writeText(out);
    }
  }

  private Table spreads() {
    List<Outcome> outcomes = report.outcomes();
    Table table =
        new Table(outcomes.size())
            .texts("metric", "metric", row -> outcomes.get(row).metric().name());
    return withStatistics(table, row -> outcomes.get(row).spread());
  }

  private static Table withStatistics(Table table, IntFunction<Spread> spreads) {
    STATISTICS.forEach(
        each ->
            table.numbers(
                each.name(),
                each.heading(),
                3,
                row -> each.value().applyAsDouble(spreads.apply(row))));
    return table;
  }

  private void writeText(Writer out) throws IOException {
    out.write(
        (report.yields().isEmpty() ? report.samples() + " built copies" : report.describeYield())
            + "\n");
    for (Yield each : report.yields().size() > 1 ? report.yields() : List.<Yield>of()) {
      out.write(
          "  " + Table.rounded(100 * each.share(), 1) + " % meet " + each.requirement() + "\n");
    }
    out.write("\n");
    spreads().write(out, Format.TEXT);
    for (Outcome outcome : report.outcomes()) {
      List<Influence> influences = outcome.influences();
      out.write("\n");
      new Table(influences.size())
          .numbers("", "share (%)", 1, row -> 100 * influences.get(row).share())
          .numbers("", "rms change", 3, row -> influences.get(row).change())
          .texts("", "what moves " + outcome.metric().name(), row -> influences.get(row).culprit())
          .write(out, Format.TEXT);
    }
  }

  private void writeJson(Writer out) throws IOException {
    try (JsonWriter json = new JsonWriter(out)) {
      json.beginObject().field("samples", report.samples()).field("passed", report.passed());
      json.field("yield", report.overallYield()).beginArray("requirements");
      for (Yield each : report.yields()) {
        json.beginObject().field("requirement", each.requirement().toString());
        json.field("yield", each.share()).endObject();
      }
      json.endArray().beginObject("metrics");
      for (Outcome outcome : report.outcomes()) {
        writeOutcome(outcome, json.beginObject(outcome.metric().name()));
        json.endObject();
      }
      List<BandPoint> band = report.band();
      Table waves =
          new Table(band.size())
              .numbers("theta", "", 0, row -> band.get(row).wave().theta())
              .numbers("phi", "", 0, row -> band.get(row).wave().phi());
      withStatistics(waves, row -> band.get(row).spread()).writeJson(json.endObject().name("band"));
      json.texts("warnings", report.warnings()).endObject();
    }
  }

  private static void writeOutcome(Outcome outcome, JsonWriter json) throws IOException {
    for (Statistic each : STATISTICS) {
      json.field(each.name(), each.value().applyAsDouble(outcome.spread()));
    }
    json.beginArray("influences");
    for (Influence influence : outcome.influences()) {
      json.beginObject().field("tolerance", influence.label());
      json.field("change", influence.change()).field("share", influence.share());
      List<Influence.Part> parts = influence.parts();
      new Table(parts.size())
          .texts("part", "", row -> parts.get(row).label())
          .numbers("change", "", 0, row -> parts.get(row).change())
          .writeJson(json.name("parts"));
      json.endObject();
    }
    json.endArray();
  }
}
