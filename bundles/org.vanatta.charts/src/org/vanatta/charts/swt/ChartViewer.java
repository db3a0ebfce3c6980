package org.vanatta.charts.swt;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.swt.SWT;
import org.eclipse.swt.accessibility.AccessibleListener;
import org.eclipse.swt.events.PaintEvent;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.LineAttributes;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swtchart.Chart;
import org.eclipse.swtchart.ICustomPaintListener;
import org.vanatta.charts.ChartSpec;
import org.vanatta.charts.DiscMap;
import org.vanatta.charts.Pick;
import org.vanatta.charts.PolarChart;
import org.vanatta.charts.SurfaceChart;
import org.vanatta.charts.Theme;
import org.vanatta.charts.XyChart;
import org.vanatta.charts.scene.Notices;
import org.vanatta.charts.scene.Page;
import org.vanatta.charts.scene.Readout;
import org.vanatta.charts.scene.Scene;
import org.vanatta.charts.scene.Spot;
import org.vanatta.charts.scene.Viewpoint;

/**
 * Shows any {@link ChartSpec}, with a read-out, zoom, export and the keyboard. It is an SWTChart
 * whose axes hold the window in view, and on whose plot area the chart's {@link Scene} is painted,
 * so that the screen and every export look the same. Use it on the UI thread.
 */
public final class ChartViewer {
  private final Chart chart;
  private final Control canvas;
  private final Easel easel;
  private final Zoom zoom;
  private final Gestures gestures;
  private final ChartMenu menu;

  private @Nullable ChartSpec spec;
  private @Nullable Scene scene;
  private Viewpoint viewpoint = Viewpoint.HOME;
  private String message = "";
  private String outOfDate = "";
  private boolean titled = true;
  private double density;

  /** Makes an empty viewer that writes its exports through {@code files}. */
  public ChartViewer(Composite parent, FileSink files) {
    chart = new Chart(parent, Chart.NO_AXIS_POSITION_UPDATE);
    chart.setData(ChartViewer.class.getName(), this);
    canvas = chart.getPlotArea().getControl();
    chart.setLayout(new PlotOnlyLayout(chart));
    easel = new Easel(canvas);
    canvas.addListener(SWT.Dispose, event -> easel.dispose());
    canvas.addListener(SWT.Resize, event -> density = 0);
    canvas.addListener(SWT.ZoomChanged, event -> density = 0);
    zoom = new Zoom(chart.getAxisSet());
    gestures = new Gestures(this, canvas);
    menu = new ChartMenu(this, canvas, files);
    chart
        .getPlotArea()
        .addCustomPaintListener(
            new ICustomPaintListener() {
              @Override
              public void paintControl(@Nullable PaintEvent event) {
                GC gc = Objects.requireNonNull(event).gc;
                easel.during(gc, () -> paint(gc));
              }

              @Override
              public boolean drawBehindSeries() {
                return true;
              }
            });
    canvas
        .getAccessible()
        .addAccessibleListener(
            AccessibleListener.getNameAdapter(event -> event.result = spokenName()));
  }

  /** The control to lay out. It holds this viewer as data, under the name of this class. */
  public Chart control() {
    return chart;
  }

  public boolean setFocus() {
    return canvas.forceFocus();
  }

  /** Shows a chart. The zoom stays while the chart keeps its axes. */
  public void show(ChartSpec next) {
    ChartSpec before = spec;
    if (!next.equals(before)) {
      if (before == null || !axes(before).equals(axes(next))) {
        viewpoint = viewpoint.zoomedTo(null);
      }
      spec = next;
      invalidate();
    }
  }

  /** Shows words in place of a chart: why there is none, and how to get one. */
  public void showMessage(String text) {
    spec = null;
    message = text;
    invalidate();
  }

  /** Veils the chart and says why it is out of date. An empty reason lifts the veil. */
  public void setOutOfDate(String reason) {
    if (!reason.equals(outOfDate)) {
      outOfDate = reason;
      canvas.redraw();
    }
  }

  /** Leaves the title out where the surroundings give it. Exports keep it. */
  public void hideTitle() {
    titled = false;
    invalidate();
  }

  /** Calls back when the user clicks the plot, or presses Enter on a point. */
  public void onPick(Consumer<Pick> listener) {
    gestures.onPick(listener);
  }

  /** Calls back while the user moves the chart's cursor, with the pointer or the arrow keys. */
  public void onCursor(Consumer<Pick> listener) {
    gestures.onCursor(listener);
  }

  public Optional<ChartSpec> spec() {
    ChartSpec shown = spec;
    return shown == null ? Optional.empty() : Optional.of(shown);
  }

  /** The words shown while there is no chart. */
  public String message() {
    return spec == null ? message : "";
  }

  public String outOfDate() {
    return outOfDate;
  }

  /** The chart as it lies on the screen. */
  public Optional<Scene> scene() {
    ChartSpec shown = spec;
    if (shown == null) {
      return Optional.empty();
    }
    Page page = page();
    Scene laidOut = scene;
    if (laidOut == null || !samePaper(laidOut.page(), page)) {
      easel.forgetImages();
      laidOut = new Scene(shown, page, viewpoint);
      scene = laidOut;
    }
    return Optional.of(laidOut);
  }

  /** Asks for a file, and saves the picture in it as PNG or SVG. */
  public void exportPicture() {
    menu.exportPicture();
  }

  /** Asks for a file, and saves the chart's numbers in it as CSV. */
  public void exportData() {
    menu.exportData();
  }

  /** The picture as PNG, as the user has zoomed and turned it, in the light theme. */
  byte[] png() {
    return Snapshot.png(canvas, spec().orElseThrow(), viewpoint);
  }

  /** Shows the whole chart again, with every layer. */
  public void resetView() {
    look(Viewpoint.HOME);
  }

  Viewpoint viewpoint() {
    return viewpoint;
  }

  void look(Viewpoint next) {
    viewpoint = next;
    invalidate();
  }

  /** Zooms in or out around a place on the page, or around the middle. */
  void zoom(boolean in, @Nullable Spot around) {
    scene()
        .ifPresent(
            now -> look(viewpoint.zoomedTo(zoom.step(now, viewpoint.zoom() == null, in, around))));
  }

  /** Moves a zoomed chart by so many points. */
  void pan(double right, double down) {
    if (viewpoint.zoom() != null) {
      scene().ifPresent(now -> look(viewpoint.zoomedTo(zoom.pan(now, right, down))));
    }
  }

  private void invalidate() {
    scene = null;
    canvas.redraw();
  }

  private void paint(GC gc) {
    Page page = page();
    Optional<Scene> laidOut = scene();
    if (laidOut.isEmpty()) {
      easel.forgetImages();
      easel.draw(gc, Notices.message(page, message));
      return;
    }
    easel.draw(gc, laidOut.get().shapes());
    if (!outOfDate.isEmpty()) {
      easel.draw(gc, Notices.veil(page, outOfDate));
    }
    if (viewpoint.zoom() != null) {
      easel.draw(gc, Notices.hint(page, "Zoomed: 0 resets"));
    }
    String explanation = spec().map(shown -> shown.caption().explanation()).orElse("");
    if (!explanation.isEmpty()) {
      easel.draw(gc, Notices.info(page, explanation, gestures.asksForExplanation(page)));
    }
    gestures.readout().ifPresent(readout -> easel.draw(gc, readout.shapes(page)));
    if (gestures.showsFocus()) {
      gc.setLineAttributes(new LineAttributes(1));
      gc.drawFocus(1, 1, canvas.getSize().x - 2, canvas.getSize().y - 2);
    }
  }

  private Page page() {
    Point size = canvas.getSize();
    if (density == 0) {
      // Asking for the monitor is a round trip to the window system, and so too slow for each
      // paint.
      density = Math.clamp(canvas.getMonitor().getZoom() / 100.0, 1, 2);
    }
    return new Page(size.x, size.y, density, theme(), titled, easel::width);
  }

  /** The workbench's style sheet colours the parent, whichever theme it is. */
  private Theme theme() {
    Color around = chart.getParent().getBackground();
    return Theme.on(around.getRed(), around.getGreen(), around.getBlue());
  }

  private static boolean samePaper(Page one, Page other) {
    return one.box().equals(other.box())
        && one.theme() == other.theme()
        && one.density() == other.density();
  }

  private static List<String> axes(ChartSpec spec) {
    return switch (spec) {
      case XyChart chart -> List.of(chart.x().title(), chart.y().title());
      case PolarChart chart -> List.of(chart.angle().label(), chart.half() ? "half" : "whole");
      case DiscMap map -> List.of("disc");
      case SurfaceChart chart -> List.of("solid");
    };
  }

  private String spokenName() {
    String caption =
        spec().map(s -> s.caption().title() + ". " + s.caption().detail()).orElse(message);
    return (caption + " " + outOfDate + " " + gestures.readout().map(Readout::text).orElse(""))
        .strip();
  }
}
