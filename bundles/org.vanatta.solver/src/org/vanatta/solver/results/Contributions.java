package org.vanatta.solver.results;

import java.util.ArrayList;
import java.util.List;
import org.vanatta.solver.Complex;
import org.vanatta.solver.Progress;
import org.vanatta.solver.circuit.Junctions;
import org.vanatta.solver.linalg.ComplexMatrix;
import org.vanatta.solver.moments.Unknowns;

/** cₙ = Σ I·h of each wire (a row) under each wave of a batch, toward one receiver a wave. */
final class Contributions {
  /** Currents below this share of V/Z₀ have vanished, and their phase is rounding. */
  private static final double VANISHED = 1e-9;

  private final ComplexMatrix values;
  private final ComplexMatrix centres;
  private final double[] deviations;

  Contributions(Connection connection, Batch batch, ComplexMatrix lengths, Progress progress) {
    Unknowns unknowns = connection.unknowns;
    int waves = lengths.columns();
    values = new ComplexMatrix(unknowns.wires(), waves);
    centres = new ComplexMatrix(1, waves);
    deviations = new double[waves];
    double[] weights = new double[waves];
    for (int wire = 0; wire < unknowns.wires(); wire++) {
      for (int unknown : unknowns.of(wire)) {
        values.addEntrywiseProduct(wire, batch.currents(progress), lengths, unknown);
      }
      centres.addRow(0, 1, 0, values, wire);
      for (int i = 0; i < waves; i++) {
        weights[i] += magnitude(values, wire, i);
      }
    }
    double[] floors = floors(connection.circuit(progress).junctions(), batch, lengths);
    for (int i = 0; i < waves; i++) {
      weights[i] = weights[i] > floors[i] ? 1 / weights[i] : 0;
      centres.set(0, i, centres.get(0, i).times(weights[i]));
    }
    for (int wire = 0; wire < unknowns.wires(); wire++) {
      for (int i = 0; i < waves; i++) {
        double weight = magnitude(values, wire, i);
        double re = values.re[wire][i] - weight * centres.re[0][i];
        double im = values.im[wire][i] - weight * centres.im[0][i];
        deviations[i] += Math.sqrt(re * re + im * im) * weights[i];
      }
    }
  }

  double deviation(int wave) {
    return deviations[wave];
  }

  double inPhaseRatio(int wave) {
    return Math.min(1, centres.get(0, wave).abs());
  }

  CurrentPlane plane(int wave) {
    List<Complex> each = new ArrayList<>(values.rows());
    for (int wire = 0; wire < values.rows(); wire++) {
      each.add(values.get(wire, wave));
    }
    return new CurrentPlane(List.copyOf(each), centres.get(0, wave), deviations[wave]);
  }

  /** 10⁻⁹ Σ|hₙVₙ|/Z₀. */
  private static double[] floors(Junctions junctions, Batch batch, ComplexMatrix lengths) {
    ComplexMatrix voltages = batch.illumination().voltages();
    double[] floors = new double[lengths.columns()];
    for (int port = 0; port < voltages.rows(); port++) {
      double scale = VANISHED / junctions.z0(port);
      for (int i = 0; i < floors.length; i++) {
        floors[i] += scale * Math.sqrt(lengths.get(port, i).abs2() * voltages.get(port, i).abs2());
      }
    }
    return floors;
  }

  private static double magnitude(ComplexMatrix matrix, int row, int column) {
    return matrix.get(row, column).abs();
  }
}
