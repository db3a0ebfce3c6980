package org.vanatta.solver.circuit;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import org.vanatta.solver.Complex;
import org.vanatta.solver.Network;
import org.vanatta.solver.Progress;
import org.vanatta.solver.SolverException;
import org.vanatta.solver.linalg.ComplexMatrix;
import org.vanatta.solver.linalg.Lu;
import org.vanatta.solver.linalg.Partition;
import org.vanatta.solver.linalg.SparseLu;
import org.vanatta.solver.linalg.SparseMatrix;
import org.vanatta.solver.moments.TerminalImpedance;

/**
 * The factorised equations [(1 − S) Z + (1 + S) Z₀] I = (1 − S) V − 2 b₀, where Z holds the series
 * loads and b₀ is what the network sends out by itself.
 */
public final class Circuit {
  private final TerminalImpedance impedance;
  private final Network network;
  private final Junctions junctions;
  private final BiConsumer<ComplexMatrix, Progress> factors;

  public Circuit(
      TerminalImpedance impedance, Network network, Junctions junctions, Progress progress) {
    this.impedance = impedance;
    this.network = network;
    this.junctions = junctions;
    if (impedance instanceof TerminalImpedance.Uncoupled uncoupled) {
      factors = new SparseLu(sparseSystem(uncoupled.entries()), progress)::solve;
    } else {
      ComplexMatrix system = denseSystem(impedance.dense());
      Optional<MateSymmetry> halves = MateSymmetry.of(system, junctions.scattering(), progress);
      factors = halves.isPresent() ? halves.get()::solve : new Lu(system, progress)::solve;
    }
  }

  public Junctions junctions() {
    return junctions;
  }

  public Network network() {
    return network;
  }

  /** The terminal currents for open-circuit voltages, one column a case. */
  public ComplexMatrix currents(ComplexMatrix voltages, Progress progress) {
    ComplexMatrix x = voltages.copy();
    junctions.scattering().addProduct(-1, voltages, x);
    return solved(x, progress);
  }

  /** The terminal currents when the network sends out the waves b₀. */
  ComplexMatrix currentsFromWaves(ComplexMatrix waves, Progress progress) {
    ComplexMatrix x = waves.copy();
    x.scale(-2);
    return solved(x, progress);
  }

  /** U = V − Z I, the voltages across the network. */
  ComplexMatrix networkVoltages(ComplexMatrix voltages, ComplexMatrix currents, Progress progress) {
    ComplexMatrix result = impedance.times(currents, progress);
    result.scale(-1);
    for (int port = 0; port < result.rows(); port++) {
      result.addRow(port, 1, 0, voltages, port);
      result.addRow(
          port, -network.seriesAt(port).re(), -network.seriesAt(port).im(), currents, port);
    }
    return result;
  }

  /** The diagonal Yₙₙ of I = Y V, for an impedance with the given sparse entries. */
  public List<Complex> ownAdmittances(SparseMatrix entries, Progress progress) {
    Partition groups = new Partition(entries.size(), List.of(entries, junctions.scattering()));
    ComplexMatrix response = currents(groups.stackedIdentity(), progress);
    List<Complex> own = new ArrayList<>(entries.size());
    for (int port = 0; port < entries.size(); port++) {
      own.add(response.get(port, groups.placeOf(port)));
    }
    return own;
  }

  private ComplexMatrix solved(ComplexMatrix x, Progress progress) {
    factors.accept(x, progress);
    if (!(x.norm() < 1e100)) {
      throw Lu.singular();
    }
    return x;
  }

  private ComplexMatrix denseSystem(ComplexMatrix z) {
    ComplexMatrix system = z.copy();
    junctions.scattering().addProduct(-1, z, system);
    addLoads(system::add);
    return system;
  }

  private SparseMatrix sparseSystem(SparseMatrix z) {
    record Entry(int column, Complex value) {}
    List<List<Entry>> rows = new ArrayList<>(z.size());
    for (int row = 0; row < z.size(); row++) {
      rows.add(new ArrayList<>(1));
    }
    SparseMatrix system = new SparseMatrix(z.size());
    z.forEach(
        (row, column, re, im) -> {
          system.add(row, column, re, im);
          rows.get(row).add(new Entry(column, new Complex(re, im)));
        });
    junctions
        .scattering()
        .forEach(
            (row, column, re, im) -> {
              for (Entry entry : rows.get(column)) {
                system.add(row, entry.column, entry.value.times(new Complex(-re, -im)));
              }
            });
    addLoads(system::add);
    return system;
  }

  /** (1 − S) Z_series + (1 + S) Z₀. */
  private void addLoads(SparseMatrix.Visitor system) {
    SparseMatrix s = junctions.scattering();
    for (int port = 0; port < s.size(); port++) {
      Complex load = network.seriesAt(port);
      if (!load.isFinite()) {
        throw new SolverException(SolverException.Kind.INVALID, "A series load is not finite.");
      }
      system.accept(port, port, junctions.z0(port) + load.re(), load.im());
    }
    s.forEach(
        (row, column, re, im) -> {
          double real = junctions.z0(column) - network.seriesAt(column).re();
          double imaginary = -network.seriesAt(column).im();
          system.accept(row, column, re * real - im * imaginary, re * imaginary + im * real);
        });
  }
}
