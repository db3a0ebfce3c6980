package org.vanatta.exchange.nec;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.jdt.annotation.Nullable;
import org.vanatta.model.design.Design;
import org.vanatta.model.design.DesignFactory;
import org.vanatta.model.design.DesignPackage;
import org.vanatta.model.design.FreeArray;
import org.vanatta.model.design.FreeElement;
import org.vanatta.model.design.Load;
import org.vanatta.model.design.PlacedLoad;
import org.vanatta.model.design.Wire;
import org.vanatta.model.design.Wiring;
import org.vanatta.model.expression.Expression;

/** A design while it is built from a deck, with the line that each of its objects comes from. */
final class Draft {
  private final Design design = DesignFactory.eINSTANCE.createDesign();
  private final FreeArray array = DesignFactory.eINSTANCE.createFreeArray();
  private final Map<String, Integer> lines = new HashMap<>();
  private final Set<Segment> connected = new HashSet<>();
  private final List<DeckWire> wires;

  /** Starts with the wires, each parasitic until something is connected to it. */
  Draft(List<DeckWire> wires) {
    this.wires = wires;
    array.setName("wires");
    array.setWiring(Wiring.PAIR_BY_PAIR);
    add(DesignPackage.Literals.DESIGN__ARRAYS, array, wires.getFirst().line());
    Map<Integer, Integer> usesOfTag = new HashMap<>();
    for (DeckWire wire : wires) {
      int index = array.getElements().size();
      int uses = usesOfTag.getOrDefault(wire.tag(), 0) + 1;
      usesOfTag.put(wire.tag(), uses);
      String tagged = "tag " + wire.tag() + (uses > 1 ? " part " + uses : "");
      array.getElements().add(wireOf(wire, wire.tag() == 0 ? "wire " + (index + 1) : tagged));
      lines.put("@arrays.0/@elements." + index, wire.line());
    }
  }

  private static Wire wireOf(DeckWire given, String name) {
    Wire wire = DesignFactory.eINSTANCE.createWire();
    wire.setName(name);
    wire.setParasitic(true);
    wire.setX1(given.start().x().in("m"));
    wire.setY1(given.start().y().in("m"));
    wire.setZ1(given.start().z().in("m"));
    wire.setX2(given.end().x().in("m"));
    wire.setY2(given.end().y().in("m"));
    wire.setZ2(given.end().z().in("m"));
    wire.setRadius(given.radius().in("m"));
    wire.setSegments(Expression.of(given.segments()));
    return wire;
  }

  Design design() {
    return design;
  }

  Map<String, Integer> lines() {
    return lines;
  }

  List<DeckWire> wires() {
    return wires;
  }

  FreeElement element(int wire) {
    return array.getElements().get(wire);
  }

  String nameOf(Segment segment) {
    return element(segment.wire()).getName();
  }

  /** Whether a source or a line is across a segment. */
  boolean isConnected(Segment segment) {
    return connected.contains(segment);
  }

  /**
   * The position of a source or a line. The first on a wire becomes the wire's own terminals.
   *
   * @return null for those
   */
  @Nullable
  Expression terminals(Segment segment) {
    connected.add(segment);
    FreeElement element = element(segment.wire());
    DeckWire wire = wires.get(segment.wire());
    if (element.isParasitic()) {
      element.setParasitic(false);
      boolean centre = wire.centreOf(segment.number()) == 0.5;
      element.setTerminal(centre ? null : wire.positionOf(segment.number()));
    }
    return position(segment);
  }

  /** The centre of a segment, or null where the wire's own terminals are. */
  @Nullable
  Expression position(Segment segment) {
    DeckWire wire = wires.get(segment.wire());
    Expression position = wire.positionOf(segment.number());
    Expression own = element(segment.wire()).getTerminal();
    boolean same = own == null ? wire.centreOf(segment.number()) == 0.5 : own.equals(position);
    return same ? null : position;
  }

  /** Puts a load in series with a segment. */
  void place(Segment segment, Load load, int line) {
    PlacedLoad placed = DesignFactory.eINSTANCE.createPlacedLoad();
    placed.setElement(nameOf(segment));
    placed.setPosition(position(segment));
    placed.setLoad(load);
    add(DesignPackage.Literals.DESIGN__PLACED_LOADS, placed, line);
  }

  /** Adds an object to the design. Its path is spelled out, since looking it up would search. */
  @SuppressWarnings("unchecked")
  void add(EReference feature, EObject object, int line) {
    String path = "@" + feature.getName();
    if (feature.isMany()) {
      List<EObject> siblings = (List<EObject>) design.eGet(feature);
      path += "." + siblings.size();
      siblings.add(object);
    } else {
      design.eSet(feature, object);
    }
    lines.put(path, line);
  }

  /** Works on one card, and gives a refusal that card's line. */
  <T> void at(Lined<T> card, Consumer<T> work) {
    try {
      work.accept(card.content());
    } catch (DeckException e) {
      throw new DeckException(e.lineOr(card.line()), e.reason());
    }
  }
}
