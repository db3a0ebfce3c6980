package org.vanatta.exchange.measured;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalDouble;
import org.vanatta.exchange.measured.MeasuredTable.Column;
import org.vanatta.exchange.text.FileNames;
import org.vanatta.model.design.Design;
import org.vanatta.model.design.DesignFactory;
import org.vanatta.model.design.MeasuredUnit;
import org.vanatta.model.design.Measurement;
import org.vanatta.model.evaluation.Scope;
import org.vanatta.model.expression.Row;
import org.vanatta.model.expression.Spelling;
import org.vanatta.model.expression.Unit;
import org.vanatta.model.io.FileException;

/**
 * A measurement that is ready to be added to a design.
 *
 * @param notices what the table holds and the measurement does not
 */
public record MeasurementImport(Measurement measurement, List<String> notices) {
  /**
   * Takes two columns of a table. The points come sorted, and the name is the file's.
   *
   * @throws FileException if a cell is no number, or the meaning of a column is not known
   */
  public static MeasurementImport of(
      MeasuredTable table, MeasurementChoice choice, MeasuredTable.Decimal decimal, Design design)
      throws FileException {
    check(table.file(), choice, design);
    List<String> notices = new ArrayList<>();
    char mark = table.mark(decimal, choice.axisColumn().index(), choice.valueColumn().index());
    List<Row> points = points(table, choice, mark, notices);
    points.sort(Comparator.comparingDouble(point -> point.get(0)));
    if (choice.axis().equals(Scope.FREQUENCY)
        && choice.axisUnit().isEmpty()
        && points.getFirst().get(0) < 1e5) {
      throw new FileException(
          table.file(),
          0,
          "the unit of the frequency is not known; put it in the header, as in 'frequency (GHz)', or give it (--axis-unit)");
    }
    if (choice.unit().orElseThrow() == MeasuredUnit.RELATIVE_DB) {
      notices.add("the level has no reference, so only the shape of the curve is compared");
    }
    Measurement measurement = DesignFactory.eINSTANCE.createMeasurement();
    measurement.setName(FileNames.stem(table.file()));
    measurement.setSource(FileNames.name(table.file()));
    measurement.setAxis(choice.axis());
    measurement.setAxisUnit(choice.axisUnit().isEmpty() ? null : choice.axisUnit());
    measurement.setUnit(choice.unit().orElseThrow());
    measurement.getPoints().addAll(points);
    new OtherColumns(table, choice, mark, design).apply(measurement, notices);
    return new MeasurementImport(measurement, notices);
  }

  private static void check(String file, MeasurementChoice choice, Design design)
      throws FileException {
    List<String> axes = MeasurementChoice.axesOf(design);
    String fault = "";
    if (choice.axisColumn().equals(choice.valueColumn())) {
      fault = "one column cannot be both what was varied and what was measured";
    } else if (choice.axis().isEmpty()) {
      fault =
          "it is not known what "
              + Spelling.quoted(choice.axisColumn().label())
              + " is; head it theta, frequency or a parameter's name, or give that (--axis)";
    } else if (!axes.contains(choice.axis())) {
      fault =
          "the design has no parameter "
              + Spelling.quoted(choice.axis())
              + Spelling.hint(choice.axis(), axes);
    } else if (Unit.named(choice.axisUnit()).isEmpty()) {
      fault =
          Spelling.quoted(choice.axisUnit())
              + " is no unit; put one such as GHz, cm or deg in the header, or give it (--axis-unit)";
    } else if (choice.unit().isEmpty()) {
      fault =
          "the unit of "
              + Spelling.quoted(choice.valueColumn().label())
              + " is not known; put it in the header, as in 'RCS (dBsm)', or give it (--unit)";
    }
    if (!fault.isEmpty()) {
      throw new FileException(file, 0, fault);
    }
  }

  private static List<Row> points(
      MeasuredTable table, MeasurementChoice choice, char mark, List<String> notices)
      throws FileException {
    int axis = choice.axisColumn().index();
    int value = choice.valueColumn().index();

    List<Sheet.Line> rows = new ArrayList<>(table.rows());
    int footer = 0;
    while (!Cell.isNumber(rows.getLast().cell(axis))) {
      footer = rows.removeLast().number();
    }
    List<Row> points = new ArrayList<>();
    List<Integer> gaps = new ArrayList<>();
    for (Sheet.Line row : rows) {
      if (table.overflows(row)) {
        throw new FileException(
            table.file(),
            row.number(),
            "the row has more cells than the header; with decimal commas, part the cells by semicolons");
      }
      if (Cell.isMissing(row.cell(axis)) || Cell.isMissing(row.cell(value))) {
        gaps.add(row.number());
        continue;
      }
      double measured = number(table, row, choice.valueColumn(), mark);
      if (measured < 0
          && List.of(MeasuredUnit.SQUARE_METRES, MeasuredUnit.BACKSCATTER)
              .contains(choice.unit().orElseThrow())) {
        throw new FileException(
            table.file(),
            row.number(),
            "a cross section is below 0; if it is in decibels, say so (--unit)");
      }
      points.add(Row.of(number(table, row, choice.axisColumn(), mark), measured));
    }
    if (table.doubtfulTitle() > 0) {
      notices.add("line " + table.doubtfulTitle() + ": this is taken as a title, and is left out");
    }
    if (!gaps.isEmpty()) {
      notices.add(
          "line "
              + gaps.getFirst()
              + ": rows without a value are left out, "
              + gaps.size()
              + " in all");
    }
    if (footer > 0) {
      notices.add("line " + footer + ": the text under the table is left out");
    }
    return points;
  }

  private static double number(MeasuredTable table, Sheet.Line row, Column column, char mark)
      throws FileException {
    String cell = row.cell(column.index());
    OptionalDouble value = Cell.value(cell, mark);
    String unit = Cell.unitOf(cell);
    if (value.isEmpty() || !column.heading().endsWith(unit)) {
      String fault =
          value.isEmpty()
              ? " is not a number with a decimal " + (mark == '.' ? "point" : "comma")
              : " has another unit than the first row";
      throw new FileException(
          table.file(),
          row.number(),
          Spelling.quoted(cell) + " in " + Spelling.quoted(column.label()) + fault);
    }
    return value.getAsDouble();
  }
}
