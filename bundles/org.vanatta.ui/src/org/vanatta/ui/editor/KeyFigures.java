package org.vanatta.ui.editor;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.jface.action.IStatusLineManager;
import org.eclipse.swt.SWT;
import org.eclipse.swt.accessibility.AccessibleListener;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;
import org.vanatta.analysis.metrics.Metric;
import org.vanatta.analysis.metrics.Metrics;
import org.vanatta.charts.Ink;
import org.vanatta.ui.preferences.Preferences;
import org.vanatta.ui.session.Baseline;
import org.vanatta.ui.session.Change;
import org.vanatta.ui.session.DesignSession;
import org.vanatta.ui.session.LatestJob;
import org.vanatta.ui.session.SolveStatus;
import org.vanatta.ui.widgets.Actions;
import org.vanatta.ui.widgets.Lettering;
import org.vanatta.ui.widgets.Look;
import org.vanatta.ui.widgets.Traversal;

/** The strip of metrics under the drawing. Each explains itself under the pointer or the focus. */
final class KeyFigures extends Canvas {
  private static final int GAP = 12;
  private static final int PATIENCE_MILLIS = 500;

  private final DesignSession session;
  private final IStatusLineManager statusLine;
  private final LatestJob job = new LatestJob("Working out the key figures", this);
  private final Lettering large = new Lettering(this, 1.35, SWT.BOLD);
  private final Lettering small = new Lettering(this, 0.85, SWT.NORMAL);
  private final List<Integer> ends = new ArrayList<>();
  private List<Figure> figures = List.of();
  private final Runnable markLate = this::markLate;
  private boolean late;
  private int focused;
  private int pointed = -1;

  KeyFigures(Composite parent, DesignSession session, IStatusLineManager statusLine) {
    super(parent, SWT.DOUBLE_BUFFERED);
    this.session = session;
    this.statusLine = statusLine;
    addListener(SWT.Paint, event -> paint(event.gc));
    addListener(SWT.MouseMove, event -> point(indexAt(event.x)));
    addListener(SWT.MouseDown, event -> turnWave(event.button == 1 ? indexAt(event.x) : -1));
    addListener(SWT.KeyDown, this::key);
    addListener(SWT.Dispose, event -> getDisplay().timerExec(-1, markLate));
    addListener(SWT.Traverse, event -> event.doit = Traversal.leaves(event));
    addListener(SWT.FocusIn, event -> focus(focused));
    addListener(SWT.FocusOut, event -> focus(-1));
    getAccessible()
        .addAccessibleListener(AccessibleListener.getNameAdapter(e -> e.result = spoken()));
    Actions.contextMenu(this::fillMenu, this);
    Preferences.watch(this, this::compute);
    session.listen(
        this,
        (source, changes) -> {
          if (changes.contains(Change.RESULT) || changes.contains(Change.BASELINE)) {
            compute();
          } else if (changes.contains(Change.STATUS)
              && !(session.status() instanceof SolveStatus.Pending)) {
            redraw();
          }
        });
    compute();
  }

  /** The figures as a line of text. */
  String spoken() {
    return figures.stream()
        .map(each -> (each.metric().label() + " " + each.number() + " " + each.unit()).strip())
        .collect(Collectors.joining(", "));
  }

  @Override
  public Point computeSize(int widthHint, int heightHint, boolean changed) {
    GC gc = new GC(this);
    int height = small.height(gc) + large.height(gc) + 7;
    gc.dispose();
    return new Point(Math.max(widthHint, 0), height);
  }

  private void compute() {
    getDisplay().timerExec(PATIENCE_MILLIS, markLate);
    List<String> names = Preferences.keyFigures();
    Optional<Baseline> baseline = session.baseline();
    session
        .solved()
        .ifPresent(
            solved ->
                job.compute(
                    progress -> Figure.all(names, solved, baseline, progress),
                    this::show,
                    problem -> show(List.of())));
  }

  /** Figures that are slow to follow their result turn grey meanwhile. */
  private void markLate() {
    if (job.isBusy()) {
      late = true;
      redraw();
    }
  }

  private void show(List<Figure> next) {
    figures = next;
    late &= job.isBusy();
    pointed = -1;
    redraw();
  }

  private Optional<Figure> figure(int index) {
    return index >= 0 && index < figures.size()
        ? Optional.of(figures.get(index))
        : Optional.empty();
  }

  private int indexAt(int x) {
    return IntStream.range(0, ends.size()).filter(i -> x < ends.get(i)).findFirst().orElse(-1);
  }

  private void point(int index) {
    if (pointed != index) {
      pointed = index;
      setToolTipText(
          figure(index).map(Figure::explanation).orElse("Right-click to choose figures."));
    }
  }

  private void focus(int index) {
    focused = Math.max(index, 0);
    statusLine.setMessage(
        figure(index)
            .map(each -> each.metric().label() + ": " + each.metric().explanation())
            .orElse(""));
    redraw();
  }

  private void turnWave(int index) {
    figure(index)
        .flatMap(Figure::wave)
        .ifPresent(wave -> session.setIncidence(wave.theta(), wave.phi()));
  }

  private void key(Event event) {
    switch (event.keyCode) {
      case SWT.ARROW_LEFT -> focus(Math.max(focused - 1, 0));
      case SWT.ARROW_RIGHT -> focus(Math.min(focused + 1, ends.size() - 1));
      case SWT.CR, SWT.SPACE -> turnWave(focused);
      default -> {}
    }
  }

  private void fillMenu(IMenuManager menu) {
    for (Metric metric : Metrics.of(session.snapshot())) {
      List<String> names = new ArrayList<>(Preferences.keyFigures());
      boolean shown = names.remove(metric.name());
      if (!shown) {
        names.addFirst(metric.name());
      }
      menu.add(
          Actions.ticked(
              Actions.literal(metric.heading()),
              shown,
              () -> Preferences.put(Preferences.FIGURES, String.join(",", names))));
    }
  }

  /** Shows as many as fit, and shares the room that is left among them. */
  private void paint(GC gc) {
    Look look = Look.of(getParent());
    Point size = getSize();
    gc.setBackground(getParent().getBackground());
    gc.fillRectangle(0, 0, size.x, size.y);
    if (late && figures.isEmpty()) {
      small.write(gc, "Working out the key figures…", look.ink(Ink.MUTED), GAP, size.y / 3);
    }
    List<Integer> widths = new ArrayList<>();
    int spare = size.x;
    for (Figure figure : figures) {
      int width = width(gc, figure);
      if (width > spare && !widths.isEmpty()) {
        break;
      }
      widths.add(width);
      spare -= width;
    }
    ends.clear();
    int x = 0;
    int smallHeight = small.height(gc);
    int top = 3 + smallHeight;
    int baseline = top + (int) (0.8 * (large.height(gc) - smallHeight));
    for (int i = 0; i < widths.size(); i++) {
      int width = Math.max(widths.get(i), widths.get(i) + spare / widths.size());
      if (isFocusControl() && i == focused) {
        gc.setBackground(look.tint(Ink.BLUE, 0.12));
        gc.fillRectangle(x, 0, width, size.y);
      }
      if (i > 0) {
        gc.setForeground(look.grid());
        gc.drawLine(x, 6, x, size.y - 6);
      }
      tile(gc, figures.get(i), look, x, top, baseline);
      x += width;
      ends.add(x);
    }
  }

  /** Widths come in steps, so that the figures do not jitter as their digits change. */
  private int width(GC gc, Figure figure) {
    int value =
        large.extent(gc, figure.number()).x
            + small.extent(gc, " " + figure.unit() + " " + figure.changeText()).x;
    int label = small.extent(gc, figure.metric().label()).x;
    return (1 + Math.ceilDiv(Math.max(label, value) + 4, GAP)) * GAP;
  }

  private void tile(GC gc, Figure figure, Look look, int left, int top, int baseline) {
    boolean fresh =
        !late && (session.isCurrent() || session.status() instanceof SolveStatus.Pending);
    int x = left + GAP;
    small.write(gc, figure.metric().label(), look.ink(Ink.MUTED), x, 4);
    int number =
        large.write(gc, figure.number(), fresh ? look.ink(Ink.STRONG) : look.frame(), x, top);
    int unit = small.write(gc, " " + figure.unit(), look.ink(Ink.MUTED), number, baseline);
    if (!figure.changeText().isEmpty()) {
      small.write(gc, " " + figure.changeText(), look.ink(figure.changeInk()), unit, baseline);
    }
  }
}
