package org.vanatta.ui.results;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.vanatta.charts.Pick;
import org.vanatta.charts.swt.ChartViewer;
import org.vanatta.model.io.AtomicFile;
import org.vanatta.ui.results.Chips.Chip;
import org.vanatta.ui.session.DesignSession;
import org.vanatta.ui.widgets.Actions;
import org.vanatta.ui.widgets.Banner;
import org.vanatta.ui.widgets.Notice;

/**
 * Where a page's charts and table stand. It keeps its widgets from one result to the next. Charts
 * that would be too small side by side take turns, with a button for each.
 */
final class Stage {
  private static final Drawn NOTHING = new Drawn(Content.saying(""), List.of(), List.of());

  private final Supplier<Optional<DesignSession>> session;
  private final Banner omissions;
  private final Chips turns;
  private final Composite floor;
  private final Tiles tiles = new Tiles();
  private final List<ChartViewer> viewers = new ArrayList<>();
  private final TablePane table;
  private Drawn drawn = NOTHING;
  private List<Plot> plots = List.of();
  private int turn;

  Stage(Composite parent, Supplier<Optional<DesignSession>> session) {
    this.session = session;
    omissions = new Banner(parent);
    turns = new Chips(parent);
    floor = new Composite(parent, SWT.NONE);
    GridDataFactory.fillDefaults().grab(true, true).hint(0, 0).applyTo(floor);
    floor.setLayout(tiles);
    table = new TablePane(floor, wires -> session.get().ifPresent(it -> it.selectDipoles(wires)));
    arrange();
    parent.addListener(SWT.Resize, event -> show(drawn));
  }

  void show(Drawn next) {
    drawn = next;
    omissions.show(next.omissions().stream().reduce((a, b) -> a + "\n" + b).map(Notice::warning));
    arrange();
    mark();
  }

  /** Lets go of a design's figures, so that they are never taken for those of the next. */
  void clear() {
    drawn = NOTHING;
    plots = List.of();
    if (!floor.isDisposed()) {
      viewers.forEach(viewer -> viewer.showMessage(""));
      table.clear();
    }
  }

  /** Moves the incidence and the selection in what is on show. */
  void mark() {
    session.get().map(Focus::of).ifPresent(this::mark);
  }

  private void mark(Focus focus) {
    for (int i = 0; i < plots.size(); i++) {
      viewers.get(i).show(plots.get(i).chart().apply(focus));
    }
    drawn
        .content()
        .table()
        .ifPresent(rows -> table.show(most -> rows.at(focus, most), focus.selected()));
  }

  boolean setFocus() {
    return floor.isVisible()
        && (table.control().getVisible() ? table.setFocus() : viewers.getFirst().setFocus());
  }

  /** All that the page shows, even the charts whose turn it is not. */
  Content content() {
    return drawn.content();
  }

  List<ChartViewer> viewers() {
    return List.copyOf(viewers);
  }

  TablePane table() {
    return table;
  }

  void fillExports(IMenuManager menu) {
    for (int i = 0; i < plots.size(); i++) {
      String which = plots.size() == 1 ? "" : " of " + drawn.labels().get(i);
      ChartViewer viewer = viewers.get(i);
      menu.add(
          Actions.of(
              "&" + Actions.literal("Picture" + which + " (PNG or SVG)…"), viewer::exportPicture));
      menu.add(Actions.of("&" + Actions.literal("Data" + which + " (CSV)…"), viewer::exportData));
    }
    if (content().table().isPresent()) {
      menu.add(Actions.of("&Table (CSV)…", table::export));
    }
  }

  private void arrange() {
    Content content = content();
    takeTurns(content.plots());
    boolean words = plots.isEmpty() && content.table().isEmpty();
    int needed = words ? 1 : plots.size();
    while (viewers.size() > needed) {
      viewers.removeLast().control().dispose();
    }
    while (viewers.size() < needed) {
      viewers.add(viewer(viewers.size()));
    }
    if (words) {
      viewers.getFirst().showMessage(content.message());
    }
    if (content.table().isEmpty()) {
      table.clear();
    }
    table.control().setVisible(content.table().isPresent());
    List<Control> charts = viewers.stream().<Control>map(ChartViewer::control).toList();
    if (tiles.hold(charts, content.table().map(rows -> table.control()))) {
      floor.layout();
    }
  }

  private void takeTurns(List<Plot> all) {
    boolean crowded = all.size() > 1 && !Tiles.suit(all.size(), floor.getParent().getSize());
    int chosen = Math.min(turn, all.size() - 1);
    plots = crowded ? List.of(all.get(chosen)) : all;
    if (crowded) {
      turns.show(
          IntStream.range(0, all.size()).mapToObj(i -> button(i, i == chosen)).toList(), List.of());
    }
    if (turns.control().getVisible() != crowded) {
      turns.control().setVisible(crowded);
      ((GridData) turns.control().getLayoutData()).exclude = !crowded;
      floor.getParent().layout();
    }
  }

  private Chip button(int index, boolean on) {
    return new Chip(
        drawn.labels().get(index),
        "All have one scale of colours. Enlarge the view to see them side by side.",
        on,
        false,
        at -> {
          turn = index;
          show(drawn);
        });
  }

  private ChartViewer viewer(int index) {
    ChartViewer viewer = new ChartViewer(floor, AtomicFile::write);
    viewer.hideTitle();
    viewer.onCursor(pick -> act(index, Plot::dragged, pick));
    viewer.onPick(pick -> act(index, Plot::picked, pick));
    return viewer;
  }

  private void act(int index, Function<Plot, BiConsumer<DesignSession, Pick>> gesture, Pick pick) {
    if (index < plots.size()) {
      session.get().ifPresent(it -> gesture.apply(plots.get(index)).accept(it, pick));
    }
  }
}
