package org.vanatta.exchange.nec;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import org.vanatta.model.design.DesignFactory;
import org.vanatta.model.design.FixedImpedance;
import org.vanatta.model.design.FreeElement;
import org.vanatta.model.design.Load;
import org.vanatta.model.design.RlcLoad;
import org.vanatta.model.design.Topology;
import org.vanatta.solver.Complex;
import org.vanatta.solver.DistributedLoad;
import org.vanatta.solver.FreeSpace;

/**
 * Turns LD cards into loads. What covers a whole wire evenly is spread along it; anything else is a
 * load at the centre of each segment, which is how NEC applies every load.
 */
final class LoadImport {
  private static final DesignFactory FACTORY = DesignFactory.eINSTANCE;
  private static final int MAX_PLACED = 50_000;

  private static final int MAX_PLACED_A_WIRE = 1000;

  private final Map<Integer, Integer> placedOnWire = new HashMap<>();
  private final Draft draft;
  private final Notices notices;
  private final double frequencyHz;
  private long placed;

  LoadImport(Draft draft, Notices notices, double frequencyHz) {
    this.draft = draft;
    this.notices = notices;
    this.frequencyHz = frequencyHz;
  }

  /**
   * Adds the loads. Where GX or GR made the structure, NEC repeats those of the first cell in every
   * other one.
   *
   * @param cell the number of wires in a cell
   */
  void add(List<Lined<DeckLoad>> loads, int cell) {
    List<Lined<DeckLoad>> repeated = new ArrayList<>();
    for (Lined<DeckLoad> card : loads) {
      int first = card.content().stretch().wire();
      for (int wire = first; first < cell && wire < draft.wires().size(); wire += cell) {
        Lined<DeckLoad> copy = new Lined<>(card.line(), card.content().onWire(wire));
        repeated.add(copy);
        draft.at(copy, load -> add(load, card.line()));
      }
    }
    if (!new HashSet<>(repeated).equals(new HashSet<>(loads))) {
      notices.add(
          loads.getFirst().line(),
          "as in NEC, every copy that GX or GR made has the loads of the original, and no others");
    }
  }

  private void add(DeckLoad load, int line) {
    Numbering.Stretch stretch = load.stretch();
    DeckWire wire = draft.wires().get(stretch.wire());
    FreeElement element = draft.element(stretch.wire());
    boolean whole = stretch.first() == 1 && stretch.last() == wire.segments();
    if (whole && load.type() == DeckLoad.Type.CONDUCTIVITY && element.getConductivity() == null) {
      element.setConductivity(load.values().x().in("S/m"));
    } else if (whole
        && load.isPerMetre()
        && element.getDistributedLoad() == null
        && isEven(load, wire)) {
      Formula per = load.values().z().value() == 0 ? Formula.ONE : wire.lengthOf(1);
      element.setDistributedLoad(circuit(load, per));
      element.setDistributedPer(per.in("m"));
    } else {
      int count = stretch.last() - stretch.first() + 1;
      placed += count;
      placedOnWire.put(stretch.wire(), placedOnWire.getOrDefault(stretch.wire(), 0) + count);
      if (placed > MAX_PLACED || placedOnWire.getOrDefault(stretch.wire(), 0) > MAX_PLACED_A_WIRE) {
        throw new DeckException(
            "the deck is over the limit of "
                + MAX_PLACED_A_WIRE
                + " loaded segments a wire, or "
                + MAX_PLACED
                + " in all");
      }
      for (int segment = stretch.first(); segment <= stretch.last(); segment++) {
        draft.place(new Segment(stretch.wire(), segment), lumped(load, wire, segment, line), line);
      }
    }
  }

  /** NEC multiplies a capacitance per metre by the length of the segment, as it does R and L. */
  private static boolean isEven(DeckLoad load, DeckWire wire) {
    return wire.growth() == 1 || load.values().z().value() == 0;
  }

  private Load lumped(DeckLoad load, DeckWire wire, int segment, int line) {
    return switch (load.type()) {
      case SERIES, PARALLEL -> circuit(load, Formula.ONE);
      case SERIES_PER_METRE, PARALLEL_PER_METRE -> circuit(load, wire.lengthOf(segment));
      case IMPEDANCE -> impedance(load.values().x(), load.values().y());
      case CONDUCTIVITY -> {
        notices.add(
            line,
            "a conductivity on part of a wire, or a second one, becomes a fixed impedance on each"
                + " segment, which holds at the first frequency");
        double wavelength = FreeSpace.wavelength(frequencyHz);
        Complex skin =
            DistributedLoad.skinEffect(
                    load.values().x().value(), wire.radius().value() / wavelength, frequencyHz)
                .times(wire.lengthOf(segment).value() / wavelength);
        yield impedance(Formula.of(skin.re()), Formula.of(skin.im()));
      }
    };
  }

  /** A value of 0 leaves its element out. */
  private static Load circuit(DeckLoad load, Formula length) {
    Point values = load.values().times(length);
    RlcLoad circuit = FACTORY.createRlcLoad();
    circuit.setTopology(load.isParallel() ? Topology.PARALLEL : Topology.SERIES);
    if (load.isParallel() ? values.x().value() != 0 : !values.x().isZero()) {
      circuit.setResistance(values.x().bare());
    }
    if (load.isParallel() ? values.y().value() != 0 : !values.y().isZero()) {
      circuit.setInductance(values.y().in("H"));
    }
    if (values.z().value() != 0) {
      circuit.setCapacitance(values.z().in("F"));
    }
    return circuit;
  }

  private static Load impedance(Formula resistance, Formula reactance) {
    FixedImpedance impedance = FACTORY.createFixedImpedance();
    impedance.setResistance(resistance.bare());
    impedance.setReactance(reactance.bare());
    return impedance;
  }
}
