package org.vanatta.charts.scene;

import java.util.HashSet;
import java.util.Set;
import org.eclipse.jdt.annotation.Nullable;
import org.vanatta.charts.Layer;

/**
 * How the reader looks at a chart.
 *
 * @param zoom the window in view, or null for the whole chart
 * @param azimuth of the eye around a solid, in degrees
 * @param elevation of the eye above a solid's equator, in degrees
 * @param hidden the names of the layers that were switched off in the legend
 */
public record Viewpoint(
    @Nullable Window zoom, double azimuth, double elevation, Set<String> hidden) {
  public static final Viewpoint HOME = new Viewpoint(null, -62, 22, Set.of());

  public Viewpoint {
    hidden = Set.copyOf(hidden);
  }

  public Viewpoint zoomedTo(@Nullable Window window) {
    return new Viewpoint(window, azimuth, elevation, hidden);
  }

  public Viewpoint turnedBy(double around, double up) {
    return new Viewpoint(zoom, azimuth + around, Math.clamp(elevation + up, -90, 90), hidden);
  }

  public Viewpoint toggling(String name) {
    Set<String> names = new HashSet<>(hidden);
    if (!names.remove(name)) {
      names.add(name);
    }
    return new Viewpoint(zoom, azimuth, elevation, names);
  }

  Window window(Window whole) {
    Window chosen = zoom;
    return chosen == null ? whole : chosen;
  }

  boolean shows(Layer layer) {
    return !hidden.contains(layer.name());
  }
}
