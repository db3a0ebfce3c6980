package org.vanatta.charts;

import java.util.List;

/**
 * A level in every direction, as a solid that can be turned.
 *
 * @param cells x is the azimuth φ and y the angle θ from the z axis, in degrees; the lower end of
 *     the scale is the floor, which lies at the centre
 */
public record SurfaceChart(Caption caption, Cells cells, List<Pointer> pointers)
    implements ChartSpec {
  /** An arrow along a direction, towards the centre or away from it. */
  public record Pointer(String name, Pen pen, double theta, double phi, boolean inward) {}

  public SurfaceChart {
    pointers = List.copyOf(pointers);
  }

  @Override
  public SurfaceChart captioned(Caption words) {
    return new SurfaceChart(words, cells, pointers);
  }
}
