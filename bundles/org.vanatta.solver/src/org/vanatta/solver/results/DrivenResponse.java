package org.vanatta.solver.results;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.vanatta.solver.Complex;
import org.vanatta.solver.FreeSpace;
import org.vanatta.solver.Progress;
import org.vanatta.solver.Source;
import org.vanatta.solver.circuit.NetworkPower;
import org.vanatta.solver.circuit.NetworkState;

/** The array as an antenna, with all its sources on together. */
public final class DrivenResponse {
  /** A source and the current that it delivers, in volts and amperes. */
  public record Feed(int port, Complex voltage, Complex current) {
    /** What an open circuit reads, in ohms. */
    private static final double OPEN = 1e30;

    public Complex impedance() {
      Complex impedance = voltage.dividedBy(current);
      return impedance.isFinite() ? impedance : Complex.of(voltage.isZero() ? 0 : OPEN);
    }

    /** In watts. */
    public double power() {
      return voltage.times(current.conjugate()).re() / 2;
    }
  }

  private final NetworkState state;
  private final Radiation radiation;
  private final List<Feed> feeds;

  DrivenResponse(Connection connection, Progress progress) {
    state = NetworkState.driven(connection.newCircuit(true, progress), progress);
    radiation = Radiation.ofTerminals(connection.structure, state.currents(), progress);
    Map<Integer, Complex> voltages = new LinkedHashMap<>();
    for (Source source : connection.network.sources()) {
      voltages.merge(source.port(), source.voltage(), Complex::plus);
    }
    List<Feed> all = new ArrayList<>();
    for (Source source : connection.network.sources()) {
      Complex voltage = voltages.getOrDefault(source.port(), Complex.ZERO);
      all.add(new Feed(source.port(), voltage, state.sourceCurrent(source.port())));
    }
    feeds = List.copyOf(all);
  }

  /** One for each source, in their order. Sources at one port add their voltages. */
  public List<Feed> feeds() {
    return feeds;
  }

  /** The currents in amperes, and their field. */
  public Radiation radiation() {
    return radiation;
  }

  /** From all sources, in watts. */
  public double inputPower() {
    return feeds.stream().distinct().mapToDouble(Feed::power).sum();
  }

  /** The power gain over isotropic, for a co-polar, cross-polar or total value of the pattern. */
  public double gain(double sigma) {
    double power = inputPower();
    return power > 0 ? sigma / (2 * FreeSpace.IMPEDANCE * power) : 0;
  }

  public PowerBudget budget() {
    return new PowerBudget(inputPower(), radiation, new NetworkPower(state));
  }
}
