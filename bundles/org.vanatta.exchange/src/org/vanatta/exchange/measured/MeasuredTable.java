package org.vanatta.exchange.measured;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.vanatta.model.io.FileException;
import org.vanatta.model.io.TextFile;

/** A table of numbers with its header, found in a file that may also hold titles and comments. */
public final class MeasuredTable {
  /** The decimal mark: as the numbers show it, or as the user says. */
  public enum Decimal {
    AUTOMATIC,
    POINT,
    COMMA
  }

  /**
   * A column of numbers.
   *
   * @param index its place in the file, from 0
   * @param heading with its unit, or empty text
   * @param varies whether its values differ
   */
  public record Column(int index, String heading, boolean varies) {
    /** What to call it. */
    public String label() {
      return heading.isEmpty() ? "column " + (index + 1) : heading;
    }
  }

  private static final Pattern UNIT =
      Pattern.compile(
          "(?i)|-|[(\\[].*[)\\]]|°|deg\\w*|grad|rad|[kmg]?hz|db.*|m\\^?[2²]|[µumc]?m|λ|ohms?|Ω");

  private final String file;
  private final Sheet sheet;
  private final BitSet numeric;
  private final List<Sheet.Line> header = new ArrayList<>();
  private final List<Sheet.Line> rows = new ArrayList<>();

  private MeasuredTable(String text, String file) throws FileException {
    this.file = file;
    sheet = Sheet.of(text, file);
    numeric = usualColumns();
    List<Sheet.Line> lines = sheet.lines();
    int start = 0;
    while (!isFull(lines.get(start))) {
      start++;
    }
    int heading = start - 1;
    while (heading >= 0 && !isHeading(lines.get(heading))) {
      heading--;
    }
    if (heading >= 0) {
      boolean units = lines.get(heading).cells().stream().allMatch(UNIT.asMatchPredicate());
      int names = units && heading > 0 && isHeading(lines.get(heading - 1)) ? heading - 1 : heading;
      header.addAll(lines.subList(names, heading + 1));
      start = heading + 1;
    }
    lines.stream()
        .skip(start)
        .filter(
            line ->
                !isComment(line)
                    && header.stream().noneMatch(own -> own.cells().equals(line.cells())))
        .forEach(rows::add);
    for (Sheet.Line row : rows) {
      for (int column = 0; column < row.cells().size(); column++) {
        if (!numeric.get(column)
            && Cell.isBookkeeping(row.cell(column))
            && new Heading(headingOf(column)).isValue()) {
          throw bookkeeping(row);
        }
      }
    }
  }

  /** Reads a file in any usual encoding. */
  public static MeasuredTable read(Path file) throws FileException {
    return parse(TextFile.read(file), file.toString());
  }

  /** Reads the text of a file. Messages call it by the given name. */
  public static MeasuredTable parse(String text, String file) throws FileException {
    return new MeasuredTable(text, file);
  }

  public String file() {
    return file;
  }

  /** The columns that hold numbers; there are at least two. */
  public List<Column> columns() {
    return numeric.stream().mapToObj(this::column).toList();
  }

  /** The line just above a table without a header, which may be a spoilt row; or 0. */
  int doubtfulTitle() {
    int first = sheet.lines().indexOf(rows.getFirst());
    return header.isEmpty()
            && first > 0
            && sheet.lines().get(first - 1).numeric().intersects(numeric)
        ? sheet.lines().get(first - 1).number()
        : 0;
  }

  List<Sheet.Line> rows() {
    return rows;
  }

  /** Whether a row has more cells than the header, as unquoted decimal commas make it. */
  boolean overflows(Sheet.Line row) {
    return sheet.separator() == ','
        && !header.isEmpty()
        && row.numeric().length() > header.getFirst().cells().size();
  }

  /** The decimal mark of these columns. */
  char mark(Decimal given, int... columns) throws FileException {
    if (given != Decimal.AUTOMATIC) {
      return given == Decimal.COMMA ? ',' : '.';
    }
    Sheet.Line doubtful = null;
    for (Sheet.Line row : rows) {
      for (int column : columns) {
        String cell = row.cell(column);
        if (Cell.provenMark(cell) != 0) {
          return Cell.provenMark(cell);
        }
        doubtful = doubtful == null && Cell.isNumber(cell) && cell.contains(",") ? row : doubtful;
      }
    }
    if (doubtful != null && sheet.separator() != ';') {
      throw new FileException(
          file,
          doubtful.number(),
          "a comma before three digits may be a decimal comma or group thousands; say which the"
              + " decimal mark is (--decimal)");
    }
    return doubtful == null ? '.' : ',';
  }

  private String headingOf(int index) {
    return header.stream()
        .map(line -> line.cell(index + shiftOf(line)).replaceFirst("^[#%!] ?", ""))
        .collect(Collectors.joining(" "));
  }

  private Column column(int index) {
    List<String> cells = rows.stream().map(row -> row.cell(index)).filter(Cell::isNumber).toList();
    String heading = headingOf(index) + " " + Cell.unitOf(cells.getFirst());
    boolean varies = cells.stream().anyMatch(cell -> !cell.equals(cells.getFirst()));
    return new Column(index, heading.strip(), varies);
  }

  /** In a file parted by spaces, the sign that makes the header a comment is a cell of its own. */
  private int shiftOf(Sheet.Line heading) {
    return sheet.separator() == ' ' && heading.cell(0).matches("[#%!]") ? 1 : 0;
  }

  private BitSet usualColumns() throws FileException {
    Map<BitSet, Integer> counts = new LinkedHashMap<>();
    for (Sheet.Line line : sheet.lines()) {
      BitSet columns = line.numeric();
      if (columns.cardinality() >= 2 && !isComment(line)) {
        counts.put(columns, counts.getOrDefault(columns, 0) + 1);
      }
    }
    if (counts.isEmpty()) {
      for (Sheet.Line line : sheet.lines()) {
        if (line.cells().stream().anyMatch(Cell::isBookkeeping)) {
          throw bookkeeping(line);
        }
      }
      throw new FileException(
          file, 0, "no row has two numbers; the table needs what was varied and what was measured");
    }
    return Collections.max(counts.entrySet(), Map.Entry.comparingByValue()).getKey();
  }

  private FileException bookkeeping(Sheet.Line line) {
    return new FileException(
        file,
        line.number(),
        "a negative number needs a minus sign in front, not brackets or a sign behind");
  }

  private boolean isFull(Sheet.Line line) {
    return !isComment(line)
        && numeric.stream().allMatch(column -> Cell.isNumber(line.cell(column)));
  }

  /** It has words, and no number, over at least two of the columns. */
  private boolean isHeading(Sheet.Line line) {
    return !line.numeric().intersects(numeric)
        && numeric.stream().filter(column -> !Cell.isMissing(line.cell(column))).count() >= 2;
  }

  private static boolean isComment(Sheet.Line line) {
    return !Cell.isMissing(line.cell(0)) && line.cell(0).matches("([#%!]|//).*");
  }
}
