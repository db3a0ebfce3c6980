package org.vanatta.solver.moments;

import java.util.List;
import org.eclipse.jdt.annotation.Nullable;
import org.vanatta.solver.Progress;
import org.vanatta.solver.Wave;
import org.vanatta.solver.linalg.ComplexMatrix;
import org.vanatta.solver.linalg.Lu;

/**
 * The wires, reduced to their terminals once for all networks. With t for terminal and i for inner
 * unknowns and T = Zᵢᵢ⁻¹ Zᵢₜ, the terminals see Zₜₜ − Tᵀ Zᵢₜ and the voltages Vₜ − Tᵀ Vᵢ, and the
 * inner currents are Zᵢᵢ⁻¹ Vᵢ − T Iₜ.
 */
public final class Structure {
  private record Inner(
      Lu factors,
      ComplexMatrix transfer,
      ComplexMatrix transposed,
      BoundedCache<List<Wave>, Illumination> illuminations) {}

  private final Unknowns unknowns;
  private final double approximationError;
  private final TerminalImpedance impedance;
  private final @Nullable Inner inner;

  Structure(Plan plan, Progress progress) {
    unknowns = plan.unknowns();
    approximationError = plan.error();
    if (!unknowns.geometry().model().hasCoupling()) {
      impedance = new TerminalImpedance.Uncoupled(ImpedanceFill.uncoupled(unknowns));
      inner = null;
      return;
    }
    ImpedanceFill fill = new ImpedanceFill(unknowns, progress);
    impedance = new TerminalImpedance.Coupled(fill.terminal);
    if (fill.inner.rows() == 0) {
      inner = null;
      return;
    }
    Lu factors = new Lu(fill.inner, progress);
    if (unknowns.count() > 512) {
      progress.report("Reducing to the terminals", 0);
    }
    ComplexMatrix transfer = fill.mixed.copy();
    factors.solve(transfer, progress);
    ComplexMatrix transposed = transfer.transposed();
    fill.terminal.subtractProduct(transposed, fill.mixed, progress);
    long room = Memory.forWaves(unknowns.count());
    inner = new Inner(factors, transfer, transposed, new BoundedCache<>(room, 16));
  }

  public Unknowns unknowns() {
    return unknowns;
  }

  /** The estimated error of combining modes, as a share of the peak amplitude; 0 if none are. */
  public double approximationError() {
    return approximationError;
  }

  public TerminalImpedance impedance() {
    return impedance;
  }

  public Illumination illuminate(List<Wave> waves, Progress progress) {
    Inner reduction = inner;
    if (reduction == null) {
      EffectiveLengths lengths = EffectiveLengths.of(unknowns, waves, progress);
      ComplexMatrix none = new ComplexMatrix(0, waves.size());
      return new Illumination(lengths, lengths, none, new ComplexMatrix(2, waves.size()));
    }
    long bytes = ComplexMatrix.bytes(3L * unknowns.count() + unknowns.terminals(), waves.size());
    return reduction.illuminations.get(
        List.copyOf(waves), bytes, progress, () -> reduce(reduction, waves, progress));
  }

  private Illumination reduce(Inner reduction, List<Wave> waves, Progress progress) {
    EffectiveLengths lengths = EffectiveLengths.of(unknowns, waves, progress);
    EffectiveLengths ofTerminals = lengths.rowRange(0, unknowns.terminals());
    EffectiveLengths ofInner = lengths.rowRange(unknowns.terminals(), unknowns.count());
    ComplexMatrix co = ofTerminals.co().copy();
    ComplexMatrix cross = ofTerminals.cross().copy();
    co.subtractProduct(reduction.transposed, ofInner.co(), progress);
    if (ofInner.cross().norm() > 0) {
      cross.subtractProduct(reduction.transposed, ofInner.cross(), progress);
    }
    ComplexMatrix currents = ofInner.co().copy();
    reduction.factors.solve(currents, progress);
    return new Illumination(
        lengths, new EffectiveLengths(co, cross), currents, ofInner.fieldsOf(currents));
  }

  /** All unknowns, from the terminal currents and the inner currents at open terminals. */
  public ComplexMatrix complete(ComplexMatrix terminal, ComplexMatrix open, Progress progress) {
    Inner reduction = inner;
    if (reduction == null) {
      return terminal;
    }
    ComplexMatrix currents = open.copy();
    currents.subtractProduct(reduction.transfer, terminal, progress);
    return terminal.above(currents);
  }
}
