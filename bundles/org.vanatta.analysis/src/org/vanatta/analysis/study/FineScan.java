package org.vanatta.analysis.study;

import java.util.List;
import java.util.stream.IntStream;
import org.vanatta.analysis.assembly.Assembly;
import org.vanatta.solver.Wave;

/** The waves for a smooth backscatter curve, which shows the dips between a scan's own angles. */
public final class FineScan {
  private static final int STEPS = 180;

  private FineScan() {}

  /** Evenly spaced between the ends of the scan; or the scan itself, where it is no cut in θ. */
  public static List<Wave> of(Assembly assembly) {
    List<Wave> waves = assembly.waves();
    if (!isCut(waves)) {
      return waves.subList(0, Math.min(waves.size(), 10 * STEPS));
    }
    double from = waves.stream().mapToDouble(Wave::theta).min().orElseThrow();
    double span = waves.stream().mapToDouble(Wave::theta).max().orElseThrow() - from;
    return IntStream.rangeClosed(0, span == 0 ? 0 : STEPS)
        .mapToObj(step -> waves.getFirst().atTheta(from + span * step / STEPS))
        .toList();
  }

  /** Whether the waves differ in θ alone. */
  public static boolean isCut(List<Wave> waves) {
    return waves.stream().allMatch(wave -> wave.equals(waves.getFirst().atTheta(wave.theta())));
  }
}
