package org.vanatta.solver.results;

import java.util.ArrayList;
import java.util.List;
import org.vanatta.solver.Complex;
import org.vanatta.solver.Progress;
import org.vanatta.solver.Wave;
import org.vanatta.solver.circuit.NetworkPower;
import org.vanatta.solver.circuit.NetworkState;
import org.vanatta.solver.linalg.ComplexMatrix;
import org.vanatta.solver.moments.EffectiveLengths;
import org.vanatta.solver.results.Connection.WithoutCoupling;

/**
 * What one wave does to a reflector. Voltages and currents hold for 1 V/m at a wavelength of 1 m;
 * multiply them by the wavelength in metres.
 */
public final class Response {
  private final Connection connection;
  private final Batch batch;
  private final Progress progress;
  private final Radiation radiation;

  Response(Connection connection, Batch batch, Progress progress) {
    this.connection = connection;
    this.batch = batch;
    this.progress = progress;
    radiation =
        new Radiation(connection.unknowns, batch.currents(progress).columnAsRow(0), progress);
  }

  public Wave wave() {
    return batch.waves().get(0);
  }

  /** The currents and their field toward any direction. */
  public Radiation radiation() {
    return radiation;
  }

  /** Toward the radar. */
  public CrossSection backscatter() {
    return radiation.crossSection(wave());
  }

  /** At each port. */
  public List<Complex> currents() {
    return radiation.currents();
  }

  /** The open-circuit voltage at each port. */
  public List<Complex> voltages() {
    List<Complex> voltages = new ArrayList<>();
    for (int port = 0; port < connection.unknowns.geometry().ports().size(); port++) {
      voltages.add(batch.illumination().voltages().get(port, 0));
    }
    return voltages;
  }

  /** Toward the radar. */
  public CurrentPlane currentPlane() {
    return currentPlane(wave());
  }

  public CurrentPlane currentPlane(Wave receiver) {
    ComplexMatrix lengths =
        EffectiveLengths.of(connection.unknowns, List.of(receiver), progress).co();
    return new Contributions(connection, batch, lengths, progress).plane(0);
  }

  /** Degrees from the radar to the nearest maximum of the pattern in its cut. */
  public double pointingError() {
    return Math.abs(radiation.pointingOffset(wave()));
  }

  /** For each port. */
  public List<CurrentParts> fourParts() {
    List<Complex> currents = currents();
    List<CurrentParts> parts = new ArrayList<>(currents.size());
    if (connection.isIdeal()) {
      for (Complex current : currents) {
        parts.add(new CurrentParts(Complex.ZERO, current, Complex.ZERO, Complex.ZERO));
      }
      return parts;
    }
    WithoutCoupling alone = connection.withoutCoupling(progress);
    ComplexMatrix terminal = batch.terminal();
    ComplexMatrix voltages = batch.illumination().voltages();
    ComplexMatrix induced = connection.structure.impedance().times(terminal, progress);
    alone.diagonal().addProduct(-1, terminal, induced);
    induced.scale(-1);
    ComplexMatrix direct = alone.circuit().currents(voltages, progress);
    ComplexMatrix coupled = alone.circuit().currents(induced, progress);
    for (int port = 0; port < currents.size(); port++) {
      Complex own = alone.own().get(port).times(voltages.get(port, 0));
      Complex coupling = alone.own().get(port).times(induced.get(port, 0));
      parts.add(
          new CurrentParts(
              own, direct.get(port, 0).minus(own), coupling, coupled.get(port, 0).minus(coupling)));
    }
    return parts;
  }

  public PowerBudget budget() {
    ComplexMatrix voltages = batch.illumination().lengths().co();
    double taken = 0;
    for (int unknown = 0; unknown < voltages.rows(); unknown++) {
      taken +=
          batch.currents(progress).get(unknown, 0).conjugate().times(voltages.get(unknown, 0)).re();
    }
    return new PowerBudget(taken / 2, radiation, new NetworkPower(networkState()));
  }

  /**
   * What the mixers make of this wave, with cross sections over the shifted wavelength squared.
   *
   * @param shifted the same hardware, solved at f + Δf
   * @param frequencyRatio (f + Δf)/f
   */
  public Radiation shifted(Solution shifted, double frequencyRatio) {
    Connection other = shifted.connection();
    // Voltages are per wavelength, and the wavelength is shorter by that ratio.
    NetworkState state =
        networkState().converted(other.circuit(progress), frequencyRatio, progress);
    return Radiation.ofTerminals(other.structure, state.currents(), progress);
  }

  private NetworkState networkState() {
    return NetworkState.illuminated(
        connection.circuit(progress), batch.illumination().voltages(), progress);
  }
}
