package org.vanatta.ui.studies;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.IntConsumer;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.TableEditor;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.swt.widgets.Text;
import org.vanatta.analysis.study.Studies;
import org.vanatta.analysis.study.Variable;
import org.vanatta.model.design.Variation;
import org.vanatta.ui.widgets.Look;
import org.vanatta.ui.widgets.TextField;

/** Everything that a study can vary: a tick varies it, and its range is edited in place. */
final class VariationTable {
  /** A name and its range, which is absent while it is not varied. */
  record Row(String name, Optional<String> range) {}

  private static final int TICK_IN_CHARACTERS = 3;

  private final Table table;
  private final IntConsumer widthNeeded;
  private final TableEditor editor;
  private final Consumer<Row> changed;
  private List<Row> rows = List.of();

  /**
   * Makes the table.
   *
   * @param changed hears a row as the user wants it; an empty text asks for a suggested range
   * @param widthNeeded hears the width at which all rows can be read
   */
  VariationTable(
      Composite parent,
      String rangeTitle,
      String help,
      Consumer<Row> changed,
      IntConsumer widthNeeded) {
    this.widthNeeded = widthNeeded;
    this.changed = changed;
    table = Controls.table(parent, SWT.CHECK | SWT.SINGLE);
    GridDataFactory.fillDefaults().grab(true, true).hint(0, 0).applyTo(table.getParent());
    Controls.column(table, "Vary", SWT.LEAD, 12);
    Controls.column(table, rangeTitle, SWT.LEAD, 12).setToolTipText(help);
    editor = new TableEditor(table);
    editor.grabHorizontal = true;
    table.addListener(SWT.Selection, this::ticked);
    table.addListener(SWT.DefaultSelection, event -> edit(table.indexOf((TableItem) event.item)));
    table.addListener(SWT.MouseUp, this::clicked);
    table.addListener(
        SWT.KeyDown,
        event -> {
          if (event.keyCode == SWT.F2) {
            edit(table.getSelectionIndex());
          }
        });
  }

  /** The rows of a design's names, and of any others that the variations mention. */
  static List<Row> rows(List<String> names, List<Variation> variations) {
    Map<String, Optional<String>> ranges = new LinkedHashMap<>();
    names.forEach(name -> ranges.put(name, Optional.empty()));
    variations.forEach(
        each -> ranges.put(Variable.nameOf(each), Optional.of(Variable.rangeOf(each))));
    return ranges.entrySet().stream()
        .map(entry -> new Row(entry.getKey(), entry.getValue()))
        .toList();
  }

  /** Brings variations into line with a changed row. */
  static void apply(Row row, List<Variation> variations, UnaryOperator<String> suggestion) {
    Optional<Variation> present =
        variations.stream().filter(each -> Variable.nameOf(each).equals(row.name())).findFirst();
    if (row.range().isEmpty()) {
      present.ifPresent(variations::remove);
      return;
    }
    String range =
        row.range().filter(text -> !text.isEmpty()).orElseGet(() -> suggestion.apply(row.name()));
    present.ifPresentOrElse(
        variation -> variation.setRange(range),
        () -> variations.add(Studies.variation(row.name(), range)));
  }

  void show(List<Row> next) {
    if (!next.stream().map(Row::name).toList().equals(rows.stream().map(Row::name).toList())) {
      closeEditor();
      table.deselectAll();
    }
    rows = next;
    table.setItemCount(rows.size());
    boolean ticksMoved = false;
    for (int i = 0; i < rows.size(); i++) {
      Optional<String> range = rows.get(i).range();
      ticksMoved |= range.isPresent() != table.getItem(i).getChecked();
      table.getItem(i).setChecked(range.isPresent());
      table
          .getItem(i)
          .setText(
              new String[] {
                rows.get(i).name(), range.map(text -> text.isEmpty() ? "its own" : text).orElse("")
              });
    }
    if (ticksMoved) {
      Stream.of(table.getItems())
          .filter(TableItem::getChecked)
          .toList()
          .reversed()
          .forEach(table::showItem);
    }
    int names = Controls.neededWidth(table, 0, 8) + Look.characters(table, TICK_IN_CHARACTERS);
    Controls.setWidth(table.getColumn(0), names);
    widthNeeded.accept(names + Controls.neededWidth(table, 1, 14) + Look.characters(table, 2));
  }

  private void ticked(Event event) {
    if (event.detail == SWT.CHECK && event.item instanceof TableItem item) {
      String name = rows.get(table.indexOf(item)).name();
      changed.accept(new Row(name, item.getChecked() ? Optional.of("") : Optional.empty()));
    }
  }

  private void clicked(Event event) {
    if (event.button == 1
        && table.getItem(new Point(event.x, event.y)) instanceof TableItem item
        && item.getBounds(1).contains(event.x, event.y)) {
      edit(table.indexOf(item));
    }
  }

  private void edit(int index) {
    closeEditor();
    if (index < 0) {
      return;
    }
    Row row = rows.get(index);
    TextField field =
        new TextField(
            table,
            SWT.SINGLE,
            text -> changed.accept(new Row(row.name(), Optional.of(text.strip()))));
    field.explain(row.name(), table.getColumn(1).getToolTipText());
    field.setText(row.range().orElse(""));
    Text text = field.control();
    Runnable close = () -> table.getDisplay().asyncExec(text::dispose);
    text.addListener(SWT.FocusOut, event -> close.run());
    text.addListener(
        SWT.KeyDown,
        event -> {
          if (event.character == SWT.CR || event.character == SWT.ESC) {
            field.commit();
            table.setFocus();
            close.run();
          }
        });
    editor.setEditor(text, table.getItem(index), 1);
    text.selectAll();
    text.setFocus();
  }

  private void closeEditor() {
    if (editor.getEditor() instanceof Control open) {
      open.dispose();
    }
  }
}
