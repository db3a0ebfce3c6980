package org.vanatta.analysis.assembly;

import java.util.List;
import org.vanatta.solver.Vec3;

/**
 * The errors of one built copy, in wavelengths at the design frequency. A short list leaves the
 * rest exact.
 *
 * @param positions how far each of {@link Assembly#elements()} is moved
 * @param lineLengths the electrical length added to each of {@link Assembly#lines()}, and after
 *     those to each of {@link Assembly#stubs()}
 */
public record Perturbation(List<Vec3> positions, List<Double> lineLengths) {
  public static final Perturbation NONE = new Perturbation(List.of(), List.of());

  Vec3 position(int element) {
    return element < positions.size() ? positions.get(element) : Vec3.ZERO;
  }

  double lineLength(int line) {
    return line < lineLengths.size() ? lineLengths.get(line) : 0;
  }
}
