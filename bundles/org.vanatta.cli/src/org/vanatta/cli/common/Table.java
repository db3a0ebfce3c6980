package org.vanatta.cli.common;

import java.io.IOException;
import java.io.Writer;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import org.vanatta.exchange.output.CsvWriter;
import org.vanatta.exchange.output.JsonWriter;
import org.vanatta.model.expression.Numbers;

/** Columns that print aligned for people, or as CSV. Cells are computed as they are written. */
public final class Table {
  /** In place of a number of decimals: six significant digits without trailing zeros. */
  public static final int BRIEF = -1;

  private sealed interface Column {
    String name();

    String heading();

    String shown(int row);
  }

  private record Figures(String name, String heading, int decimals, IntToDoubleFunction values)
      implements Column {
    @Override
    public String shown(int row) {
      return rounded(values.applyAsDouble(row), decimals);
    }
  }

  private record Words(String name, String heading, IntFunction<String> texts) implements Column {
    @Override
    public String shown(int row) {
      return texts.apply(row).replaceAll("\\p{Cntrl}", " ");
    }
  }

  private final int rows;
  private final List<Column> columns = new ArrayList<>();

  /** A table with this many rows. */
  public Table(int rows) {
    this.rows = rows;
  }

  /** A number for people. */
  public static String rounded(double value, int decimals) {
    if (!Double.isFinite(value)) {
      return "–";
    }
    return decimals == BRIEF
        ? Numbers.brief(value)
        : BigDecimal.valueOf(value).setScale(decimals, RoundingMode.HALF_UP).toPlainString();
  }

  /** Adds numbers. CSV has the name and full precision; text has the heading and the decimals. */
  public Table numbers(String name, String heading, int decimals, IntToDoubleFunction values) {
    columns.add(new Figures(name, heading, decimals, values));
    return this;
  }

  /** Adds text. */
  public Table texts(String name, String heading, IntFunction<String> texts) {
    columns.add(new Words(name, heading, texts));
    return this;
  }

  /** Writes CSV if that is the format, and otherwise text. */
  public void write(Writer out, OutputOptions.Format format) throws IOException {
    if (format == OutputOptions.Format.CSV) {
      writeCsv(out);
    } else {
      writeText(out);
    }
  }

  /** Writes an array with one object a row. */
  public void writeJson(JsonWriter json) throws IOException {
    json.beginArray();
    for (int row = 0; row < rows; row++) {
      json.beginObject();
      for (Column column : columns) {
        switch (column) {
          case Figures figures -> json.field(figures.name, figures.values.applyAsDouble(row));
          case Words words -> json.field(words.name, words.texts.apply(row));
        }
      }
      json.endObject();
    }
    json.endArray();
  }

  /** Writes the table by itself in any format. In JSON it is the one field of an object. */
  public void write(Writer out, OutputOptions.Format format, String field) throws IOException {
    if (format != OutputOptions.Format.JSON) {
      write(out, format);
      return;
    }
    try (JsonWriter json = new JsonWriter(out)) {
      writeJson(json.beginObject().name(field));
      json.endObject();
    }
  }

  private void writeCsv(Writer out) throws IOException {
    try (CsvWriter csv = new CsvWriter(out)) {
      csv.row(columns.stream().map(Column::name).toList());
      for (int row = 0; row < rows; row++) {
        for (Column column : columns) {
          switch (column) {
            case Figures figures -> csv.number(figures.values.applyAsDouble(row));
            case Words words -> csv.text(words.texts.apply(row));
          }
        }
        csv.endRow();
      }
    }
  }

  private void writeText(Writer out) throws IOException {
    int[] widths = columns.stream().mapToInt(column -> column.heading().length()).toArray();
    boolean headed = columns.stream().anyMatch(column -> !column.heading().isEmpty());
    for (int row = 0; row < rows; row++) {
      for (int i = 0; i < widths.length; i++) {
        widths[i] = Math.max(widths[i], columns.get(i).shown(row).length());
      }
    }
    for (int row = headed ? -1 : 0; row < rows; row++) {
      StringBuilder line = new StringBuilder();
      for (int i = 0; i < widths.length; i++) {
        Column column = columns.get(i);
        String cell = row < 0 ? column.heading() : column.shown(row);
        String padding = " ".repeat(widths[i] - cell.length());
        line.append("  ").append(column instanceof Words ? cell + padding : padding + cell);
      }
      out.write(line.toString().stripTrailing() + "\n");
    }
  }
}
