package org.vanatta.exchange.output;

import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import org.vanatta.analysis.metrics.Metrics;
import org.vanatta.analysis.study.sweep.Sweep;
import org.vanatta.analysis.study.sweep.SweepRow;

/** Streams the rows of a sweep: parameters, the model where there are several, metrics, problem. */
public final class SweepCsv {
  private static final String MODEL = "model";
  private static final String PROBLEM = "problem";

  private final Sweep sweep;
  private final CsvWriter csv;

  /** Writes the header. The caller flushes and closes the writer. */
  public SweepCsv(Sweep sweep, Writer out) throws IOException {
    this.sweep = sweep;
    csv = new CsvWriter(out);
    List<String> header = new ArrayList<>(sweep.names().stream().map(SweepCsv::heading).toList());
    if (sweep.models().size() > 1) {
      header.add(MODEL);
    }
    sweep.metrics().forEach(metric -> header.add(metric.name()));
    header.add(PROBLEM);
    csv.row(header);
  }

  /** The column of a parameter: its name, with a prefix if another column could have that. */
  public static String heading(String parameter) {
    boolean taken =
        List.of(MODEL, PROBLEM).contains(parameter) || Metrics.named(parameter).isPresent();
    return taken ? "parameters." + parameter : parameter;
  }

  /** Writes one row. A missing value leaves its cell empty. */
  public void write(SweepRow row) throws IOException {
    csv.numbers(row.parameters());
    if (sweep.models().size() > 1) {
      csv.text(sweep.model(row.index()).getLiteral());
    }
    csv.numbers(row.reading().values()).text(row.reading().remark()).endRow();
  }
}
