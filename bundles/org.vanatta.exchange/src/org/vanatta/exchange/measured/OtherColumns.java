package org.vanatta.exchange.measured;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.vanatta.analysis.measurement.MeasuredAxis;
import org.vanatta.exchange.measured.MeasuredTable.Column;
import org.vanatta.model.design.Design;
import org.vanatta.model.design.Measurement;
import org.vanatta.model.evaluation.InvalidDesignException;
import org.vanatta.model.evaluation.Scope;
import org.vanatta.model.expression.Expression;
import org.vanatta.model.expression.ExpressionException;
import org.vanatta.model.expression.Kind;
import org.vanatta.model.expression.Spelling;
import org.vanatta.model.expression.Unit;
import org.vanatta.model.io.FileException;

/**
 * The columns beside the two of a measurement that say under which conditions it was taken: the
 * angle, the frequency or a parameter.
 *
 * @param mark the decimal mark
 */
record OtherColumns(MeasuredTable table, MeasurementChoice choice, char mark, Design design) {
  /** Values that agree so closely are the same to an instrument. */
  private static final double ALIKE = 1e-3;

  /** Gives a measurement its fixed angle, and says where the design is in other conditions. */
  void apply(Measurement measurement, List<String> notices) throws FileException {
    List<String> axes = MeasurementChoice.axesOf(design);
    for (Column column : table.columns()) {
      Heading heading = new Heading(column.heading());
      String name = heading.condition(axes);
      if (name.isEmpty()
          || name.equals(choice.axis())
          || column.equals(choice.axisColumn())
          || column.equals(choice.valueColumn())) {
        continue;
      }
      if (column.varies()) {
        refuseGrid(column);
      } else {
        valueOf(column, heading.unitOf(name))
            .ifPresent(value -> take(name, value, measurement, notices));
      }
    }
  }

  private void take(String name, Expression value, Measurement measurement, List<String> notices) {
    if (name.equals(MeasuredAxis.THETA)) {
      measurement.setTheta(value);
    } else if (differsFromDesign(name, value)) {
      notices.add(
          "it was measured at "
              + name
              + " = "
              + value
              + ", and is compared with the design at another; set the "
              + name
              + " to that");
    }
  }

  /** A column that only follows the axis, as a tied parameter does, makes no grid. */
  private void refuseGrid(Column column) throws FileException {
    Map<String, String> byPlace = new HashMap<>();
    for (Sheet.Line row : table.rows()) {
      String place = row.cell(choice.axisColumn().index());
      String cell = row.cell(column.index());
      if (Cell.isNumber(place)
          && Cell.isNumber(cell)
          && !byPlace.computeIfAbsent(place, first -> cell).equals(cell)) {
        throw new FileException(
            table.file(),
            row.number(),
            "both "
                + Spelling.quoted(choice.axisColumn().label())
                + " and "
                + Spelling.quoted(column.label())
                + " are varied; save one curve a file");
      }
    }
  }

  private Optional<Expression> valueOf(Column column, String symbol) {
    for (Sheet.Line row : table.rows()) {
      String cell = row.cell(column.index());
      OptionalDouble value =
          Cell.value(cell, Cell.provenMark(cell) == 0 ? mark : Cell.provenMark(cell));
      if (value.isPresent()) {
        return Unit.named(symbol).map(unit -> Expression.of(value.getAsDouble(), unit));
      }
    }
    return Optional.empty();
  }

  private boolean differsFromDesign(String name, Expression value) {
    Scope scope = new Scope(design);
    try {
      double own = Kind.ANY.bare(scope.valueOf(name), scope);
      return Math.abs(Kind.ANY.bare(value.evaluate(scope), scope) - own) > ALIKE * Math.abs(own);
    } catch (InvalidDesignException | ExpressionException toldByValidation) {
      return false;
    }
  }
}
