package org.vanatta.exchange.necexport;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.vanatta.analysis.assembly.Assembly;
import org.vanatta.analysis.assembly.WiredLine;
import org.vanatta.analysis.assembly.WiredStub;
import org.vanatta.model.evaluation.InvalidDesignException;
import org.vanatta.solver.Block;
import org.vanatta.solver.Complex;
import org.vanatta.solver.Model;
import org.vanatta.solver.Network;
import org.vanatta.solver.TwoPort;

/** Everything behind the terminals, as TL and NT cards and as loads in series. */
final class NetworkCards {
  private static final double NEGLIGIBLE = 1e-9;

  /** In siemens: a short that NEC can still compute with. */
  private static final double SHORT = 1e9;

  private final Assembly assembly;
  private final WireCards wires;
  private final Set<String> notices;
  private final StringBuilder cards = new StringBuilder();
  private final Complex[] series;

  /**
   * Works them out.
   *
   * @throws InvalidDesignException for a line that NEC cannot express
   */
  NetworkCards(Assembly assembly, WireCards wires, Set<String> notices) {
    this.assembly = assembly;
    this.wires = wires;
    this.notices = notices;
    Network network = assembly.reflector().network();
    series = new Complex[assembly.reflector().geometry().ports().size()];
    Arrays.setAll(series, network::seriesAt);
    assembly.lines().forEach(this::addLine);
    Map<Block, WiredStub> stubs = new HashMap<>();
    assembly.stubs().forEach(stub -> stubs.put(stub.block(), stub));
    BitSet shared = new BitSet();
    network.sources().forEach(source -> shared.set(source.port()));
    for (Block block : network.blocks()) {
      if (block instanceof Block.Link link) {
        shared.set(link.portA());
        shared.set(link.portB());
      }
    }
    for (Block block : network.blocks()) {
      if (stubs.get(block) instanceof WiredStub stub
          && stub.lossDb() == 0
          && block instanceof Block.Termination end) {
        addStub(end.port(), stub.length(), stub.z0(), stub.open());
      } else if (block instanceof Block.Termination end) {
        addTermination(end, shared.get(end.port()));
      }
    }
  }

  /** The TL and NT cards, which must stand together. */
  String cards() {
    return cards.toString();
  }

  /** The impedance in series with each port. */
  Complex[] series() {
    return series;
  }

  private void addLine(WiredLine line) {
    if (!(line.block() instanceof Block.Link link)) {
      throw refusal(line, "shifts the frequency, which NEC cannot; set the frequency offset to 0");
    }
    if (line.plain() && line.lossDb() == 0) {
      addPlain(
          link.portA(),
          link.portB(),
          line.crossed() ? -line.z0() : line.z0(),
          line.length(),
          Complex.ZERO);
      return;
    }
    TwoPort whole = link.twoPort().renormalised(line.z0(), line.z0());
    if (whole.s12().minus(whole.s21()).abs() > 1e-6 * Math.max(1, whole.s21().abs())) {
      if (whole.s12().minus(whole.s21()).abs() > 0.02 * whole.s21().abs()) {
        throw refusal(
            line,
            "passes the two ways differently, and NEC's networks are reciprocal; make its parts work both ways");
      }
      notices.add("S12 and S21 of a line differ by under 2 %; NEC's network has their mean");
    }
    Complex mean = whole.s12().plus(whole.s21()).times(0.5);
    addTwoPort(line, link, new TwoPort(whole.s11(), mean, mean, whole.s22(), line.z0(), line.z0()));
  }

  private void addTwoPort(WiredLine line, Block.Link link, TwoPort whole) {
    Complex through = whole.s21();
    boolean matched = whole.s11().abs() < NEGLIGIBLE && whole.s22().abs() < NEGLIGIBLE;
    Optional<TwoPort.Admittances> admittances = whole.admittances();
    if (matched && Math.abs(through.abs() - 1) < NEGLIGIBLE) {
      addPlain(link.portA(), link.portB(), line.z0(), turns(through), Complex.ZERO);
    } else if (admittances.isPresent()) {
      TwoPort.Admittances y = admittances.get();
      addNetwork(link.portA(), link.portB(), y.y11(), y.y12(), y.y22());
    } else if (through.abs() < NEGLIGIBLE) {
      addNetwork(
          link.portA(),
          link.portB(),
          admittance(whole.s11(), line.z0()),
          Complex.ZERO,
          admittance(whole.s22(), line.z0()));
    } else {
      // Both ends have one voltage, up to its sign: a whole number of half waves with a shunt.
      Complex ratio = through.dividedBy(whole.s11().plus(1));
      if (Math.abs(Math.abs(ratio.re()) - 1) > 1e-6 || Math.abs(ratio.im()) > 1e-6) {
        throw refusal(
            line, "has no admittance matrix, which NEC needs; change its length slightly");
      }
      Complex shunt = admittance(whole.s11(), line.z0()).minus(1 / line.z0());
      addPlain(link.portA(), link.portB(), line.z0(), ratio.re() > 0 ? 1 : 0.5, shunt);
    }
  }

  /** NEC reads a length of 0 as the straight distance, so a direct connection is one wavelength. */
  private void addPlain(int from, int to, double z0, double length, Complex shunt) {
    double metres =
        (length > NEGLIGIBLE ? length : length + Math.ceil(NEGLIGIBLE - length + 0.5))
            * assembly.wavelength();
    cards.append(CardText.card("TL", ends(from, to), z0, metres, shunt.re(), shunt.im(), 0, 0));
  }

  private void addNetwork(int from, int to, Complex y11, Complex y12, Complex y22) {
    double noise = 1e-14 * Math.max(y11.abs(), y12.abs());
    double[] parts =
        DoubleStream.of(y11.re(), y11.im(), y12.re(), y12.im(), y22.re(), y22.im())
            .map(part -> Math.abs(part) < Math.min(noise, 1e-14) ? 0 : part)
            .toArray();
    cards.append(CardText.card("NT", ends(from, to), parts));
  }

  /**
   * A line of twice the length and impedance from a segment back to it is two stubs in parallel.
   * They are open where they meet, or shorted if the line is crossed. It needs no wire at its end.
   */
  private void addStub(int port, double length, double z0, boolean open) {
    addPlain(port, port, open ? 2 * z0 : -2 * z0, 2 * length, Complex.ZERO);
  }

  private void addTermination(Block.Termination end, boolean shared) {
    Complex reflection = end.reflection();
    if (Math.abs(reflection.abs() - 1) < NEGLIGIBLE) {
      boolean open = reflection.re() >= 0;
      addStub(end.port(), turns(open ? reflection : reflection.negate()) / 2, end.z0(), open);
    } else if (shared) {
      addNetwork(
          end.port(), end.port(), admittance(reflection, end.z0()), Complex.ZERO, Complex.ZERO);
    } else {
      series[end.port()] = series[end.port()].plus(admittance(reflection, end.z0()).reciprocal());
      if (assembly.conditions().model() == Model.PATENT) {
        notices.add(
            "a lossy stub or a measured load is written as a load, which the patent model does not radiate from");
      }
    }
  }

  /** The length in wavelengths, under 1, of the line with this transmission. */
  private static double turns(Complex transmission) {
    double turns = -transmission.arg() / (2 * Math.PI);
    return turns - Math.floor(turns);
  }

  private static Complex admittance(Complex reflection, double z0) {
    Complex admittance = Complex.ONE.minus(reflection).dividedBy(reflection.plus(1).times(z0));
    return admittance.abs() < SHORT ? admittance : Complex.of(SHORT);
  }

  private List<Integer> ends(int from, int to) {
    return Stream.concat(wires.place(from).stream(), wires.place(to).stream()).toList();
  }

  private InvalidDesignException refusal(WiredLine line, String cause) {
    String from = assembly.elements().get(line.from().wire()).label();
    return new InvalidDesignException(line.source(), null, "the line from " + from + " " + cause);
  }
}
