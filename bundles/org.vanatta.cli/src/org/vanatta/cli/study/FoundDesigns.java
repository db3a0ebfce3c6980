package org.vanatta.cli.study;

import java.io.IOException;
import java.io.Writer;
import java.util.List;
import org.vanatta.analysis.Result;
import org.vanatta.analysis.study.Reading;
import org.vanatta.analysis.study.Variable;
import org.vanatta.analysis.study.search.Objective;
import org.vanatta.analysis.study.search.Search;
import org.vanatta.cli.common.Table;
import org.vanatta.exchange.output.JsonWriter;
import org.vanatta.exchange.output.SweepCsv;

/** The designs that a search has found, solved, in the order of its candidates. */
record FoundDesigns(Search search, List<Result> results) {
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
    for (String name : results.getFirst().metrics().keySet()) {
      table.numbers(name, "", 0, row -> results.get(row).metrics().getOrDefault(name, Double.NaN));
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
        json.numbers("metrics", result.metrics());
        if (result.mayOscillate()) {
          json.field("problem", Reading.OSCILLATION);
        }
        json.endObject();
      }
      json.endArray().field("evaluations", search.evaluations()).endObject();
    }
  }
}
