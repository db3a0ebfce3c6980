package org.vanatta.ui.compare.pane;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Composite;
import org.vanatta.analysis.compare.Comparison;
import org.vanatta.charts.ChartSpec;
import org.vanatta.charts.swt.ChartViewer;
import org.vanatta.figures.ReturnQuantity;
import org.vanatta.figures.compare.Aspect;
import org.vanatta.figures.compare.ComparisonFigures;
import org.vanatta.model.io.AtomicFile;
import org.vanatta.solver.Progress;
import org.vanatta.ui.session.LatestJob;

/** The charts of a comparison, overlaid or next to each other, at one angle of incidence. */
final class ChartPanel extends Composite {
  private static final int LEAST_WIDTH = 215;
  private static final int LEAST_HEIGHT = 225;

  /** Charts, and how many of them belong in a row; 0 leaves that to the room. */
  private record Sheet(List<ChartSpec> charts, int columns) {}

  private final ChartChoices choices;
  private final ScrolledComposite scroller;
  private final Composite grid;
  private final List<ChartViewer> viewers = new ArrayList<>();
  private final LatestJob job = new LatestJob("Drawing the comparison", this);
  private Optional<Comparison> comparison = Optional.empty();
  private Optional<ComparisonFigures> figures = Optional.empty();
  private int columns;

  ChartPanel(Composite parent) {
    super(parent, SWT.NONE);
    GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(this);
    choices = new ChartChoices(this, this::draw);
    GridDataFactory.fillDefaults().grab(true, false).hint(100, SWT.DEFAULT).applyTo(choices);
    scroller = new ScrolledComposite(this, SWT.V_SCROLL | SWT.H_SCROLL);
    GridDataFactory.fillDefaults().grab(true, true).hint(100, 100).applyTo(scroller);
    grid = new Composite(scroller, SWT.NONE);
    scroller.setContent(grid);
    scroller.setExpandHorizontal(true);
    scroller.setExpandVertical(true);
    scroller.setShowFocusedControl(true);
    scroller.addListener(SWT.Resize, event -> arrange());
    showMessage("Solving the designs…");
    job.watch((stage, fraction) -> viewers.forEach(viewer -> viewer.setOutOfDate("Drawing…")));
  }

  double theta() {
    return choices.theta();
  }

  void turnTo(double theta) {
    choices.turnTo(theta);
  }

  void show(Comparison next) {
    comparison = Optional.of(next);
    figures = Optional.empty();
    choices.suit(next);
    draw();
  }

  private void draw() {
    List<Aspect> aspects = choices.aspects();
    boolean apart = choices.sideBySide();
    double theta = choices.theta();
    ReturnQuantity quantity = choices.quantity();
    if (comparison.isPresent()) {
      ComparisonFigures kept =
          figures
              .filter(it -> it.quantity() == quantity)
              .orElseGet(
                  () -> new ComparisonFigures(comparison.get(), theta, quantity, Progress.NONE));
      figures = Optional.of(kept);
      job.compute(
          progress -> sheet(kept.at(theta, progress), aspects, apart),
          this::showSheet,
          problem -> showMessage(problem.message()));
    }
  }

  private static Sheet sheet(ComparisonFigures figures, List<Aspect> aspects, boolean apart) {
    List<ChartSpec> charts = new ArrayList<>();
    for (Aspect aspect : figures.exist() ? aspects : List.<Aspect>of()) {
      charts.addAll(apart ? figures.sideBySide(aspect) : List.of(figures.overlaid(aspect)));
    }
    return new Sheet(charts, apart && aspects.size() > 1 ? charts.size() / aspects.size() : 0);
  }

  private void showSheet(Sheet sheet) {
    if (sheet.charts.isEmpty()) {
      showMessage("None of the designs can be solved.");
      return;
    }
    provide(sheet.charts.size(), sheet.columns);
    for (int i = 0; i < viewers.size(); i++) {
      viewers.get(i).show(sheet.charts.get(i));
      viewers.get(i).setOutOfDate("");
    }
  }

  void showMessage(String text) {
    provide(1, 0);
    viewers.getFirst().showMessage(text);
  }

  private void provide(int count, int across) {
    if (count == viewers.size() && across == columns) {
      return;
    }
    columns = across;
    while (viewers.size() > count) {
      viewers.removeLast().control().dispose();
    }
    while (viewers.size() < count) {
      ChartViewer viewer = new ChartViewer(grid, AtomicFile::write);
      viewer.onCursor(pick -> turnTo(pick.x()));
      GridDataFactory.fillDefaults().grab(true, true).hint(10, 10).applyTo(viewer.control());
      viewers.add(viewer);
    }
    arrange();
  }

  private void arrange() {
    int across = columns > 0 ? columns : roomiest(viewers.size(), scroller.getSize());
    GridLayoutFactory.fillDefaults()
        .numColumns(across)
        .equalWidth(true)
        .spacing(1, 1)
        .applyTo(grid);
    scroller.setMinSize(across * LEAST_WIDTH, Math.ceilDiv(viewers.size(), across) * LEAST_HEIGHT);
    grid.layout();
  }

  /** The number of columns in which the charts come out largest. */
  private static int roomiest(int count, Point room) {
    return IntStream.rangeClosed(1, count)
        .boxed()
        .max(
            Comparator.comparingDouble(
                n -> Math.min(room.x / (1.2 * n), room.y / (double) Math.ceilDiv(count, n))))
        .orElse(1);
  }
}
