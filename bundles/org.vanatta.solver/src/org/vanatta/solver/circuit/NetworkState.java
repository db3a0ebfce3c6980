package org.vanatta.solver.circuit;

import java.util.List;
import org.vanatta.solver.Block;
import org.vanatta.solver.Complex;
import org.vanatta.solver.Progress;
import org.vanatta.solver.Source;
import org.vanatta.solver.linalg.ComplexMatrix;

/** The currents at the terminals and the waves at the ends of all blocks, for one excitation. */
public final class NetworkState {
  private final Circuit circuit;
  private final ComplexMatrix currents;
  private final ComplexMatrix entering;
  private final ComplexMatrix leaving;

  private NetworkState(
      Circuit circuit,
      ComplexMatrix voltages,
      ComplexMatrix currents,
      ComplexMatrix emitted,
      Progress progress) {
    this.circuit = circuit;
    this.currents = currents;
    Junctions junctions = circuit.junctions();
    ComplexMatrix drive = circuit.networkVoltages(voltages, currents, progress);
    for (int port = 0; port < drive.rows(); port++) {
      if (!junctions.isClamped(port)) {
        Complex twice = drive.get(port, 0).plus(currents.get(port, 0).times(junctions.z0(port)));
        drive.set(port, 0, twice.times(0.5));
      }
    }
    entering = junctions.entering(drive, emitted, progress);
    leaving = junctions.leaving(entering, emitted);
  }

  /** Under a wave that induces one column of open-circuit voltages. */
  public static NetworkState illuminated(
      Circuit circuit, ComplexMatrix voltages, Progress progress) {
    ComplexMatrix currents = circuit.currents(voltages, progress);
    return new NetworkState(circuit, voltages, currents, silence(circuit), progress);
  }

  /** Driven by the network's sources, which the circuit's junctions must count. */
  public static NetworkState driven(Circuit circuit, Progress progress) {
    ComplexMatrix clamps = noVoltages(circuit);
    for (Source source : circuit.network().sources()) {
      clamps.add(source.port(), 0, -source.voltage().re(), -source.voltage().im());
    }
    return active(circuit, clamps, silence(circuit), progress);
  }

  /**
   * The state at the shifted frequency, where the mixers send out what entered them here.
   *
   * @param shifted the same blocks at that frequency
   * @param scale multiplies the waves
   */
  public NetworkState converted(Circuit shifted, double scale, Progress progress) {
    ComplexMatrix emitted = silence(shifted);
    if (emitted.rows() != entering.rows()) {
      throw new IllegalArgumentException("The shifted reflector has other blocks");
    }
    int end = 0;
    for (Block block : circuit.network().blocks()) {
      if (block instanceof Block.Mixer mixer) {
        emitted.set(end, 0, mixer.conversion().s12().times(entering(end + 1)).times(scale));
        emitted.set(end + 1, 0, mixer.conversion().s21().times(entering(end)).times(scale));
      }
      end += block instanceof Block.Termination ? 1 : 2;
    }
    return active(shifted, noVoltages(shifted), emitted, progress);
  }

  /** One column. */
  public ComplexMatrix currents() {
    return currents;
  }

  /** What a source at a port delivers: the current into the wire and into the blocks beside it. */
  public Complex sourceCurrent(int port) {
    Complex current = currents.get(port, 0);
    List<End> ends = circuit.junctions().ends();
    for (int e = 0; e < ends.size(); e++) {
      if (ends.get(e).port() == port) {
        current = current.minus(entering(e).minus(leaving(e)).times(1 / ends.get(e).z0()));
      }
    }
    return current;
  }

  Circuit circuit() {
    return circuit;
  }

  Complex entering(int end) {
    return entering.get(end, 0);
  }

  Complex leaving(int end) {
    return leaving.get(end, 0);
  }

  private static NetworkState active(
      Circuit circuit, ComplexMatrix clamps, ComplexMatrix emitted, Progress progress) {
    ComplexMatrix waves = circuit.junctions().returning(clamps, emitted, progress);
    for (int port = 0; port < waves.rows(); port++) {
      waves.addRow(port, 1, 0, clamps, port);
    }
    ComplexMatrix currents = circuit.currentsFromWaves(waves, progress);
    return new NetworkState(circuit, noVoltages(circuit), currents, emitted, progress);
  }

  private static ComplexMatrix silence(Circuit circuit) {
    return new ComplexMatrix(circuit.junctions().ends().size(), 1);
  }

  private static ComplexMatrix noVoltages(Circuit circuit) {
    return new ComplexMatrix(circuit.junctions().scattering().size(), 1);
  }
}
