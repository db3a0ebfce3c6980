package org.vanatta.exchange.measured;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.vanatta.model.io.FileException;

/**
 * The rows of a text file that are not empty, split at the separator that yields most numbers.
 *
 * @param separator a space stands for any run of white space
 */
record Sheet(char separator, List<Sheet.Line> lines) {
  static final int MAX_ROWS = 100_000;
  private static final int MAX_CELLS = 2_000_000;
  private static final int MAX_COLUMNS = 1000;
  private static final int SAMPLE = 50_000;
  private static final String SEPARATORS = ";\t,| ";

  /** One row, with the line of the file that it ends on. */
  record Line(int number, List<String> cells) {
    String cell(int column) {
      return column < cells.size() ? cells.get(column) : "";
    }

    /** The columns that hold a number. */
    BitSet numeric() {
      BitSet columns = new BitSet();
      for (int column = 0; column < cells.size(); column++) {
        columns.set(column, Cell.isNumber(cells.get(column)));
      }
      return columns;
    }
  }

  static Sheet of(String text, String file) throws FileException {
    String sample = text.substring(0, Math.min(SAMPLE, text.length()));
    char best = ',';
    double most = 0;
    for (char separator : SEPARATORS.toCharArray()) {
      double score = split(sample, separator, file).stream().mapToDouble(Sheet::score).sum();
      if (score > most) {
        most = score;
        best = separator;
      }
    }
    List<Line> lines = split(text, best, file);
    for (Line line : lines) {
      if (line.cells.size() > MAX_COLUMNS
          && line.cells.stream().skip(MAX_COLUMNS).anyMatch(Cell::isNumber)) {
        throw new FileException(
            file,
            line.number,
            "the table is over the limit of " + MAX_COLUMNS + " columns; give each point a row");
      }
    }
    return new Sheet(best, lines);
  }

  /** The share of numbers among a row's cells. */
  private static double score(Line line) {
    int numbers = line.numeric().cardinality();
    return numbers < 2
        ? 0
        : (double) numbers / line.cells().stream().filter(cell -> !cell.isEmpty()).count();
  }

  private static List<Line> split(String text, char separator, String file) throws FileException {
    String even =
        separator == ' ' ? text.replaceAll("[ \\t]+", " ").replaceAll("(?m)^ | $", "") : text;
    if (even.chars().filter(c -> c == separator || c == '\n').count() > MAX_CELLS) {
      throw new FileException(file, 0, "the table is over the limit of " + MAX_CELLS + " cells");
    }
    CSVFormat format =
        CSVFormat.DEFAULT
            .builder()
            .setDelimiter(separator)
            .setLenientEof(true)
            .setTrailingData(true)
            .setIgnoreSurroundingSpaces(separator == ',' || separator == ';')
            .get();
    List<Line> lines = new ArrayList<>();
    try (CSVParser parser = CSVParser.parse(even, format)) {
      for (CSVRecord row : parser) {
        List<String> cells = row.stream().map(Cell::cleaned).toList();
        if (cells.stream().anyMatch(cell -> !cell.isEmpty())) {
          lines.add(new Line((int) parser.getCurrentLineNumber(), cells));
        }
        if (lines.size() > MAX_ROWS) {
          throw new FileException(file, 0, "the table is over the limit of " + MAX_ROWS + " rows");
        }
      }
    } catch (FileException e) {
      throw e;
    } catch (IOException | UncheckedIOException e) {
      throw new FileException(file, 0, "this is not a table: " + e.getMessage());
    }
    return lines;
  }
}
