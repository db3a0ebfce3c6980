package org.vanatta.exchange.measured;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.vanatta.analysis.measurement.MeasuredAxis;
import org.vanatta.exchange.measured.MeasuredTable.Column;
import org.vanatta.model.design.Design;
import org.vanatta.model.design.MeasuredUnit;
import org.vanatta.model.evaluation.Places;
import org.vanatta.model.evaluation.Scope;

/**
 * Which columns of a table are a measurement, and what they mean.
 *
 * @param axis what was varied: theta, frequency or a parameter; empty text while that is not known
 * @param axisUnit its unit, or empty text for a bare number
 * @param unit what was measured; empty while that is not known
 */
public record MeasurementChoice(
    Column axisColumn,
    Column valueColumn,
    String axis,
    String axisUnit,
    Optional<MeasuredUnit> unit) {

  /** What can have been varied in a measurement of a design. */
  public static List<String> axesOf(Design design) {
    List<String> axes = new ArrayList<>(List.of(MeasuredAxis.THETA, Scope.FREQUENCY));
    design.getParameters().forEach(parameter -> axes.add(Places.nameOf(parameter)));
    return axes;
  }

  /** The columns that the headings suggest, or else the first two. */
  public static MeasurementChoice suggested(MeasuredTable table, Design design) {
    List<String> axes = axesOf(design);
    List<Column> columns = table.columns();
    Column axis =
        Collections.min(
            columns,
            Comparator.comparing((Column column) -> !column.varies())
                .thenComparing(column -> new Heading(column.heading()).isValue())
                .thenComparing(column -> new Heading(column.heading()).axis(axes).isEmpty()));
    Column value =
        Collections.min(
            columns.stream().filter(column -> column != axis).toList(),
            Comparator.comparing((Column column) -> new Heading(column.heading()).isUncertainty())
                .thenComparing(MeasurementChoice::rankAsValue)
                .thenComparing(column -> !column.varies())
                .thenComparing(column -> column.index() < axis.index()));
    return of(axis, value, design);
  }

  /** These columns, with the meaning that their headings give. */
  public static MeasurementChoice of(Column axisColumn, Column valueColumn, Design design) {
    Heading heading = new Heading(axisColumn.heading());
    String axis = heading.axis(axesOf(design));
    return new MeasurementChoice(
        axisColumn,
        valueColumn,
        axis,
        heading.unitOf(axis),
        new Heading(valueColumn.heading()).unitOfValue());
  }

  /** An absolute cross section is preferred to a relative level, and that to a bare name. */
  private static int rankAsValue(Column column) {
    Heading heading = new Heading(column.heading());
    return heading.unitOfValue().map(MeasuredUnit::getValue).orElse(heading.isValue() ? 10 : 11);
  }

  /** Whether another column could as well be what was measured, as a second polarisation can. */
  public boolean hasRival(MeasuredTable table) {
    return unit.isPresent()
        && table.columns().stream()
            .filter(
                column ->
                    !column.equals(valueColumn) && !column.equals(axisColumn) && column.varies())
            .map(column -> new Heading(column.heading()))
            .anyMatch(heading -> !heading.isUncertainty() && heading.unitOfValue().equals(unit));
  }

  public MeasurementChoice withAxis(String name, String symbol) {
    return new MeasurementChoice(axisColumn, valueColumn, name, symbol, unit);
  }

  public MeasurementChoice withUnit(MeasuredUnit measured) {
    return new MeasurementChoice(axisColumn, valueColumn, axis, axisUnit, Optional.of(measured));
  }
}
