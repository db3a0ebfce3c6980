package org.vanatta.ui.results;

import java.nio.charset.StandardCharsets;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.dnd.Clipboard;
import org.eclipse.swt.dnd.TextTransfer;
import org.eclipse.swt.dnd.Transfer;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.TableItem;
import org.vanatta.charts.Caption;
import org.vanatta.charts.Ink;
import org.vanatta.charts.swt.SaveDialog;
import org.vanatta.figures.DataTable;
import org.vanatta.model.io.AtomicFile;
import org.vanatta.ui.widgets.Actions;
import org.vanatta.ui.widgets.Banner;
import org.vanatta.ui.widgets.Look;
import org.vanatta.ui.widgets.Notice;

/** A table that fills only the rows in sight, sorts by any column and shares its selection. */
final class TablePane {
  private static final DataTable EMPTY = new DataTable(Caption.of(""), 0, List.of(), row -> row);
  private static final int SAMPLED_ROWS = 12;

  private final Composite root;
  private final Label caption;
  private final Banner warning;
  private final Table table;
  private DataTable data = EMPTY;
  private Set<Integer> selected = Set.of();
  private int[] order = {};

  TablePane(Composite parent, Consumer<Set<Integer>> select) {
    root = new Composite(parent, SWT.NONE);
    GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(root);
    warning = new Banner(root);
    Composite head = new Composite(root, SWT.NONE);
    GridDataFactory.fillDefaults().grab(true, false).applyTo(head);
    GridLayoutFactory.fillDefaults().extendedMargins(10, 0, 1, 4).applyTo(head);
    caption = new Label(head, SWT.NONE);
    GridDataFactory.fillDefaults().grab(true, false).hint(0, SWT.DEFAULT).applyTo(caption);
    List.of(head, caption).forEach(Look::exempt);
    table = new Table(root, SWT.VIRTUAL | SWT.MULTI | SWT.FULL_SELECTION);
    GridDataFactory.fillDefaults().grab(true, true).hint(0, 0).applyTo(table);
    table.setHeaderVisible(true);
    table.setLinesVisible(true);
    table.addListener(SWT.SetData, event -> fill((TableItem) event.item, event.index));
    table.addListener(
        SWT.Selection,
        event -> {
          selected =
              IntStream.of(table.getSelectionIndices())
                  .mapToObj(this::wire)
                  .collect(Collectors.toSet());
          select.accept(selected);
        });
    table.addListener(
        SWT.KeyDown,
        event -> {
          if (event.stateMask == SWT.MOD1 && event.keyCode == 'c') {
            copy();
          }
        });
    Actions.contextMenu(
        menu -> {
          menu.add(Actions.of("&Export Table…", this::export));
          menu.add(Actions.of("&Copy Table", this::copy));
        },
        table);
  }

  Control control() {
    return root;
  }

  Table widget() {
    return table;
  }

  boolean setFocus() {
    return table.setFocus();
  }

  void clear() {
    show(EMPTY, Set.of());
  }

  void show(DataTable next, Set<Integer> wires) {
    boolean moved = !wires.equals(selected);
    selected = wires;
    if (next != data) {
      boolean sameColumns = headings(next).equals(headings(data));
      data = next;
      describe();
      if (!sameColumns) {
        table.setItemCount(0);
        makeColumns();
      }
      widen();
      reorder();
    } else if (moved) {
      highlight();
    }
    if (moved) {
      table.showSelection();
    }
  }

  void export() {
    byte[] csv = data.csv().getBytes(StandardCharsets.UTF_8);
    SaveDialog.open(
        table.getShell(), AtomicFile::write, data.caption().title(), List.of("csv"), type -> csv);
  }

  private void copy() {
    Clipboard clipboard = new Clipboard(table.getDisplay());
    clipboard.setContents(new Object[] {data.csv()}, new Transfer[] {TextTransfer.getInstance()});
    clipboard.dispose();
  }

  private void describe() {
    Look look = Look.of(root);
    caption.getParent().setBackground(look.paper());
    caption.setBackground(look.paper());
    caption.setForeground(look.ink(Ink.MUTED));
    table.setHeaderForeground(look.ink(Ink.STRONG));
    Caption words = data.caption();
    caption.setText(LegacyActionTools.escapeMnemonics(words.detail()));
    caption.setToolTipText(
        LegacyActionTools.escapeMnemonics((words.detail() + "\n" + words.explanation()).strip()));
    warning.show(words.warnings().stream().reduce((a, b) -> a + "\n" + b).map(Notice::warning));
  }

  private static List<String> headings(DataTable of) {
    return of.columns().stream().map(DataTable.Column::heading).toList();
  }

  /** The last column is empty, and takes the room that the others leave. */
  private void makeColumns() {
    table.setSortColumn(null);
    Stream.of(table.getColumns()).forEach(TableColumn::dispose);
    for (DataTable.Column each : data.columns()) {
      TableColumn column =
          new TableColumn(table, table.getColumnCount() == 0 ? SWT.LEFT : SWT.RIGHT);
      column.setText(LegacyActionTools.escapeMnemonics(each.heading()));
      column.setToolTipText(LegacyActionTools.escapeMnemonics(each.explanation()));
      column.addListener(SWT.Selection, event -> sortBy(column));
    }
    new TableColumn(table, SWT.NONE).setWidth(1);
  }

  /** Columns grow to hold their text and never shrink, so they stand still during a drag. */
  private void widen() {
    GC gc = new GC(table);
    int margin = gc.stringExtent("00").x;
    int samples = Math.min(data.rows(), SAMPLED_ROWS);
    for (int i = 0; i < data.columns().size(); i++) {
      DataTable.Column column = data.columns().get(i);
      String longest =
          IntStream.range(0, samples)
              .mapToObj(k -> column.cell().apply(k * data.rows() / samples).text())
              .max(Comparator.comparingInt(String::length))
              .orElse("");
      int width =
          margin + Math.max(gc.stringExtent(longest).x, gc.stringExtent(column.heading() + "00").x);
      if (table.getColumn(i).getWidth() < width) {
        table.getColumn(i).setWidth(width);
      }
    }
    gc.dispose();
  }

  private void sortBy(TableColumn column) {
    boolean rising = table.getSortColumn() == column && table.getSortDirection() == SWT.UP;
    table.setSortColumn(column);
    table.setSortDirection(rising ? SWT.DOWN : SWT.UP);
    reorder();
  }

  private void reorder() {
    order =
        table.getSortColumn() instanceof TableColumn column
            ? data.sortedBy(table.indexOf(column), table.getSortDirection() == SWT.UP)
            : IntStream.range(0, data.rows()).toArray();
    table.setItemCount(order.length);
    table.clearAll();
    highlight();
  }

  private void highlight() {
    table.deselectAll();
    table.select(
        IntStream.range(0, order.length).filter(line -> selected.contains(wire(line))).toArray());
  }

  private int wire(int line) {
    return data.wireOfRow().applyAsInt(order[line]);
  }

  private void fill(TableItem item, int line) {
    if (line < order.length) {
      item.setText(
          data.columns().stream()
              .map(column -> column.cell().apply(order[line]).text())
              .toArray(String[]::new));
    }
  }
}
