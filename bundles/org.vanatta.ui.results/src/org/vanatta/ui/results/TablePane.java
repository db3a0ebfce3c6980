package org.vanatta.ui.results;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.IntFunction;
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

  /** Native tables slow down with more columns than this. */
  private static final int MOST_SHOWN = 24;

  private static final int MOST_EXPORTED = 512;
  private static final int SAMPLED_ROWS = 16;

  private final Composite root;
  private final Label caption;
  private final Banner warning;
  private final Table table;
  private IntFunction<DataTable> source = most -> EMPTY;
  private DataTable data = EMPTY;
  private String[] longest = {};
  private Set<Integer> selected = Set.of();
  private int[] order = {};

  TablePane(Composite parent, Consumer<Set<Integer>> select) {
    root = new Composite(parent, SWT.NONE);
    GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(root);
    warning = new Banner(root);
    Composite head = new Composite(root, SWT.NONE);
    GridDataFactory.fillDefaults().grab(true, false).applyTo(head);
    GridLayoutFactory.fillDefaults().extendedMargins(10, 0, 1, 4).applyTo(head);
    caption = new Label(head, SWT.WRAP);
    GridDataFactory.fillDefaults().grab(true, false).hint(40, SWT.DEFAULT).applyTo(caption);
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
                  .filter(line -> line < order.length)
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
    show(most -> EMPTY, Set.of());
  }

  /** Shows a table that is made for the most columns that it may have. */
  void show(IntFunction<DataTable> rows, Set<Integer> wires) {
    source = rows;
    DataTable next = rows.apply(MOST_SHOWN);
    boolean moved = !wires.equals(selected);
    selected = wires;
    if (next != data) {
      boolean sameColumns = headings(next).equals(headings(data));
      order = new int[0];
      data = next;
      describe();
      if (!sameColumns) {
        table.removeAll();
        makeColumns();
      }
      IntStream.range(0, Math.min(data.rows(), SAMPLED_ROWS)).forEach(row -> outgrows(texts(row)));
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
    DataTable whole = exported();
    SaveDialog.open(
        table.getShell(),
        AtomicFile::write,
        whole.caption().title(),
        List.of("csv"),
        type -> whole.csv().getBytes(StandardCharsets.UTF_8));
  }

  /** The table for a file or the clipboard. If that is not all of it, the pane says so. */
  DataTable exported() {
    DataTable most = source.apply(MOST_EXPORTED);
    if (source.apply(MOST_EXPORTED + 1).columns().size() > most.columns().size()) {
      warning.show(
          Optional.of(
              Notice.warning(
                  "Only "
                      + MOST_EXPORTED
                      + " columns are exported. Design > Export > Terminals as Touchstone writes the whole matrix.")));
    }
    return most;
  }

  private void copy() {
    Clipboard clipboard = new Clipboard(table.getDisplay());
    clipboard.setContents(
        new Object[] {exported().csv()}, new Transfer[] {TextTransfer.getInstance()});
    clipboard.dispose();
  }

  private void describe() {
    Look look = Look.of(root);
    caption.getParent().setBackground(look.paper());
    caption.setBackground(look.paper());
    caption.setForeground(look.ink(Ink.MUTED));
    table.setHeaderForeground(look.ink(Ink.STRONG));
    Caption words = data.caption();
    String former = caption.getText();
    Look.show(caption, words.detail());
    if (!caption.getText().equals(former)) {
      root.layout(new Control[] {caption});
    }
    caption.setToolTipText(
        LegacyActionTools.escapeMnemonics((words.detail() + "\n" + words.explanation()).strip()));
    warning.show(words.warnings().stream().reduce((a, b) -> a + "\n" + b).map(Notice::warning));
  }

  private static List<String> headings(DataTable of) {
    return of.columns().stream().map(DataTable.Column::heading).toList();
  }

  /** The last column is empty, and takes the room that the others leave. */
  private void makeColumns() {
    longest = data.columns().stream().map(column -> "").toArray(String[]::new);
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
    if (table.isDisposed()) {
      return;
    }
    GC gc = new GC(table);
    for (int i = 0; i < longest.length; i++) {
      // A heading is bold, and may get the arrow of the sort order.
      int heading = gc.stringExtent(data.columns().get(i).heading() + "0000").x;
      int width = Math.max(heading, gc.stringExtent(longest[i] + "00").x);
      if (table.getColumn(i).getWidth() < width) {
        table.getColumn(i).setWidth(width);
      }
    }
    gc.dispose();
  }

  /** Notes the texts of a row, and tells whether one is the longest of its column so far. */
  private boolean outgrows(String[] texts) {
    boolean longer = false;
    for (int i = 0; i < texts.length; i++) {
      if (texts[i].length() > longest[i].length()) {
        longest[i] = texts[i];
        longer = true;
      }
    }
    return longer;
  }

  private String[] texts(int row) {
    return data.columns().stream()
        .map(column -> column.cell().apply(row).text())
        .toArray(String[]::new);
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
    // GTK also asks for rows while it removes them.
    if (line >= 0 && line < order.length) {
      String[] texts = texts(order[line]);
      item.setText(texts);
      if (outgrows(texts)) {
        table.getDisplay().asyncExec(this::widen);
      }
    }
  }
}
