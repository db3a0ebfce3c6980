package org.vanatta.solver.moments;

import static org.vanatta.solver.FreeSpace.IMPEDANCE;
import static org.vanatta.solver.FreeSpace.WAVENUMBER;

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
    Basis basis = Basis.ofModes(key.mesh(), key.radius());
    int size = basis.size();
    ComplexMatrix loading = new ComplexMatrix(size, size);
    for (DistributedLoad load : key.loads()) {
      addLoad(basis.mesh(), load, loading);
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
      addShortResistance(basis.mesh(), impedance.re);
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
  private static void addShortResistance(Mesh mesh, double[][] sum) {
    int[] nodes = mesh.modeNodes();
    double[] moments = new double[nodes.length];
    for (int mode = 0; mode < nodes.length; mode++) {
      moments[mode] =
          (Math.tan(Math.PI * mesh.segment(nodes[mode] - 1))
                  + Math.tan(Math.PI * mesh.segment(nodes[mode])))
              / WAVENUMBER;
    }
    for (int m = 0; m < nodes.length; m++) {
      for (int n = 0; n < nodes.length; n++) {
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

  /** Zₘₙ += ∫ z′ Iₘ Iₙ ds, over the part of each segment that the load covers. */
  private static void addLoad(Mesh mesh, DistributedLoad load, ComplexMatrix sum) {
    double[] nodes = mesh.nodes();
    int[] modeNodes = mesh.modeNodes();
    int[] modeAt = new int[nodes.length];
    for (int mode = 0; mode < modeNodes.length; mode++) {
      modeAt[modeNodes[mode]] = mode;
    }
    for (int segment = 0; segment + 1 < nodes.length; segment++) {
      double from = Math.max(nodes[segment], (load.from() - 0.5) * mesh.length());
      double to = Math.min(nodes[segment + 1], (load.to() - 0.5) * mesh.length());
      int last = Math.min(segment + 1, mesh.modes());
      for (int m = Math.max(segment, 1); to > from && m <= last; m++) {
        for (int n = Math.max(segment, 1); n <= last; n++) {
          // On this segment, the mode of one of its nodes is zero at the other.
          double zeroM = nodes[2 * segment + 1 - m];
          double zeroN = nodes[2 * segment + 1 - n];
          double overlap =
              sineProduct(zeroM, zeroN, from, to)
                  / Math.sin(WAVENUMBER * (nodes[m] - zeroM))
                  / Math.sin(WAVENUMBER * (nodes[n] - zeroN));
          Complex z = load.impedancePerLength().times(overlap);
          sum.add(modeAt[m], modeAt[n], z.re(), z.im());
        }
      }
    }
  }

  /** ∫ sin k(s − a) sin k(s − b) ds. */
  private static double sineProduct(double a, double b, double from, double to) {
    double k = WAVENUMBER;
    return ((to - from) * Math.cos(k * (a - b))
            - Math.cos(k * (to + from - a - b)) * Math.sin(k * (to - from)) / k)
        / 2;
  }
}
