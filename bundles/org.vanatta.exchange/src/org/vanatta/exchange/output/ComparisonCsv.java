package org.vanatta.exchange.output;

import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import org.vanatta.analysis.compare.Comparison;
import org.vanatta.analysis.compare.Difference;
import org.vanatta.analysis.compare.MetricRow;
import org.vanatta.analysis.compare.Value;

/** A comparison as one table: a column for each design, a row for each difference and metric. */
public final class ComparisonCsv {
  private ComparisonCsv() {}

  /** Writes the differences, the metrics, their changes from the first design, and the errors. */
  public static void write(Comparison comparison, Writer out) throws IOException {
    try (CsvWriter csv = new CsvWriter(out)) {
      csv.text("kind").text("what").text("unit");
      for (String label : comparison.labels()) {
        csv.text(label);
      }
      csv.text("best").endRow();
      for (Difference difference : comparison.diff().differences()) {
        write(difference, csv);
      }
      for (MetricRow row : comparison.metrics()) {
        writeValues(row, comparison.labels(), csv);
      }
      for (MetricRow row : comparison.metrics()) {
        csv.text("change").text(row.metric().name()).text(row.metric().unit());
        for (int design = 0; design < row.values().size(); design++) {
          csv.number(row.change(design).orElse(Double.NaN));
        }
        csv.text("").endRow();
      }
      writeProblems(comparison, csv);
    }
  }

  private static void write(Difference difference, CsvWriter csv) throws IOException {
    boolean numeric = difference.isNumeric();
    csv.text("difference").text(difference.what()).text(difference.unit());
    for (Value value : difference.values()) {
      if (numeric) {
        csv.number(value.number().orElse(Double.NaN));
      } else {
        csv.text(value.present() ? value.text() : "");
      }
    }
    csv.text("").endRow();
  }

  private static void writeValues(MetricRow row, List<String> labels, CsvWriter csv)
      throws IOException {
    csv.text("metric").text(row.metric().name()).text(row.metric().unit());
    List<String> best = new ArrayList<>();
    for (int design = 0; design < labels.size(); design++) {
      csv.number(row.values().get(design).orElse(Double.NaN));
      if (row.isBest(design)) {
        best.add(labels.get(design));
      }
    }
    csv.text(String.join(" and ", best)).endRow();
  }

  private static void writeProblems(Comparison comparison, CsvWriter csv) throws IOException {
    if (comparison.variants().stream().anyMatch(variant -> !variant.problems().isEmpty())) {
      csv.text("problem").text("").text("");
      for (var variant : comparison.variants()) {
        csv.text(variant.problems().stream().findFirst().map(each -> each.message()).orElse(""));
      }
      csv.text("").endRow();
    }
  }
}
