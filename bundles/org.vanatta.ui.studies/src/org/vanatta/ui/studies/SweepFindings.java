package org.vanatta.ui.studies;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.ObjIntConsumer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StackLayout;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.vanatta.analysis.Snapshot;
import org.vanatta.analysis.study.Reading;
import org.vanatta.analysis.study.sweep.Sweep;
import org.vanatta.analysis.study.sweep.SweepTable;
import org.vanatta.figures.study.SweepFigure;
import org.vanatta.solver.Progress;
import org.vanatta.ui.session.Solved;

/** A sweep as curves, as heat maps or as a table, whichever the user chooses. */
final class SweepFindings {
  /** How a sweep is shown. */
  enum Style {
    AUTOMATIC,
    CURVES,
    MAP,
    TABLE
  }

  /** A sweep with its charts, of which a table has none. */
  record Drawn(SweepTable table, List<SweepFigure> figures, Snapshot current) {}

  private final Combo style;
  private final Composite pages;
  private final StackLayout stack = new StackLayout();
  private final ChartRow charts;
  private final SweepGrid grid;
  private Optional<Drawn> shown = Optional.empty();

  SweepFindings(
      Composite bar, Composite parent, Runnable restyled, ObjIntConsumer<SweepTable> chosen) {
    style = Controls.combo(bar, "How the sweep is shown", 14);
    Controls.select(style, List.of("Automatic", "Curves", "Heat map", "Table"), 0);
    style.addListener(SWT.Selection, event -> restyled.run());
    pages = new Composite(parent, SWT.NONE);
    pages.setLayout(stack);
    charts =
        new ChartRow(
            pages,
            (chart, pick) ->
                shown.ifPresent(
                    drawn ->
                        drawn
                            .figures()
                            .get(chart)
                            .rowAt(pick)
                            .ifPresent(row -> chosen.accept(drawn.table(), row))));
    grid = new SweepGrid(pages, chosen);
    clear();
  }

  Style style() {
    return Style.values()[Math.max(0, style.getSelectionIndex())];
  }

  /** Works out the charts, off the UI thread. */
  static Drawn draw(SweepTable table, Style wanted, Solved current, Progress progress) {
    Sweep sweep = table.sweep();
    int axes = sweep.axes().size();
    if (wanted == Style.TABLE || wanted == Style.AUTOMATIC && axes > 2) {
      return new Drawn(table, List.of(), current.snapshot());
    }
    boolean curves =
        axes == 1
            || wanted == Style.CURVES
            || wanted == Style.AUTOMATIC && SweepFigure.suitsCurves(sweep);
    Reading reading = sweep.read(current.result().withProgress(progress));
    List<SweepFigure> figures = new ArrayList<>();
    Set<String> units = new HashSet<>();
    for (int metric = 0;
        metric < sweep.metrics().size() && figures.size() < ChartRow.MOST;
        metric++) {
      if (!curves) {
        figures.add(SweepFigure.map(table, metric, current.snapshot()));
      } else if (units.add(sweep.metrics().get(metric).unit())) {
        figures.add(SweepFigure.curves(table, metric, current.snapshot(), reading));
      }
    }
    return new Drawn(table, figures, current.snapshot());
  }

  void show(Drawn drawn) {
    shown = Optional.of(drawn);
    if (drawn.figures().isEmpty()) {
      grid.show(drawn.table(), drawn.current());
      raise(grid.control());
    } else {
      boolean applicable = !drawn.table().sweep().settings(0).isEmpty();
      charts.show(
          drawn.figures().stream()
              .map(SweepFigure::chart)
              .map(chart -> applicable ? ChartRow.inviting(chart) : chart)
              .toList());
      raise(charts.control());
    }
  }

  void clear() {
    shown = Optional.empty();
    charts.showMessage("The sweep of the ticked parameters appears here.");
    raise(charts.control());
  }

  private void raise(Control page) {
    if (stack.topControl != page) {
      stack.topControl = page;
      pages.layout();
    }
  }

  /** Asks for a file, and writes every row into it. */
  void export() {
    shown.ifPresent(drawn -> SweepExport.ask(pages.getShell(), drawn.table()));
  }
}
