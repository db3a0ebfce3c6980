package org.vanatta.solver.results;

import java.util.ArrayList;
import java.util.List;
import org.vanatta.solver.Complex;
import org.vanatta.solver.Progress;
import org.vanatta.solver.Wave;
import org.vanatta.solver.linalg.ComplexMatrix;
import org.vanatta.solver.linalg.Workers;
import org.vanatta.solver.moments.Reception;
import org.vanatta.solver.moments.Structure;
import org.vanatta.solver.moments.Unknowns;

/** A set of currents on the wires, and its far field. Beneath a ground there is none. */
public final class Radiation {
  private static final int STRIP = 32;

  private final Unknowns unknowns;
  private final ComplexMatrix amplitudes;
  private final Progress progress;

  /** From all unknowns as one row. */
  Radiation(Unknowns unknowns, ComplexMatrix amplitudes, Progress progress) {
    this.unknowns = unknowns;
    this.amplitudes = amplitudes;
    this.progress = progress;
  }

  /** From a column of terminal currents that no wave accompanies. */
  static Radiation ofTerminals(Structure structure, ComplexMatrix currents, Progress progress) {
    Unknowns unknowns = structure.unknowns();
    ComplexMatrix none = new ComplexMatrix(unknowns.count() - unknowns.terminals(), 1);
    return new Radiation(
        unknowns, structure.complete(currents, none, progress).columnAsRow(0), progress);
  }

  /** At each port. */
  public List<Complex> currents() {
    List<Complex> currents = new ArrayList<>();
    for (int port = 0; port < unknowns.geometry().ports().size(); port++) {
      currents.add(amplitudes.get(0, port));
    }
    return currents;
  }

  /** The current at a fraction of a wire's length, whether it has a port there or not. */
  public Complex currentAt(int wire, double position) {
    return unknowns.currentAt(amplitudes, wire, position);
  }

  public CrossSection crossSection(Wave receiver) {
    return CrossSection.ofParts(new Reception(unknowns).field(receiver, amplitudes));
  }

  /** Toward each receiver: a cut, or a grid for a pattern in three dimensions. */
  public List<CrossSection> pattern(List<Wave> receivers) {
    double[][] fields = new double[receivers.size()][];
    Workers.run(
        Math.ceilDiv(fields.length, STRIP),
        (long) fields.length * unknowns.count() > 50_000,
        progress,
        () -> {
          Reception reception = new Reception(unknowns);
          return strip -> {
            for (int i = strip * STRIP; i < Math.min(fields.length, (strip + 1) * STRIP); i++) {
              fields[i] = reception.field(receivers.get(i), amplitudes);
            }
          };
        });
    List<CrossSection> pattern = new ArrayList<>(fields.length);
    for (double[] field : fields) {
      pattern.add(CrossSection.ofParts(field));
    }
    return pattern;
  }

  /** Degrees of θ, with their sign, from a direction to the nearest maximum in its cut. */
  public double pointingOffset(Wave from) {
    return new Pointing(unknowns, from).offset(amplitudes, from);
  }

  double power() {
    return RadiatedPower.of(this, unknowns.geometry(), progress);
  }

  double wireLoss() {
    return unknowns.wireLoss(amplitudes);
  }
}
