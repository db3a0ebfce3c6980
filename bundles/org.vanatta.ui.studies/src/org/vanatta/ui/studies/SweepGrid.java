package org.vanatta.ui.studies;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.ObjIntConsumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.TableItem;
import org.vanatta.analysis.Snapshot;
import org.vanatta.analysis.metrics.Metric;
import org.vanatta.analysis.study.sweep.Sweep;
import org.vanatta.analysis.study.sweep.SweepTable;
import org.vanatta.charts.Numerals;
import org.vanatta.ui.session.LatestJob;
import org.vanatta.ui.widgets.Look;

/** The rows of a sweep, best first. A header sorts them, and a double click applies one. */
final class SweepGrid {
  /** More rows than these make the native table slow, and nobody reads so far. */
  private static final int MOST_ROWS = 20_000;

  private static final int REMARK_CHARACTERS = 90;

  private final Table table;
  private final LatestJob sorter;
  private Optional<SweepTable> shown = Optional.empty();
  private List<String> titles = List.of();
  private int[] order = {};
  private double[] marked = {};

  SweepGrid(Composite parent, ObjIntConsumer<SweepTable> chosen) {
    table = new Table(parent, SWT.VIRTUAL | SWT.FULL_SELECTION);
    table.setHeaderVisible(true);
    table.setToolTipText("A double click or Enter applies a row");
    sorter = new LatestJob("Sorting a sweep", table);
    table.addListener(SWT.SetData, event -> fill((TableItem) event.item, event.index));
    table.addListener(
        SWT.DefaultSelection,
        event ->
            shown.ifPresent(
                rows -> chosen.accept(rows, order[table.indexOf((TableItem) event.item)])));
  }

  Control control() {
    return table;
  }

  /** Shows the rows; those with the values of the current design are bold. */
  void show(SweepTable rows, Snapshot current) {
    marked =
        rows.sweep().axes().stream()
            .mapToDouble(axis -> axis.variable().valueIfAny(current).orElse(Double.NaN))
            .toArray();
    Sweep sweep = rows.sweep();
    List<String> next = new ArrayList<>();
    sweep.axes().forEach(axis -> next.add(axis.variable().title()));
    sweep.metrics().forEach(metric -> next.add(metric.heading()));
    next.add(sweep.models().size() > 1 ? "Model" : "Remark");
    if (!next.equals(titles)) {
      titles = next;
      sorter.cancel();
      shown = Optional.empty();
      table.setItemCount(0);
      Stream.of(table.getColumns()).forEach(TableColumn::dispose);
      createColumns(sweep);
    }
    sort(rows);
  }

  private void createColumns(Sweep sweep) {
    int axes = sweep.axes().size();
    for (int i = 0; i < titles.size(); i++) {
      boolean numeric = i < titles.size() - 1;
      TableColumn column = new TableColumn(table, numeric ? SWT.TRAIL : SWT.LEAD);
      column.setText(titles.get(i));
      column.setWidth(
          Look.characters(
              table, numeric ? Math.max(8, titles.get(i).length() + 3) : REMARK_CHARACTERS));
      if (numeric) {
        column.setToolTipText(
            i < axes ? null : MetricPicker.explanation(sweep.metrics().get(i - axes)));
        column.addListener(SWT.Selection, event -> sortBy(column));
      }
    }
    // What the rows are ranked by must be in sight, however many parameters there are.
    table.setColumnOrder(
        IntStream.concat(
                IntStream.of(axes), IntStream.range(0, titles.size()).filter(i -> i != axes))
            .toArray());
    table.setSortColumn(table.getColumn(axes));
    table.setSortDirection(
        sweep.metrics().getFirst().better() == Metric.Better.LOWER ? SWT.UP : SWT.DOWN);
  }

  private void sortBy(TableColumn column) {
    boolean rising = table.getSortColumn() == column && table.getSortDirection() == SWT.UP;
    table.setSortColumn(column);
    table.setSortDirection(rising ? SWT.DOWN : SWT.UP);
    shown.ifPresent(this::sort);
  }

  /** Gaps come last either way, since NaN is the largest number to a comparator. */
  private void sort(SweepTable rows) {
    int column = table.indexOf(table.getSortColumn());
    int sign = table.getSortDirection() == SWT.UP ? 1 : -1;
    sorter.compute(
        progress -> {
          double[] keys =
              IntStream.range(0, rows.filled())
                  .mapToDouble(row -> sign * cell(rows, row, column))
                  .toArray();
          return IntStream.range(0, keys.length)
              .boxed()
              .sorted(Comparator.comparingDouble(row -> keys[row]))
              .limit(MOST_ROWS)
              .mapToInt(Integer::intValue)
              .toArray();
        },
        sorted -> {
          shown = Optional.of(rows);
          order = sorted;
          table.setItemCount(order.length);
          table.clearAll();
          String cut =
              rows.filled() > MOST_ROWS
                  ? String.format(Locale.ROOT, " (first %,d rows)", MOST_ROWS)
                  : "";
          table.getColumn(titles.size() - 1).setText(titles.getLast() + cut);
        },
        problem -> table.setItemCount(0));
  }

  private static double cell(SweepTable rows, int row, int column) {
    int axes = rows.sweep().axes().size();
    return column < axes ? rows.sweep().value(row, column) : rows.value(row, column - axes);
  }

  private void fill(TableItem item, int index) {
    shown.ifPresent(
        rows -> {
          int row = order[index];
          Sweep sweep = rows.sweep();
          for (int column = 0; column < titles.size() - 1; column++) {
            double value = cell(rows, row, column);
            item.setText(
                column,
                column < sweep.axes().size()
                    ? Numerals.significant(value, 9)
                    : Numerals.fixed(value, 3));
          }
          boolean current =
              IntStream.range(0, marked.length)
                  .allMatch(axis -> cell(rows, row, axis) == marked[axis]);
          item.setFont(current ? Look.font(table, 1, SWT.BOLD) : null);
          String model = sweep.models().size() > 1 ? sweep.model(row).getLiteral() + " " : "";
          item.setText(titles.size() - 1, (model + rows.remark(row)).strip());
        });
  }
}
