package org.vanatta.ui.compare.pane;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Font;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.ImageDataProvider;
import org.eclipse.swt.graphics.PaletteData;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.RGB;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.swt.widgets.TreeColumn;
import org.eclipse.swt.widgets.TreeItem;
import org.vanatta.charts.Ink;
import org.vanatta.figures.compare.ComparisonFigures;
import org.vanatta.ui.compare.lineup.Copies;
import org.vanatta.ui.compare.lineup.Lineup;
import org.vanatta.ui.widgets.Actions;
import org.vanatta.ui.widgets.Look;

/** What differs and the metrics, in one column a design. What is equal is folded away. */
final class ComparisonTable extends Composite {
  private static final int SWATCH = 10;
  private static final int LONGEST_TITLE = 36;
  private static final int LONGEST_CELL = 22;
  private static final int INDENT = 52;
  private static final int PADDING = 14;

  private final Tree tree;
  private final RowDetails details;
  private final Optional<Copies> copies;
  private final Font bold;
  private final List<Image> swatches = new ArrayList<>();
  private final Map<String, Boolean> unfolded = new HashMap<>();
  private List<String> labels = List.of();
  private int clickedDesign;
  private int titleWidth;
  private int cellWidth;

  ComparisonTable(Composite parent, Optional<Copies> copies) {
    super(parent, SWT.NONE);
    this.copies = copies;
    GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(this);
    tree = new Tree(this, SWT.FULL_SELECTION | SWT.H_SCROLL | SWT.V_SCROLL);
    GridDataFactory.fillDefaults().grab(true, true).hint(100, 100).applyTo(tree);
    tree.setHeaderVisible(true);
    bold = Look.font(tree, 1, SWT.BOLD);
    details = new RowDetails(this, copies);
    GridDataFactory.fillDefaults().grab(true, false).applyTo(details);
    tree.addListener(SWT.Selection, event -> details.show(selected(), clickedDesign));
    tree.addListener(SWT.MouseDown, this::clicked);
    tree.addListener(SWT.MouseHover, this::explain);
    tree.addListener(SWT.Expand, event -> fold(event, true));
    tree.addListener(SWT.Collapse, event -> fold(event, false));
    addListener(SWT.Resize, event -> fitColumns());
    addListener(SWT.Dispose, event -> swatches.forEach(Image::dispose));
    Actions.contextMenu(details::fill, tree);
  }

  Optional<Copies> copies() {
    return copies;
  }

  List<String> labels() {
    return labels;
  }

  /** The width at which all columns can be read. */
  int wantedWidth() {
    return titleWidth + labels.size() * cellWidth + 2;
  }

  @Override
  public boolean setFocus() {
    return tree.setFocus();
  }

  /** Shows another comparison in the rows that are there, so that the scrolling stays. */
  void show(Lineup.Outcome outcome) {
    Optional<String> chosen = selected().map(Row::title);
    List<Row.Section> sections = Row.of(outcome.comparison());
    if (!labels.equals(outcome.comparison().labels())) {
      labels = outcome.comparison().labels();
      clickedDesign = 0;
      measure(sections);
      createColumns();
    }
    tree.setItemCount(sections.size());
    tree.deselectAll();
    for (int i = 0; i < sections.size(); i++) {
      Row.Section section = sections.get(i);
      TreeItem heading = tree.getItem(i);
      fill(heading, section);
      boolean open = unfolded.getOrDefault(section.heading(), section.open());
      fillBelow(heading, section, open);
      heading.setExpanded(open);
      for (TreeItem item : heading.getItems()) {
        if (open && rowOf(item).map(Row::title).equals(chosen)) {
          tree.select(item);
        }
      }
    }
    details.setOutcome(outcome);
    details.show(selected(), clickedDesign);
  }

  /** A free list can have thousands of equal places, so those of a folded heading wait. */
  private void fillBelow(TreeItem heading, Row.Section section, boolean open) {
    int count = open ? section.rows().size() : Math.min(1, section.rows().size());
    heading.setItemCount(count);
    TreeItem[] items = heading.getItems();
    for (int i = 0; i < count; i++) {
      fill(items[i], section.rows().get(i));
    }
  }

  private void fold(Event event, boolean open) {
    if (event.item instanceof TreeItem item && item.getData() instanceof Row.Section section) {
      unfolded.put(section.heading(), open);
      if (open) {
        fillBelow(item, section, true);
      }
    }
  }

  private void fill(TreeItem item, Row row) {
    Look look = Look.of(tree);
    item.setData(row);
    item.setText(0, row.title());
    item.setFont(0, row instanceof Row.Section ? bold : null);
    item.setBackground(row instanceof Row.Section ? look.panel() : null);
    for (int design = 0; design < labels.size(); design++) {
      Row.Tone tone = row.tone(design);
      item.setText(design + 1, row.cell(design));
      item.setBackground(
          design + 1,
          switch (tone) {
            case BEST -> look.tint(Ink.GREEN, 0.18);
            case CHANGED -> look.tint(Ink.ORANGE, 0.16);
            default -> null;
          });
      item.setForeground(
          design + 1,
          switch (tone) {
            case BETTER -> look.ink(Ink.GREEN);
            case WORSE -> look.ink(Ink.RED);
            case ABSENT -> look.ink(Ink.MUTED);
            default -> null;
          });
    }
  }

  private void createColumns() {
    tree.removeAll();
    Stream.of(tree.getColumns()).forEach(TreeColumn::dispose);
    swatches.forEach(Image::dispose);
    swatches.clear();
    new TreeColumn(tree, SWT.LEFT);
    for (String label : labels) {
      TreeColumn column = new TreeColumn(tree, SWT.LEFT);
      column.setText(LegacyActionTools.escapeMnemonics(label));
      column.setToolTipText(column.getText());
      swatches.add(swatch(Look.of(tree).ink(ComparisonFigures.ink(swatches.size())).getRGB()));
      column.setImage(swatches.getLast());
    }
    fitColumns();
  }

  private Image swatch(RGB colour) {
    ImageDataProvider square =
        zoom ->
            new ImageData(
                SWATCH * zoom / 100, SWATCH * zoom / 100, 1, new PaletteData(colour, colour));
    return new Image(getDisplay(), square);
  }

  /** Columns are measured once for a set of designs, so that they hold still during a drag. */
  private void measure(List<Row.Section> sections) {
    List<Row> rows =
        sections.stream()
            .filter(Row.Section::open)
            .flatMap(it -> it.rows().stream().limit(50))
            .toList();
    Stream<String> cells =
        rows.stream()
            .filter(Row.Figure.class::isInstance)
            .flatMap(row -> IntStream.range(0, labels.size()).mapToObj(row::cell));
    titleWidth = INDENT + widest(rows.stream().map(Row::title), LONGEST_TITLE);
    cellWidth =
        PADDING + widest(Stream.concat(cells, labels.stream().map(it -> "000" + it)), LONGEST_CELL);
  }

  private int widest(Stream<String> texts, int mostCharacters) {
    GC gc = new GC(tree);
    int width = texts.mapToInt(text -> gc.textExtent(text).x).max().orElse(0);
    gc.dispose();
    return Math.clamp(width, Look.characters(tree, 14), Look.characters(tree, mostCharacters));
  }

  private void fitColumns() {
    int spare = Math.max(0, getClientArea().width - wantedWidth()) / (labels.size() + 1);
    for (TreeColumn column : tree.getColumns()) {
      column.setWidth(spare + (tree.indexOf(column) > 0 ? cellWidth : titleWidth));
    }
  }

  private void clicked(Event event) {
    Point at = new Point(event.x, event.y);
    if (tree.getItem(at) instanceof TreeItem item) {
      for (int design = 0; design < labels.size(); design++) {
        if (item.getBounds(design + 1).contains(at)) {
          clickedDesign = design;
        }
      }
      details.show(rowOf(item), clickedDesign);
    }
  }

  private void explain(Event event) {
    Optional<Row> row =
        Optional.ofNullable(tree.getItem(new Point(event.x, event.y)))
            .flatMap(ComparisonTable::rowOf);
    tree.setToolTipText(LegacyActionTools.escapeMnemonics(row.map(Row::explanation).orElse("")));
  }

  private Optional<Row> selected() {
    return Stream.of(tree.getSelection()).findFirst().flatMap(ComparisonTable::rowOf);
  }

  private static Optional<Row> rowOf(TreeItem item) {
    return item.getData() instanceof Row row ? Optional.of(row) : Optional.empty();
  }
}
