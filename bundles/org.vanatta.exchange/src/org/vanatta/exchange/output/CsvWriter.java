package org.vanatta.exchange.output;

import java.io.Closeable;
import java.io.Flushable;
import java.io.IOException;
import java.io.Writer;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVPrinter;

/**
 * Streams a table as CSV. A number that is not finite leaves its cell empty. Closing flushes and
 * leaves the writer open.
 */
public final class CsvWriter implements Closeable, Flushable {
  private static final Pattern FORMULA = Pattern.compile("[\\t\\r\\n]|\\s*[=+\\-@]");
  private static final Pattern NUMBER = Pattern.compile("[+-]?\\d+(\\.\\d+)?([eE][+-]?\\d+)?");

  private final CSVPrinter printer;

  /** Writes to a stream of characters. */
  public CsvWriter(Writer out) throws IOException {
    printer = new CSVPrinter(out, CSVFormat.RFC4180.builder().setRecordSeparator('\n').get());
  }

  /** A text cell. One that a spreadsheet would run as a formula gets an apostrophe in front. */
  public CsvWriter text(String text) throws IOException {
    boolean formula = FORMULA.matcher(text).lookingAt() && !NUMBER.matcher(text).matches();
    printer.print(formula ? "'" + text : text);
    return this;
  }

  public CsvWriter number(double value) throws IOException {
    printer.print(Double.isFinite(value) ? PlainNumber.of(value) : null);
    return this;
  }

  /** A level in decibels; an exact null is {@link PlainNumber#FLOOR_DB}. */
  public CsvWriter decibels(double level) throws IOException {
    return number(PlainNumber.floored(level));
  }

  public CsvWriter numbers(double... values) throws IOException {
    for (double value : values) {
      number(value);
    }
    return this;
  }

  /** A whole row of texts, such as the header. */
  public CsvWriter row(Iterable<String> texts) throws IOException {
    for (String text : texts) {
      text(text);
    }
    return endRow();
  }

  public CsvWriter endRow() throws IOException {
    printer.println();
    return this;
  }

  @Override
  public void flush() throws IOException {
    printer.flush();
  }

  @Override
  public void close() throws IOException {
    flush();
  }
}
