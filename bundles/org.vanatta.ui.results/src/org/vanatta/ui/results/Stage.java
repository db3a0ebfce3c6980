package org.vanatta.ui.results;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.vanatta.charts.Pick;
import org.vanatta.charts.swt.ChartViewer;
import org.vanatta.model.io.AtomicFile;
import org.vanatta.ui.session.DesignSession;
import org.vanatta.ui.widgets.Actions;
import org.vanatta.ui.widgets.Banner;
import org.vanatta.ui.widgets.Notice;

/** Where a page's charts and table stand. It keeps its widgets from one result to the next. */
final class Stage {
  private static final Content NOTHING = Content.saying("");

  private final Supplier<Optional<DesignSession>> session;
  private final Banner omissions;
  private final Composite floor;
  private final Tiles tiles = new Tiles();
  private final List<ChartViewer> viewers = new ArrayList<>();
  private final TablePane table;
  private Content content = NOTHING;

  Stage(Composite parent, Supplier<Optional<DesignSession>> session) {
    this.session = session;
    omissions = new Banner(parent);
    floor = new Composite(parent, SWT.NONE);
    GridDataFactory.fillDefaults().grab(true, true).hint(0, 0).applyTo(floor);
    floor.setLayout(tiles);
    table = new TablePane(floor, wires -> session.get().ifPresent(it -> it.selectDipoles(wires)));
    arrange();
  }

  void show(Cast.Drawn drawn, Focus focus) {
    content = drawn.content();
    omissions.show(drawn.omissions().stream().findFirst().map(Notice::warning));
    arrange();
    mark(focus);
  }

  /** Lets go of a design's figures, so that they are never taken for those of the next. */
  void clear() {
    content = NOTHING;
    if (!floor.isDisposed()) {
      viewers.forEach(viewer -> viewer.showMessage(""));
      table.clear();
    }
  }

  /** Moves the incidence and the selection in what is on show. */
  void mark(Focus focus) {
    for (int i = 0; i < content.plots().size(); i++) {
      viewers.get(i).show(content.plots().get(i).chart().apply(focus));
    }
    content.table().ifPresent(rows -> table.show(rows.apply(focus), focus.selected()));
  }

  boolean setFocus() {
    return floor.isVisible()
        && (content.table().isPresent() ? table.setFocus() : viewers.getFirst().setFocus());
  }

  List<ChartViewer> viewers() {
    return List.copyOf(viewers);
  }

  TablePane table() {
    return table;
  }

  Optional<Notice> omission() {
    return omissions.notice();
  }

  void fillExports(IMenuManager menu) {
    int count = content.plots().size();
    for (int i = 0; i < count; i++) {
      String which = count == 1 ? "" : " of Chart " + (i + 1);
      menu.add(Actions.of("&Picture" + which + " (PNG or SVG)…", viewers.get(i)::exportPicture));
      menu.add(Actions.of("&Data" + which + " (CSV)…", viewers.get(i)::exportData));
    }
    if (content.table().isPresent()) {
      menu.add(Actions.of("&Table (CSV)…", table::export));
    }
  }

  private void arrange() {
    boolean words = content.plots().isEmpty() && content.table().isEmpty();
    int needed = words ? 1 : content.plots().size();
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

  private ChartViewer viewer(int index) {
    ChartViewer viewer = new ChartViewer(floor, AtomicFile::write);
    viewer.hideTitle();
    viewer.onCursor(pick -> act(index, Plot::dragged, pick));
    viewer.onPick(pick -> act(index, Plot::picked, pick));
    return viewer;
  }

  private void act(int index, Function<Plot, BiConsumer<DesignSession, Pick>> gesture, Pick pick) {
    if (index < content.plots().size()) {
      session.get().ifPresent(it -> gesture.apply(content.plots().get(index)).accept(it, pick));
    }
  }
}
