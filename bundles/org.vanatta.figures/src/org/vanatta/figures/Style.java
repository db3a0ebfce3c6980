package org.vanatta.figures;

import java.util.List;
import java.util.Set;
import java.util.stream.DoubleStream;
import org.vanatta.charts.Axis;
import org.vanatta.charts.Curve;
import org.vanatta.charts.Layer;

/**
 * The reader's choices for a figure.
 *
 * @param rangeDb how far the floor of a scale in decibels lies under its top
 */
public record Style(Set<Extra> extras, double rangeDb) {
  /** What a figure can show besides the total. */
  public enum Extra {
    /** The co-polar and the cross-polar part. */
    POLARISATIONS,
    /** A flat plate of the same aperture. */
    PLATE,
    /** A corner reflector of the same aperture. */
    CORNER,
    /** All the way round, even where one half mirrors the other. */
    FULL_CIRCLE,
    /** A pattern around the z axis, in place of the cut through it. */
    AZIMUTH
  }

  public static final Style PLAIN = new Style(Set.of(), 40);

  public Style {
    extras = Set.copyOf(extras);
  }

  boolean has(Extra extra) {
    return extras.contains(extra);
  }

  /** An axis from the floor to a round value above the largest level. */
  Axis scale(Axis axis, DoubleStream levels) {
    double top = 5 * Math.ceil(levels.filter(Double::isFinite).max().orElse(0) / 5);
    return axis.range(top - rangeDb, top);
  }

  /** An axis that follows the levels, but no further down than the floor. */
  Axis floored(Axis axis, List<? extends Layer> layers) {
    Axis scale = scale(axis, levels(layers));
    return levels(layers).anyMatch(level -> level < scale.min()) ? scale : axis;
  }

  static DoubleStream levels(List<? extends Layer> layers) {
    return layers.stream()
        .flatMapToDouble(
            layer -> layer instanceof Curve curve ? curve.y().finite() : DoubleStream.empty());
  }
}
