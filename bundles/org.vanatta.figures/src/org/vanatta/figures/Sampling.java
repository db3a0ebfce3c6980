package org.vanatta.figures;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.vanatta.charts.Axis;
import org.vanatta.charts.Numerals;
import org.vanatta.charts.Samples;
import org.vanatta.solver.Geometry;
import org.vanatta.solver.Vec3;
import org.vanatta.solver.Wire;

/** How finely angles are sampled: enough for the narrowest lobe, within what stays quick. */
final class Sampling {
  private static final double[] STEPS = {0.1, 0.2, 0.25, 0.5, 1, 1.5, 2, 3, 5, 6, 10};

  private Sampling() {}

  /**
   * Angles for a pattern, whose lobes are λ/D radians wide.
   *
   * @param perLobe samples wanted in each lobe; a return needs twice as many as a pattern
   * @param coarsest the step for a small reflector, in degrees
   * @param most the number of steps that may not be exceeded
   */
  static Samples angles(
      Geometry geometry, double from, double to, double perLobe, double coarsest, int most) {
    double wanted = Math.min(coarsest, Math.toDegrees(1 / diameter(geometry)) / perLobe);
    double fine = Arrays.stream(STEPS).filter(step -> step <= wanted).max().orElse(STEPS[0]);
    double step =
        Arrays.stream(STEPS)
            .filter(each -> each >= fine && (to - from) / each <= most)
            .min()
            .orElse((to - from) / most);
    return Samples.between(from, to, Math.max(2, (int) Math.ceil((to - from) / step - 1e-9) + 1));
  }

  /** Words for a caption if evenly spaced angles can step over a lobe, and else none. */
  static String coarseness(Geometry geometry, Samples angles) {
    double step = Math.abs(angles.get(1) - angles.get(0));
    return step > Math.toDegrees(1 / diameter(geometry))
        ? Captions.SEPARATOR
            + "steps of "
            + Numerals.withUnit(step, Axis.DEGREES)
            + " can miss lobes"
        : "";
  }

  /** The first number for a few wires, the second for hundreds, and the third for thousands. */
  static int bySize(Geometry geometry, int few, int hundreds, int thousands) {
    int wires = geometry.wires().size();
    return wires <= 100 ? few : wires <= 600 ? hundreds : thousands;
  }

  /** How far the wires reach along a coordinate. */
  static double extent(List<Wire> wires, ToDoubleFunction<Vec3> coordinate) {
    DoubleSummaryStatistics ends = ends(wires, coordinate);
    return ends.getMax() - ends.getMin();
  }

  private static DoubleSummaryStatistics ends(List<Wire> wires, ToDoubleFunction<Vec3> coordinate) {
    return wires.stream()
        .flatMap(wire -> Stream.of(wire.pointAt(0), wire.pointAt(1)))
        .mapToDouble(coordinate)
        .summaryStatistics();
  }

  /** Over ground, the images count. */
  private static double diameter(Geometry geometry) {
    List<Wire> wires = geometry.wires();
    double height = geometry.ground() ? 2 * ends(wires, Vec3::z).getMax() : extent(wires, Vec3::z);
    return new Vec3(extent(wires, Vec3::x), extent(wires, Vec3::y), height).norm();
  }
}
