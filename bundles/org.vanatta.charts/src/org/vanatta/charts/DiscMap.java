package org.vanatta.charts;

import java.util.List;

/**
 * A heat map on a disc, such as a hemisphere seen from above. Its x is the angle in degrees,
 * anticlockwise from the right, and its y is the distance from the centre.
 *
 * @param cells with x from 0 to 360 and y from 0 to the rim
 * @param layers curves, marks and the cursor
 */
public record DiscMap(Caption caption, Axis around, Axis outward, Cells cells, List<Layer> layers)
    implements ChartSpec {
  public DiscMap {
    layers = List.copyOf(layers);
  }

  @Override
  public DiscMap captioned(Caption words) {
    return new DiscMap(words, around, outward, cells, layers);
  }
}
