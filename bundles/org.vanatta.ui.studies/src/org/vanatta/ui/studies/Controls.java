package org.vanatta.ui.studies;

import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import java.util.function.IntSupplier;
import java.util.function.LongConsumer;
import java.util.stream.Stream;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.dialogs.IInputValidator;
import org.eclipse.jface.dialogs.InputDialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.TableColumnLayout;
import org.eclipse.jface.viewers.ColumnPixelData;
import org.eclipse.jface.viewers.ColumnWeightData;
import org.eclipse.jface.window.Window;
import org.eclipse.swt.SWT;
import org.eclipse.swt.accessibility.AccessibleListener;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.TableItem;
import org.vanatta.analysis.metrics.Metric;
import org.vanatta.analysis.metrics.Metrics;
import org.vanatta.ui.widgets.Actions;
import org.vanatta.ui.widgets.Look;
import org.vanatta.ui.widgets.TextField;

/** The small controls that the three views share. */
final class Controls {
  private Controls() {}

  /** A drop-down list for a {@link ComboRow}, so many characters wide where there is room. */
  static Combo combo(Composite parent, String name, int characters) {
    Combo combo = new Combo(parent, SWT.READ_ONLY);
    combo.setToolTipText(name);
    combo
        .getAccessible()
        .addAccessibleListener(AccessibleListener.getNameAdapter(e -> e.result = name));
    combo.addListener(SWT.Selection, event -> parent.layout());
    combo.setLayoutData(Look.characters(combo, characters));
    return combo;
  }

  /** Leaves a list alone that has these items, since setting them would close it. */
  static void select(Combo combo, List<String> items, int index) {
    if (!List.of(combo.getItems()).equals(items)) {
      combo.setItems(items.toArray(String[]::new));
    }
    if (index < 0) {
      combo.deselectAll();
    } else {
      combo.select(index);
    }
    combo.getParent().layout();
  }

  static Button button(Composite parent, String text, String tip, Runnable action) {
    Button button = new Button(parent, SWT.PUSH);
    button.setText(text);
    button.setToolTipText(tip);
    button.addListener(SWT.Selection, event -> action.run());
    return button;
  }

  /** An entry of a menu that shows a whole number and asks for another. */
  static IAction number(
      Shell shell, String name, long value, long min, long max, LongConsumer accept) {
    String range = "Enter a whole number from " + min + " to " + max + ".";
    IInputValidator validator =
        text -> {
          String digits = String.valueOf(text).strip();
          return digits.matches("\\d{1,18}")
                  && Long.parseLong(digits) >= min
                  && Long.parseLong(digits) <= max
              ? null
              : range;
        };
    return Actions.of(
        name + ": " + value + "…",
        () -> {
          InputDialog dialog =
              new InputDialog(shell, name, name + ":", Long.toString(value), validator);
          if (dialog.open() == Window.OK) {
            accept.accept(Long.parseLong(dialog.getValue().strip()));
          }
        });
  }

  /** A field for requirements, with semicolons between them. */
  static TextField requirements(Composite parent, Consumer<List<String>> accept) {
    TextField field =
        new TextField(
            parent,
            SWT.BORDER | SWT.SINGLE,
            text ->
                accept.accept(
                    Stream.of(text.split(";|,(?=\\s*\\p{L})"))
                        .map(String::strip)
                        .filter(each -> !each.isEmpty())
                        .toList()));
    field.control().setMessage("Require, as in worstCase>=2");
    field.explain(
        "Requirements",
        "Conditions on metrics, with semicolons between them: backscatterMin>=2.5; loopGain<1\nMetrics: "
            + String.join(", ", Metrics.all().stream().map(Metric::name).toList()));
    GridDataFactory.fillDefaults().grab(true, false).hint(0, SWT.DEFAULT).applyTo(field.control());
    return field;
  }

  /** A table whose columns share its width by their weights. */
  static TableColumn column(Table table, String title, int style, int weight) {
    TableColumn column = new TableColumn(table, style);
    column.setText(title);
    ((TableColumnLayout) table.getParent().getLayout())
        .setColumnData(column, new ColumnWeightData(weight, 40));
    return column;
  }

  /** A column of numbers that keeps its width. */
  static void numberColumn(Table table, String title, int characters) {
    setWidth(column(table, title, SWT.TRAIL, 0), Look.characters(table, characters));
  }

  static void setWidth(TableColumn column, int width) {
    Composite holder = column.getParent().getParent();
    ((TableColumnLayout) holder.getLayout()).setColumnData(column, new ColumnPixelData(width));
    holder.layout();
  }

  /** The width at which every cell of a column can be read, and at least so many characters. */
  static int neededWidth(Table table, int column, int characters) {
    GC gc = new GC(table);
    int widest =
        Stream.of(table.getItems())
            .mapToInt(item -> gc.stringExtent(item.getText(column)).x)
            .max()
            .orElse(0);
    gc.dispose();
    return Math.max(Look.characters(table, characters), widest + Look.characters(table, 2));
  }

  /** A table with headers, in a holder that lays out its columns. */
  static Table table(Composite parent, int style) {
    Composite holder = new Composite(parent, SWT.NONE);
    holder.setLayout(new TableColumnLayout());
    Table table = new Table(holder, style | SWT.FULL_SELECTION);
    table.setHeaderVisible(true);
    return table;
  }

  /** Shows the data of the row under the pointer as the table's tooltip. */
  static void explainRows(Table table) {
    table.addListener(
        SWT.MouseMove,
        event -> {
          String words =
              table.getItem(new Point(event.x, event.y)) instanceof TableItem item
                      && item.getData() instanceof String text
                  ? text
                  : "";
          if (!words.equals(table.getToolTipText())) {
            table.setToolTipText(words);
          }
        });
  }

  /**
   * Holds the first of two panes to a width, or to a share of the whole, until the user drags it.
   */
  static void keepNarrow(SashForm sash, IntSupplier width, double share) {
    AtomicReference<int[]> given = new AtomicReference<>(sash.getWeights());
    sash.addListener(
        SWT.Resize,
        event -> {
          int whole = sash.getSize().x;
          if (whole > 1 && Arrays.equals(given.get(), sash.getWeights())) {
            int first = (int) Math.min(width.getAsInt(), share * whole);
            sash.setWeights(first, whole - first);
            given.set(sash.getWeights());
          }
        });
  }
}
