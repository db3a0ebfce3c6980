package org.vanatta.cli.study;

import java.io.IOException;
import java.io.Writer;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.vanatta.analysis.Result;
import org.vanatta.analysis.study.Gauge;
import org.vanatta.analysis.study.Reading;
import org.vanatta.analysis.study.Variable;
import org.vanatta.analysis.study.search.Objective;
import org.vanatta.analysis.study.search.Search;
import org.vanatta.cli.common.Table;
import org.vanatta.exchange.output.JsonWriter;
import org.vanatta.exchange.output.SweepCsv;

/** The designs that a search has found, solved, in the order of its candidates. */
record FoundDesigns(Search search, List<Result> results) {
  /** The metrics of a result, with the objectives even where the design does not list them. */
  static Map<String, Double> metricsOf(Search search, Result result) {
    Map<String, Double> all = new LinkedHashMap<>(result.metrics());
    for (Objective objective : search.objectives()) {
      all.computeIfAbsent(
          objective.metric().name(),
          name -> new Gauge(List.of(objective.metric()), false).read(result).values()[0]);
    }
    return all;
  }

  /** For programs: a row a design, with every parameter and metric. */
  Table inFull() {
    Table table = new Table(results.size());
    for (String name : results.getFirst().assembly().parameters().keySet()) {
      table.numbers(
          SweepCsv.heading(name),
          "",
          0,
          row -> results.get(row).assembly().parameters().getOrDefault(name, Double.NaN));
    }
    for (String name : metricsOf(search, results.getFirst()).keySet()) {
      table.numbers(
          name, "", 0, row -> metricsOf(search, results.get(row)).getOrDefault(name, Double.NaN));
    }
    return table;
  }

  /** For people: the objectives, and the values that reach them. */
  Table inBrief() {
    Table table = new Table(results.size());
    for (Objective objective : search.objectives()) {
      table.numbers(
          "", objective.metric().name(), 3, row -> objective.metric().value(results.get(row)));
    }
    for (Variable variable : search.space().variables()) {
      table.numbers(
          "", variable.title(), Table.BRIEF, row -> variable.valueIn(results.get(row).snapshot()));
    }
    return table;
  }

  /** Like the rows of a sweep. */
  void writeJson(Writer out) throws IOException {
    try (JsonWriter json = new JsonWriter(out)) {
      json.beginObject().beginArray("rows");
      for (Result result : results) {
        json.beginObject().numbers("parameters", result.assembly().parameters());
        json.numbers("metrics", metricsOf(search, result));
        if (result.mayOscillate()) {
          json.field("problem", Reading.OSCILLATION);
        }
        json.endObject();
      }
      json.endArray().field("evaluations", search.evaluations()).endObject();
    }
  }
}
