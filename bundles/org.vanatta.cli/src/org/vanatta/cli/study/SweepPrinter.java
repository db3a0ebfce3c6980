package org.vanatta.cli.study;

import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import org.vanatta.analysis.study.sweep.Bandwidth;
import org.vanatta.analysis.study.sweep.Sweep;
import org.vanatta.analysis.study.sweep.SweepRow;
import org.vanatta.cli.common.OutputOptions.Format;
import org.vanatta.cli.common.Table;
import org.vanatta.exchange.output.JsonWriter;
import org.vanatta.exchange.output.SweepCsv;
import org.vanatta.model.expression.Expression;

/** Writes the rows of a sweep as they come, and keeps none. */
sealed interface SweepPrinter {
  /** Writes what stands before the rows. */
  static SweepPrinter begin(Format format, Sweep sweep, Writer out) throws IOException {
    return switch (format) {
      case CSV -> new Csv(new SweepCsv(sweep, out));
      case JSON -> new Json(sweep, new JsonWriter(out)).begun();
      case TEXT -> Text.begin(sweep, out);
    };
  }

  void print(SweepRow row) throws IOException;

  /** Writes what stands after the rows. */
  void end(List<Bandwidth> bands, SweepTally tally) throws IOException;

  /** One table and nothing else. */
  record Csv(SweepCsv csv) implements SweepPrinter {
    @Override
    public void print(SweepRow row) throws IOException {
      csv.write(row);
    }

    @Override
    public void end(List<Bandwidth> bands, SweepTally tally) {}
  }

  /** A missing value is null, and its row has a problem. */
  record Json(Sweep sweep, JsonWriter json) implements SweepPrinter {
    Json begun() throws IOException {
      json.beginObject().beginArray("rows");
      return this;
    }

    @Override
    public void print(SweepRow row) throws IOException {
      json.beginObject();
      if (sweep.models().size() > 1) {
        json.field("model", sweep.model(row.index()).getLiteral());
      }
      json.beginObject("parameters");
      for (int i = 0; i < row.parameters().length; i++) {
        json.field(sweep.names().get(i), row.parameters()[i]);
      }
      json.endObject().beginObject("metrics");
      for (int i = 0; i < sweep.metrics().size(); i++) {
        json.field(sweep.metrics().get(i).name(), row.reading().values()[i]);
      }
      json.endObject();
      if (!row.reading().remark().isEmpty()) {
        json.field("problem", row.reading().remark());
      }
      json.endObject();
    }

    @Override
    public void end(List<Bandwidth> bands, SweepTally tally) throws IOException {
      json.endArray();
      if (!bands.isEmpty()) {
        json.beginArray("bandwidths");
        for (Bandwidth band : bands) {
          json.beginObject().field("metric", band.metric().name()).field("peakRow", band.row());
          json.field("lowHz", band.lowHz()).field("peakHz", band.peakHz());
          json.field("highHz", band.highHz()).field("widthHz", band.widthHz());
          json.field("fraction", band.fraction()).field("open", band.open()).endObject();
        }
        json.endArray();
      }
      json.texts("warnings", tally.warnings()).endObject().close();
    }
  }

  /** The headings set the widths, since later rows are not known yet. */
  record Text(Sweep sweep, Writer out, int[] widths) implements SweepPrinter {
    private static final int NARROWEST = 9;

    static Text begin(Sweep sweep, Writer out) throws IOException {
      List<String> headings = new ArrayList<>();
      sweep.axes().forEach(axis -> headings.add(axis.variable().title()));
      if (sweep.models().size() > 1) {
        headings.add("model");
      }
      sweep.metrics().forEach(metric -> headings.add(metric.name()));
      Text text =
          new Text(
              sweep,
              out,
              headings.stream().mapToInt(each -> Math.max(NARROWEST, each.length())).toArray());
      text.line(headings, "");
      return text;
    }

    @Override
    public void print(SweepRow row) throws IOException {
      List<String> cells = new ArrayList<>();
      for (int axis = 0; axis < sweep.axes().size(); axis++) {
        cells.add(Expression.of(sweep.value(row.index(), axis)).text());
      }
      if (sweep.models().size() > 1) {
        cells.add(sweep.model(row.index()).getLiteral());
      }
      for (double value : row.reading().values()) {
        cells.add(Table.rounded(value, 3));
      }
      line(cells, row.reading().remark());
    }

    private void line(List<String> cells, String remark) throws IOException {
      StringBuilder line = new StringBuilder();
      for (int i = 0; i < widths.length; i++) {
        line.repeat(' ', 2 + Math.max(0, widths[i] - cells.get(i).length())).append(cells.get(i));
      }
      out.write(
          line + (remark.isEmpty() ? "" : "  " + remark.replaceAll("\\p{Cntrl}", " ")) + "\n");
    }

    @Override
    public void end(List<Bandwidth> bands, SweepTally tally) throws IOException {
      out.write(tally.best().map(best -> "\n" + best + "\n").orElse(""));
      for (Bandwidth band : bands) {
        out.write(band.describe(sweep) + "\n");
      }
    }
  }
}
