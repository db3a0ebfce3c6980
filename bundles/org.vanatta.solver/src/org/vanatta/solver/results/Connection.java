package org.vanatta.solver.results;

import java.util.ArrayList;
import java.util.List;
import org.vanatta.solver.Block;
import org.vanatta.solver.Complex;
import org.vanatta.solver.Model;
import org.vanatta.solver.Network;
import org.vanatta.solver.Progress;
import org.vanatta.solver.Wave;
import org.vanatta.solver.circuit.Circuit;
import org.vanatta.solver.circuit.Junctions;
import org.vanatta.solver.linalg.ComplexMatrix;
import org.vanatta.solver.linalg.SparseMatrix;
import org.vanatta.solver.moments.Illumination;
import org.vanatta.solver.moments.Memo;
import org.vanatta.solver.moments.Memory;
import org.vanatta.solver.moments.Structure;
import org.vanatta.solver.moments.TerminalImpedance;
import org.vanatta.solver.moments.Unknowns;

/** A structure with a network on it. One factorisation serves every wave. */
final class Connection {
  /** The circuit without mutual impedances, and its Yₙₙ. */
  record WithoutCoupling(Circuit circuit, SparseMatrix diagonal, List<Complex> own) {}

  final Structure structure;
  final Unknowns unknowns;
  final Network network;
  private final Memo<Circuit> circuit = new Memo<>();
  private final Memo<WithoutCoupling> withoutCoupling = new Memo<>();
  private final Memo<SparseMatrix> ownScattering = new Memo<>();

  Connection(Structure structure, Network network) {
    this.structure = structure;
    this.unknowns = structure.unknowns();
    this.network = network;
    if (!network.series().isEmpty()
        && network.series().size() != unknowns.geometry().ports().size()) {
      throw new IllegalArgumentException("There must be one series impedance for each port");
    }
  }

  Circuit circuit(Progress progress) {
    return circuit.get(progress, () -> newCircuit(false, progress));
  }

  Circuit newCircuit(boolean driven, Progress progress) {
    int terminals = unknowns.terminals();
    return Memory.guarded(
        2 * ComplexMatrix.bytes(terminals, terminals),
        () -> {
          Junctions junctions = new Junctions(network, terminals, driven, progress);
          return new Circuit(structure.impedance(), network, junctions, progress);
        });
  }

  WithoutCoupling withoutCoupling(Progress progress) {
    return withoutCoupling.get(
        progress,
        () -> {
          SparseMatrix diagonal = structure.impedance().diagonal();
          Junctions junctions = circuit(progress).junctions();
          Circuit alone =
              new Circuit(new TerminalImpedance.Uncoupled(diagonal), network, junctions, progress);
          return new WithoutCoupling(alone, diagonal, alone.ownAdmittances(diagonal, progress));
        });
  }

  boolean isIdeal() {
    return unknowns.geometry().model() == Model.PATENT;
  }

  /** How many waves are solved together. */
  int batchSize() {
    return Math.clamp(Memory.BATCH_ENTRIES / unknowns.count(), 8, 1024);
  }

  Batch solve(List<Wave> waves, Progress progress) {
    progress.checkCancelled();
    Circuit equations = circuit(progress);
    Illumination illumination = structure.illuminate(waves, progress);
    ComplexMatrix terminal = equations.currents(illumination.voltages(), progress);
    if (isIdeal()) {
      ownScattering
          .get(progress, () -> ownScattering(progress))
          .addProduct(-1, illumination.voltages(), terminal);
    }
    return new Batch(structure, waves, illumination, terminal, new Memo<>());
  }

  /** The waves in lists of a size that {@link #solve} takes. */
  List<List<Wave>> split(List<Wave> waves) {
    int batches = Math.ceilDiv(waves.size(), batchSize());
    List<List<Wave>> parts = new ArrayList<>(batches);
    for (long batch = 0; batch < batches; batch++) {
      parts.add(
          waves.subList(
              (int) (batch * waves.size() / batches),
              (int) ((batch + 1) * waves.size() / batches)));
    }
    return parts;
  }

  /**
   * What the patent model leaves out of Y: Yₙₙ, but on a stub only the 1/(Z_A + Z₀) that would flow
   * if nothing came back out of it.
   */
  private SparseMatrix ownScattering(Progress progress) {
    WithoutCoupling alone = withoutCoupling(progress);
    Junctions junctions = alone.circuit.junctions();
    boolean[] terminated = new boolean[unknowns.terminals()];
    for (Block block : network.blocks()) {
      if (block instanceof Block.Termination stub) {
        terminated[stub.port()] = junctions.endsAt(stub.port()) == 1;
      }
    }
    SparseMatrix own = new SparseMatrix(unknowns.terminals());
    alone.diagonal.forEach(
        (port, same, re, im) -> {
          Complex matched = new Complex(re + junctions.z0(port), im).plus(network.seriesAt(port));
          own.add(port, port, terminated[port] ? matched.reciprocal() : alone.own.get(port));
        });
    return own;
  }
}
