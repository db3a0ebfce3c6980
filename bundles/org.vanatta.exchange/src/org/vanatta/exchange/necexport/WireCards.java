package org.vanatta.exchange.necexport;

import static org.vanatta.model.design.DesignPackage.Literals.CONDUCTOR__CONDUCTIVITY;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import org.vanatta.analysis.assembly.Assembly;
import org.vanatta.analysis.assembly.Conditions;
import org.vanatta.analysis.assembly.Element;
import org.vanatta.exchange.nec.Division;
import org.vanatta.model.design.FreeElement;
import org.vanatta.model.expression.Numbers;
import org.vanatta.solver.Complex;
import org.vanatta.solver.DistributedLoad;
import org.vanatta.solver.Port;
import org.vanatta.solver.Vec3;
import org.vanatta.solver.Wire;
import org.vanatta.solver.results.Solver;

/** The wires of a deck, each with its element's number as its tag, and the loads along them. */
final class WireCards {
  private static final double NOISE = 1e-13;

  private final Assembly assembly;
  private final List<Port> ports;
  private final List<Division> divisions = new ArrayList<>();
  private final Set<String> notices;

  WireCards(Assembly assembly, int segments, Set<String> notices) {
    this.assembly = assembly;
    this.notices = notices;
    ports = assembly.reflector().geometry().ports();
    Map<Integer, List<Double>> positions =
        ports.stream()
            .collect(
                Collectors.groupingBy(
                    Port::wire, Collectors.mapping(Port::position, Collectors.toList())));
    Map<List<Object>, Division> known = new HashMap<>();
    for (Element element : assembly.elements()) {
      Wire wire = element.wire();
      List<Double> own = positions.getOrDefault(element.index(), List.of());
      Division division =
          known.computeIfAbsent(
              List.of(wire.length(), wire.radius(), wire.segments(), own),
              shape -> Segmenting.of(wire, own, segments));
      divisions.add(division);
      if (division.miss(own) > 1e-6) {
        notices.add(
            "terminals move by up to "
                + Numbers.significant(100 * division.miss(own), 2)
                + " % of their wire, to the centre of a segment");
      }
    }
  }

  /** The tag and the segment of a port. */
  List<Integer> place(int port) {
    Port place = ports.get(port);
    return List.of(
        assembly.elementAt(port).number(), divisions.get(place.wire()).segmentAt(place.position()));
  }

  void writeGeometry(StringBuilder deck) {
    double wavelength = assembly.wavelength();
    for (Element element : assembly.elements()) {
      Wire wire = element.wire();
      Division division = divisions.get(element.index());
      Vec3 from = wire.pointAt(0);
      Vec3 to = wire.pointAt(1);
      double radius = wire.radius() * wavelength;
      double[] numbers =
          DoubleStream.concat(
                  DoubleStream.of(from.x(), from.y(), from.z(), to.x(), to.y(), to.z())
                      .map(
                          coordinate -> Math.abs(coordinate) < NOISE ? 0 : coordinate * wavelength),
                  DoubleStream.of(division.growth() == 1 ? radius : 0))
              .toArray();
      deck.append(CardText.card("GW", List.of(element.number(), division.segments()), numbers));
      if (division.growth() != 1) {
        deck.append(CardText.card("GC", List.of(0, 0), division.growth(), radius, radius));
      }
    }
  }

  /** The LD cards, which must stand together. */
  void writeLoads(StringBuilder deck, Complex[] series) {
    BitSet corrected = new BitSet();
    for (int port = 0; port < ports.size(); port++) {
      Element element = assembly.elementAt(port);
      Complex load = series[port];
      if (!corrected.get(element.index())) {
        corrected.set(element.index());
        load = load.plus(correction(element.wire(), ports.get(port).position()));
      }
      if (!load.isZero()) {
        List<Integer> place = place(port);
        List<Integer> integers = List.of(4, place.get(0), place.get(1), place.get(1));
        deck.append(CardText.card("LD", integers, load.re(), load.im()));
      }
    }
    assembly.elements().forEach(element -> writeSpread(deck, element));
  }

  /** What makes a wire show its given input impedance in the model that is in use. */
  private Complex correction(Wire wire, double position) {
    if (!(wire.inputImpedance() instanceof Complex given)) {
      return Complex.ZERO;
    }
    notices.add(
        "a given input impedance is written as a load: its difference from the computed one");
    Conditions conditions = assembly.conditions();
    return given.minus(
        Solver.inputImpedance(
            wire.withInputImpedance(null), position, conditions.model(), conditions.modes()));
  }

  private void writeSpread(StringBuilder deck, Element element) {
    List<DistributedLoad> loads = element.wire().loads();
    OptionalDouble conductivity =
        assembly
            .scope()
            .optional(
                CONDUCTOR__CONDUCTIVITY,
                element.override(),
                element.free(),
                element.array().getDipole());
    if (conductivity.isPresent()) {
      deck.append(
          CardText.card("LD", List.of(5, element.number(), 0, 0), conductivity.getAsDouble()));
    }
    if (element.free() instanceof FreeElement free && free.getDistributedLoad() != null) {
      Complex perMetre = loads.getLast().impedancePerLength().times(1 / assembly.wavelength());
      double omega = 2 * Math.PI * assembly.frequencyHz();
      Division division = divisions.get(element.index());
      if (perMetre.im() >= 0) {
        deck.append(
            CardText.card(
                "LD", List.of(2, element.number(), 0, 0), perMetre.re(), perMetre.im() / omega, 0));
        return;
      }
      // NEC gives a segment of length d the capacitance C d, and so the reactance -1/(ω C d).
      int count = division.growth() == 1 ? 1 : division.segments();
      for (int segment = 1; segment <= count; segment++) {
        double share = division.shareOf(segment) - division.shareOf(segment - 1);
        double length = share * element.wire().length() * assembly.wavelength();
        int number = count == 1 ? 0 : segment;
        double capacitance = -1 / (omega * perMetre.im() * length * length);
        deck.append(
            CardText.card(
                "LD", List.of(2, element.number(), number, number), perMetre.re(), 0, capacitance));
      }
    }
  }
}
