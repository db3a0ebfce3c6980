package org.vanatta.solver.results;

import java.util.Arrays;
import java.util.List;
import org.vanatta.solver.Geometry;
import org.vanatta.solver.Model;
import org.vanatta.solver.Progress;
import org.vanatta.solver.Reflector;
import org.vanatta.solver.Wave;
import org.vanatta.solver.moments.Structures;

/**
 * How much the full-wave return still moves when every segment is halved. The hardware, tuning
 * elements included, stays as it is.
 *
 * @param modes the most modes on one wire, before
 * @param refinedModes and after
 * @param change the largest change of amplitude over the scan, as a share of the peak amplitude
 */
public record Convergence(
    int modes, int refinedModes, double change, ScanResult scan, ScanResult refinedScan) {

  /** In the full-wave model, whichever the reflector names. */
  public static Convergence check(Reflector reflector, List<Wave> waves, Progress progress) {
    Geometry geometry = reflector.geometry().withModel(Model.FULL_WAVE);
    PreparedGeometry coarse = Solver.prepare(geometry, progress);
    PreparedGeometry fine = new PreparedGeometry(Structures.of(geometry, 2, progress));
    ScanResult before = coarse.connect(reflector.network(), progress).scan(waves);
    ScanResult after = fine.connect(reflector.network(), progress).scan(waves);
    double[] first = before.backscatter();
    double[] second = after.backscatter();
    double change = 0;
    for (int i = 0; i < first.length; i++) {
      change = Math.max(change, Math.abs(first[i] - second[i]));
    }
    double share =
        change == 0 ? 0 : change / Math.max(before.backscatterMax(), after.backscatterMax());
    return new Convergence(mostModes(coarse), mostModes(fine), share, before, after);
  }

  private static int mostModes(PreparedGeometry geometry) {
    return Arrays.stream(geometry.modesPerWire()).max().orElse(0);
  }
}
