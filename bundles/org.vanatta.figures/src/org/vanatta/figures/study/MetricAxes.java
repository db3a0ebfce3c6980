package org.vanatta.figures.study;

import java.util.List;
import org.vanatta.analysis.metrics.Metric;
import org.vanatta.analysis.study.FineScan;
import org.vanatta.charts.Axis;
import org.vanatta.charts.Samples;
import org.vanatta.solver.Wave;

/** The axes of metrics and of backscatter curves. */
final class MetricAxes {
  static final Axis BACKSCATTER = Axis.of("Return g", "");

  private MetricAxes() {}

  static Axis of(Metric metric) {
    return Axis.of(metric.label(), metric.unit());
  }

  /** The angle of incidence; or the number of the wave, in a scan that is no cut in θ. */
  static Axis incidence(List<Wave> waves) {
    return FineScan.isCut(waves)
        ? Axis.degrees("Angle of incidence θ")
        : Axis.counting("Direction of the scan");
  }

  /** Where the waves lie on {@link #incidence}. */
  static Samples places(List<Wave> waves) {
    boolean cut = FineScan.isCut(waves);
    return Samples.of(waves.size(), i -> cut ? waves.get(i).theta() : i + 1);
  }
}
