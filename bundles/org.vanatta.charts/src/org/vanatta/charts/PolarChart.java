package org.vanatta.charts;

import java.util.List;

/**
 * Levels around a centre. A layer's x is the angle in degrees, clockwise from the top, and its y is
 * the level. Curves, marks, rules and the cursor are drawn.
 *
 * @param angle if it begins at 0 it is an azimuth, and runs anticlockwise from the right
 * @param level its lower end is the floor, which lies at the centre
 * @param half whether only the angles from -90° to 90° are shown
 */
public record PolarChart(Caption caption, Axis angle, Axis level, boolean half, List<Layer> layers)
    implements ChartSpec {
  public PolarChart {
    layers = List.copyOf(layers);
  }

  public boolean isAzimuth() {
    return angle.min() == 0;
  }

  @Override
  public PolarChart captioned(Caption words) {
    return new PolarChart(words, angle, level, half, layers);
  }
}
