package org.vanatta.solver.results;

import java.util.ArrayList;
import java.util.List;
import org.vanatta.solver.Network;
import org.vanatta.solver.Progress;
import org.vanatta.solver.Reflector;
import org.vanatta.solver.Wave;
import org.vanatta.solver.circuit.Junctions;
import org.vanatta.solver.circuit.LoopGain;
import org.vanatta.solver.linalg.ComplexMatrix;
import org.vanatta.solver.moments.EffectiveLengths;
import org.vanatta.solver.moments.Memory;

/** A reflector that is ready for any wave. */
public final class Solution {
  private final PreparedGeometry prepared;
  private final Connection connection;
  private final Progress progress;

  Solution(PreparedGeometry prepared, Connection connection, Progress progress) {
    this.prepared = prepared;
    this.connection = connection;
    this.progress = progress;
  }

  /** The same solution, with all that it has computed, for a job with its own cancellation. */
  public Solution withProgress(Progress other) {
    return new Solution(prepared, connection, other);
  }

  public Reflector reflector() {
    return new Reflector(prepared.geometry(), connection.network);
  }

  /** The impedance matrix, the number of unknowns and the error of any approximation. */
  public PreparedGeometry prepared() {
    return prepared;
  }

  /** The currents that one wave sets up, and all that follows from them. */
  public Response response(Wave wave) {
    return new Response(connection, connection.solve(List.of(wave), progress), progress);
  }

  /** The return and the metrics over a list of waves, normally a cut in θ. */
  public ScanResult scan(List<Wave> waves) {
    return new ScanResult(connection, List.copyOf(waves), progress);
  }

  /** The return of each wave, for maps over the hemisphere. */
  public List<CrossSection> backscatter(List<Wave> waves) {
    return scan(waves).returns();
  }

  /** Total σ/λ² for each incidence (first index) toward each receiver. */
  public double[][] bistatic(List<Wave> incidences, List<Wave> receivers) {
    Memory.require(8L * incidences.size() * receivers.size(), "Use fewer angles");
    double[][] map = new double[incidences.size()][receivers.size()];
    int row = 0;
    for (List<Wave> waves : connection.split(incidences)) {
      ComplexMatrix currents = connection.solve(waves, progress).currents(progress).transposed();
      int column = 0;
      for (List<Wave> part : connection.split(receivers)) {
        EffectiveLengths lengths = EffectiveLengths.of(connection.unknowns, part, progress);
        for (ComplexMatrix polarisation : List.of(lengths.co(), lengths.cross())) {
          if (polarisation.norm() > 0) {
            addCrossSections(currents.times(polarisation, progress), map, row, column);
          }
        }
        column += part.size();
      }
      row += waves.size();
    }
    return map;
  }

  /** The differential cross section π η² |Σc − Σc′|² of the return against another state. */
  public List<CrossSection> differential(Solution other, List<Wave> waves) {
    List<CrossSection> these = backscatter(waves);
    List<CrossSection> those = other.backscatter(waves);
    List<CrossSection> differences = new ArrayList<>(waves.size());
    for (int i = 0; i < waves.size(); i++) {
      differences.add(these.get(i).minus(those.get(i)));
    }
    return differences;
  }

  /**
   * What the mixers send back for each wave.
   *
   * @param shifted the same hardware, solved at f + Δf
   * @param frequencyRatio (f + Δf)/f
   */
  public List<ShiftedReturn> shiftedReturns(
      Solution shifted, double frequencyRatio, List<Wave> waves) {
    List<ShiftedReturn> returns = new ArrayList<>(waves.size());
    for (Wave wave : waves) {
      Radiation radiation = response(wave).shifted(shifted, frequencyRatio);
      returns.add(
          new ShiftedReturn(wave, radiation.crossSection(wave), radiation.pointingOffset(wave)));
    }
    return returns;
  }

  /** Driven by the network's sources, with no wave. */
  public DrivenResponse driven() {
    return new DrivenResponse(connection, progress);
  }

  /** At this frequency. Under 1 over the whole band, the reflector cannot oscillate. */
  public double loopGain() {
    Network network = connection.network;
    Junctions junctions = new Junctions(network, connection.unknowns.terminals(), false, progress);
    return LoopGain.of(connection.structure.impedance(), network, junctions, progress);
  }

  Connection connection() {
    return connection;
  }

  private static void addCrossSections(ComplexMatrix fields, double[][] map, int row, int column) {
    for (int i = 0; i < fields.rows(); i++) {
      for (int j = 0; j < fields.columns(); j++) {
        map[row + i][column + j] += CrossSection.of(fields.get(i, j));
      }
    }
  }
}
