package org.vanatta.solver.circuit;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.jdt.annotation.Nullable;
import org.vanatta.solver.Complex;
import org.vanatta.solver.Network;
import org.vanatta.solver.Progress;
import org.vanatta.solver.Source;
import org.vanatta.solver.linalg.ComplexMatrix;
import org.vanatta.solver.linalg.Partition;
import org.vanatta.solver.linalg.SparseLu;
import org.vanatta.solver.linalg.SparseMatrix;

/**
 * Joins the blocks that meet at each port in parallel, which gives the one scattering matrix S.
 *
 * <p>A port is referred to the parallel Z₀ of its ends. With wₑ = Z₀/Z₀ₑ, the wave back to the wire
 * is b = Σ wₑ bₑ, the voltage is U = a + b, and each end receives aₑ = U − bₑ. A port that is
 * <i>clamped</i>, by a source or by having no block, has a given U, and b = U − a.
 */
public final class Junctions {
  /** For ports without a block, where no result depends on it. */
  private static final double ANY_Z0 = 50;

  /**
   * A loop of lossless lines can hold a wave that no port excites or sees. This trace of loss makes
   * that wave zero, where it would be indeterminate.
   */
  private static final double DAMPING = 1 - 1e-12;

  private final List<End> ends;
  private final double[] z0;
  private final int[] endCounts;
  private final boolean[] clamped;

  /** From the waves that leave ends to those that enter ends of the same port. */
  private final SparseMatrix crossing;

  private final @Nullable SparseLu loops;
  private final SparseMatrix scattering;

  /** The sources count only if {@code driven}. */
  public Junctions(Network network, int terminals, boolean driven, Progress progress) {
    ends = End.of(network);
    z0 = new double[terminals];
    endCounts = new int[terminals];
    clamped = new boolean[terminals];
    for (End end : ends) {
      double others = z0[end.port()];
      z0[end.port()] = others == 0 ? end.z0() : others * end.z0() / (others + end.z0());
      endCounts[end.port()]++;
    }
    for (Source source : driven ? network.sources() : List.<Source>of()) {
      clamped[source.port()] = true;
    }
    boolean shared = false;
    for (int port = 0; port < terminals; port++) {
      shared |= endCounts[port] > (clamped[port] ? 0 : 1);
      if (endCounts[port] == 0) {
        z0[port] = ANY_Z0;
        clamped[port] = true;
      }
    }
    crossing = shared ? crossing() : new SparseMatrix(0);
    loops = shared ? factorLoops(progress) : null;
    scattering = shared ? probe(progress) : direct();
  }

  public SparseMatrix scattering() {
    return scattering;
  }

  public double z0(int port) {
    return z0[port];
  }

  public int endsAt(int port) {
    return endCounts[port];
  }

  List<End> ends() {
    return ends;
  }

  /**
   * The waves aₑ into the ends, one column a case.
   *
   * @param drive a at an ordinary port, and U at a clamped one
   * @param emitted what the ends send out by themselves
   */
  ComplexMatrix entering(ComplexMatrix drive, ComplexMatrix emitted, Progress progress) {
    ComplexMatrix waves = new ComplexMatrix(ends.size(), drive.columns());
    for (int e = 0; e < ends.size(); e++) {
      waves.addRow(e, 1, 0, drive, ends.get(e).port());
    }
    SparseLu factors = loops;
    if (factors != null) {
      crossing.addProduct(1, emitted, waves);
      factors.solve(waves, progress);
    }
    return waves;
  }

  /** The waves bₑ out of the ends. */
  ComplexMatrix leaving(ComplexMatrix entering, ComplexMatrix emitted) {
    ComplexMatrix waves = emitted.copy();
    for (int e = 0; e < ends.size(); e++) {
      End end = ends.get(e);
      waves.addRow(e, end.reflection().re(), end.reflection().im(), entering, e);
      waves.addRow(e, end.transfer().re(), end.transfer().im(), entering, end.partner());
    }
    return waves;
  }

  /** b at the ordinary ports, and zero at the clamped ones. */
  ComplexMatrix returning(ComplexMatrix drive, ComplexMatrix emitted, Progress progress) {
    ComplexMatrix leaving = leaving(entering(drive, emitted, progress), emitted);
    ComplexMatrix waves = new ComplexMatrix(z0.length, drive.columns());
    for (int e = 0; e < ends.size(); e++) {
      End end = ends.get(e);
      if (!clamped[end.port()]) {
        waves.addRow(end.port(), z0[end.port()] / end.z0(), 0, leaving, e);
      }
    }
    return waves;
  }

  boolean isClamped(int port) {
    return clamped[port];
  }

  private SparseMatrix crossing() {
    List<List<Integer>> atPort = new ArrayList<>();
    for (int port = 0; port < z0.length; port++) {
      atPort.add(new ArrayList<>());
    }
    for (int e = 0; e < ends.size(); e++) {
      atPort.get(ends.get(e).port()).add(e);
    }
    SparseMatrix matrix = new SparseMatrix(ends.size());
    for (int e = 0; e < ends.size(); e++) {
      int port = ends.get(e).port();
      for (int other : atPort.get(port)) {
        double share = clamped[port] ? 0 : z0[port] / ends.get(other).z0();
        matrix.add(e, other, DAMPING * (other == e ? share - 1 : share), 0);
      }
    }
    return matrix;
  }

  private SparseLu factorLoops(Progress progress) {
    SparseMatrix system = new SparseMatrix(ends.size());
    for (int e = 0; e < ends.size(); e++) {
      system.add(e, e, Complex.ONE);
    }
    crossing.forEach(
        (row, column, share, unused) -> {
          End end = ends.get(column);
          system.add(row, column, end.reflection().times(-share));
          system.add(row, end.partner(), end.transfer().times(-share));
        });
    return new SparseLu(system, progress);
  }

  /** S where no two ends meet. */
  private SparseMatrix direct() {
    SparseMatrix matrix = shorts();
    for (End end : ends) {
      matrix.add(end.port(), end.port(), end.reflection());
      matrix.add(end.port(), ends.get(end.partner()).port(), end.transfer());
    }
    return matrix;
  }

  /** S from sending a wave into each ordinary port. */
  private SparseMatrix probe(Progress progress) {
    SparseMatrix links = new SparseMatrix(z0.length);
    for (End end : ends) {
      links.add(end.port(), ends.get(end.partner()).port(), Complex.ONE);
    }
    Partition joined = new Partition(z0.length, List.of(links));
    ComplexMatrix drive = joined.stackedIdentity();
    for (int port = 0; port < z0.length; port++) {
      drive.re[port][joined.placeOf(port)] = clamped[port] ? 0 : 1;
    }
    ComplexMatrix back =
        returning(drive, new ComplexMatrix(ends.size(), drive.columns()), progress);
    SparseMatrix matrix = shorts();
    for (int port = 0; port < z0.length; port++) {
      for (int other : joined.fellowsOf(port)) {
        matrix.add(port, other, back.get(port, joined.placeOf(other)));
      }
    }
    return matrix;
  }

  private SparseMatrix shorts() {
    SparseMatrix matrix = new SparseMatrix(z0.length);
    for (int port = 0; port < z0.length; port++) {
      matrix.add(port, port, clamped[port] ? -1 : 0, 0);
    }
    return matrix;
  }
}
