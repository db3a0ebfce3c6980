package org.vanatta.solver.results;

import java.util.stream.IntStream;
import org.vanatta.solver.Complex;
import org.vanatta.solver.Progress;
import org.vanatta.solver.linalg.ComplexMatrix;
import org.vanatta.solver.linalg.Lu;
import org.vanatta.solver.moments.Memory;

/** A square matrix over the ports of a geometry. */
public final class PortMatrix {
  private final ComplexMatrix values;

  /** From an impedance matrix whose terminals beyond {@code ports} are shorted. */
  PortMatrix(ComplexMatrix impedance, int ports, Progress progress) {
    if (impedance.rows() == ports) {
      values = impedance;
      return;
    }
    int[] kept = IntStream.range(0, ports).toArray();
    int[] shorted = IntStream.range(ports, impedance.rows()).toArray();
    ComplexMatrix induced = impedance.select(shorted, kept);
    new Lu(impedance.select(shorted, shorted), progress).solve(induced, progress);
    values = impedance.select(kept, kept);
    values.subtractProduct(impedance.select(kept, shorted), induced, progress);
  }

  public int size() {
    return values.rows();
  }

  public Complex get(int row, int column) {
    return values.get(row, column);
  }

  /** For an impedance matrix, S = (Z − Z₀)(Z + Z₀)⁻¹ with the same Z₀ at every port. */
  public PortMatrix scattering(double z0, Progress progress) {
    Memory.require(3 * ComplexMatrix.bytes(size(), size()), "Use fewer dipoles");
    ComplexMatrix sum = values.copy();
    ComplexMatrix result = values.copy();
    for (int port = 0; port < size(); port++) {
      sum.add(port, port, z0, 0);
      result.add(port, port, -z0, 0);
    }
    new Lu(sum, progress).solve(result, progress);
    return new PortMatrix(result, size(), progress);
  }
}
