package org.vanatta.solver.moments;

import static org.vanatta.solver.FreeSpace.IMPEDANCE;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.vanatta.solver.Complex;
import org.vanatta.solver.DistributedLoad;
import org.vanatta.solver.Progress;
import org.vanatta.solver.linalg.ComplexMatrix;
import org.vanatta.solver.linalg.Lu;

/**
 * One kind of wire, alone in free space.
 *
 * @param impedance between its shapes, with {@code loading}
 * @param loading the part of it that does not come from the field
 */
record Element(Basis basis, ComplexMatrix impedance, ComplexMatrix loading) {
  /** On a wire shorter than this, the closed form loses the resistance in rounding. */
  private static final double SHORT = 2e-3;

  private static final int CACHED_MODES = 48;
  private static final int CACHED_ELEMENTS = 256;
  private static final Map<ElementKey, Element> CACHE = new ConcurrentHashMap<>();

  static Element of(ElementKey key, Progress progress) {
    Element element = CACHE.get(key);
    if (element == null) {
      element = compute(key, progress);
      if (element.basis.size() <= CACHED_MODES) {
        if (CACHE.size() >= CACHED_ELEMENTS) {
          CACHE.clear();
        }
        CACHE.put(key, element);
      }
    }
    return element;
  }

  /** The impedance at one port while the others are shorted. */
  Complex inputImpedance(int port, Progress progress) {
    if (basis.size() == 1) {
      return impedance.get(0, 0);
    }
    ComplexMatrix currents = new ComplexMatrix(basis.size(), 1);
    currents.re[port][0] = 1;
    new Lu(impedance.copy(), progress).solve(currents, progress);
    return currents.get(port, 0).reciprocal();
  }

  private static Element compute(ElementKey key, Progress progress) {
    Basis basis = key.basis();
    int size = basis.size();
    ComplexMatrix loading = new ComplexMatrix(size, size);
    for (DistributedLoad load : key.loads()) {
      addLoad(basis, load, loading);
    }
    ComplexMatrix impedance = loading.copy();
    Coupling coupling = new Coupling();
    double[] block = new double[2 * size * size];
    // The reactance is that at the surface. The resistance is that of the filament on the axis,
    // whose far field is the one computed, so that power balances for fat wires too.
    coupling.parallel(basis, basis, key.radius(), 0, 1, block);
    addPart(block, 1, impedance.im);
    progress.checkCancelled();
    if (key.length() < SHORT) {
      addShortResistance(basis, impedance.re);
    } else {
      coupling.parallel(basis, basis, Coupling.ON_AXIS, 0, 1, block);
      addPart(block, 0, impedance.re);
    }
    Element element = new Element(basis, impedance, loading);
    Complex given = key.inputImpedance();
    if (given != null && basis.ports() > 0) {
      Complex correction = given.minus(element.inputImpedance(0, progress));
      impedance.add(0, 0, correction.re(), correction.im());
      loading.add(0, 0, correction.re(), correction.im());
    }
    return element;
  }

  /** Rₘₙ = (2π η/3) ∫Iₘ ds ∫Iₙ ds. */
  private static void addShortResistance(Basis basis, double[][] sum) {
    double[] moments = new double[basis.size()];
    for (int m = 0; m < moments.length; m++) {
      moments[m] =
          basis.shapes()[m].integral(basis.mesh(), -basis.mesh().span(), basis.mesh().span());
    }
    for (int m = 0; m < moments.length; m++) {
      for (int n = 0; n < moments.length; n++) {
        sum[m][n] += 2 * Math.PI * IMPEDANCE / 3 * moments[m] * moments[n];
      }
    }
  }

  private static void addPart(double[] block, int part, double[][] sum) {
    for (int i = 0; i < sum.length; i++) {
      for (int j = 0; j < sum.length; j++) {
        sum[i][j] += block[2 * (i * sum.length + j) + part];
      }
    }
  }

  /** Zₘₙ += ∫ z′ Iₘ Iₙ ds. */
  private static void addLoad(Basis basis, DistributedLoad load, ComplexMatrix sum) {
    Mesh mesh = basis.mesh();
    double from = (load.from() - 0.5) * mesh.length();
    double to = (load.to() - 0.5) * mesh.length();
    for (int m = 0; m < basis.size(); m++) {
      for (int n = 0; n < basis.size(); n++) {
        double overlap = basis.shapes()[m].overlap(basis.shapes()[n], mesh, from, to);
        Complex z = load.impedancePerLength().times(overlap);
        sum.add(m, n, z.re(), z.im());
      }
    }
  }
}
