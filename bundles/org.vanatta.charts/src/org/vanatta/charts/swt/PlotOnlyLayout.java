package org.vanatta.charts.swt;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Layout;
import org.eclipse.swt.widgets.Listener;
import org.eclipse.swtchart.Chart;
import org.eclipse.swtchart.IAxis;
import org.eclipse.swtchart.LineStyle;

/**
 * Gives a whole SWTChart to its plot area: the scene brings its own captions, legend and scales.
 */
@NonNullByDefault({})
final class PlotOnlyLayout extends Layout {
  private static final Point USUAL_SIZE = new Point(480, 300);

  private final Chart chart;

  PlotOnlyLayout(Chart chart) {
    this.chart = chart;
    chart.getTitle().setVisible(false);
    chart.getLegend().setVisible(false);
    for (IAxis axis : chart.getAxisSet().getAxes()) {
      axis.getTitle().setVisible(false);
      axis.getTick().setVisible(false);
      axis.getGrid().setStyle(LineStyle.NONE);
    }
    // The hidden axes are never laid out, and their painters would fail on that.
    for (Listener painter : chart.getListeners(SWT.Paint)) {
      chart.removeListener(SWT.Paint, painter);
    }
    chart.addListener(SWT.Resize, event -> layout(chart, true));
    chart.suspendUpdate(true);
  }

  @Override
  protected Point computeSize(Composite composite, int width, int height, boolean flushCache) {
    return new Point(
        width == SWT.DEFAULT ? USUAL_SIZE.x : width, height == SWT.DEFAULT ? USUAL_SIZE.y : height);
  }

  @Override
  protected void layout(Composite composite, boolean flushCache) {
    Control plot = chart.getPlotArea().getControl();
    for (Control child : chart.getChildren()) {
      child.setVisible(child == plot);
    }
    plot.setBounds(chart.getClientArea());
  }
}
