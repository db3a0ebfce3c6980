package org.vanatta.charts.swt;

import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.swtchart.IAxis;
import org.eclipse.swtchart.IAxisSet;
import org.eclipse.swtchart.Range;
import org.vanatta.charts.scene.Scene;
import org.vanatta.charts.scene.Span;
import org.vanatta.charts.scene.Spot;
import org.vanatta.charts.scene.Window;

/** Moves the window in view with SWTChart's axes, which only ever get finite ranges. */
final class Zoom {
  /** Each step leaves 60 % of the window, so the last one magnifies 270 times. */
  private static final int MOST_STEPS = 11;

  private final IAxisSet axes;
  private int steps;

  Zoom(IAxisSet axes) {
    this.axes = axes;
  }

  /** The window one step further in or out, or null for the whole chart. */
  @Nullable
  Window step(Scene scene, boolean whole, boolean in, @Nullable Spot around) {
    steps = whole ? 0 : steps;
    if (in && steps == MOST_STEPS) {
      return scene.window();
    }
    steps += in ? 1 : -1;
    if (steps <= 0) {
      return null;
    }
    Window window = scene.window();
    Spot fixed =
        around == null ? new Spot(window.x().at(0.5), window.y().at(0.5)) : scene.inPlane(around);
    return new Window(
        zoomed(axes.getXAxis(0), window.x(), in, fixed.x()),
        zoomed(axes.getYAxis(0), window.y(), in, fixed.y()));
  }

  Window pan(Scene scene, double right, double down) {
    Spot from = scene.inPlane(new Spot(right, down));
    Spot to = scene.inPlane(new Spot(0, 0));
    Window window = scene.window();
    return new Window(
        moved(axes.getXAxis(0), window.x(), to.x() - from.x()),
        moved(axes.getYAxis(0), window.y(), to.y() - from.y()));
  }

  private static Span zoomed(IAxis axis, Span span, boolean in, double fixed) {
    axis.setRange(new Range(span.from(), span.to()));
    if (in) {
      axis.zoomIn(fixed);
    } else {
      axis.zoomOut(fixed);
    }
    return span(axis);
  }

  private static Span moved(IAxis axis, Span span, double by) {
    axis.setRange(new Range(span.from() + by, span.to() + by));
    return span(axis);
  }

  private static Span span(IAxis axis) {
    return new Span(axis.getRange().lower, axis.getRange().upper);
  }
}
