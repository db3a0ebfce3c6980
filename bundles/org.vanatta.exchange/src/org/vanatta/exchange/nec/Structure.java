package org.vanatta.exchange.nec;

import java.util.ArrayList;
import java.util.List;

/** The wires that the geometry cards build, in NEC's order. */
final class Structure {
  static final int MAX_WIRES = 20_000;
  private static final int MAX_SEGMENTS = 100_000;

  /** Bounds the time and memory that cards can ask for by moving wires again and again. */
  private static final long MAX_FORMULA_CHARACTERS = 30_000_000;

  private final List<DeckWire> wires = new ArrayList<>();
  private Symmetry symmetry = Symmetry.NONE;
  private long characters;

  List<DeckWire> wires() {
    return wires;
  }

  /** How many wires, from the first, NEC takes as the cell that GX or GR repeated. */
  int cell() {
    return symmetry == Symmetry.NONE ? wires.size() : symmetry.cell();
  }

  void read(Card card) {
    if (card.mnemonic() != Mnemonic.GC) {
      requireRadius();
    }
    switch (card.mnemonic()) {
      case GW -> addWire(card);
      case GC -> gradeSegments(card);
      case GM -> move(card);
      case GR -> rotate(card);
      case GX -> reflect(card);
      case GS -> scale(card);
      default -> end(card);
    }
  }

  private void addWire(Card card) {
    int segments = card.integer(2);
    if (segments < 1 || segments > MAX_SEGMENTS) {
      throw new DeckException("a wire has 1 to " + MAX_SEGMENTS + " segments, not " + segments);
    }
    requireRoom(1);
    wires.add(
        counted(
            new DeckWire(
                card.line(),
                card.integer(1),
                segments,
                1,
                card.point(1),
                card.point(4),
                card.real(7))));
    symmetry = Symmetry.NONE;
  }

  private void requireRadius() {
    if (!wires.isEmpty() && wires.getLast().radius().value() <= 0) {
      throw new DeckException(
          wires.getLast().line(),
          "the wire has no radius above 0; GW takes a tag, the segments, two ends and the radius");
    }
  }

  private void gradeSegments(Card card) {
    if (wires.isEmpty() || wires.getLast().radius().value() != 0) {
      throw new DeckException("GC must follow a GW card whose radius is 0");
    }
    if (card.real(2).value() != card.real(3).value()) {
      throw new DeckException(
          "a wire whose radius tapers (GC) cannot be modelled; give it one radius");
    }
    DeckWire wire = wires.removeLast();
    double growth = card.real(1).value();
    if (growth <= 0 || Math.abs(Math.log(growth)) * wire.segments() > 20) {
      throw new DeckException("the ratio of the lengths of two segments must be near 1");
    }
    double ratio = Math.abs(growth - 1) < 1e-6 ? 1 : growth;
    wires.add(
        new DeckWire(
            wire.line(),
            wire.tag(),
            wire.segments(),
            ratio,
            wire.start(),
            wire.end(),
            card.real(2)));
  }

  /** GM acts on the first wire with the given tag and on every wire after it. */
  private void move(Card card) {
    int step = card.integer(1);
    int copies = card.integer(2);
    Point angles = card.point(1);
    Point shift = card.point(4);
    int first = firstMoved(card);
    if (copies < 0) {
      throw new DeckException("the number of copies must be 0 or more, not " + copies);
    }
    if (copies == 0) {
      wires
          .subList(first, wires.size())
          .replaceAll(wire -> counted(wire.moved(point -> point.turned(angles).plus(shift), step)));
    } else {
      copy(first, copies, angles, shift, step);
    }
    boolean tilts = angles.x().value() != 0 || angles.y().value() != 0;
    symmetry = copies > 0 || first > 0 ? Symmetry.NONE : tilts ? symmetry.tilted() : symmetry;
  }

  private int firstMoved(Card card) {
    double given = card.real(7).value();
    long tag = Math.round(given);
    if (tag != given) {
      card.notice("the first tag of GM is rounded as in NEC-2: every wire from there on is moved");
    }
    for (int wire = 0; wire < wires.size(); wire++) {
      if (tag == 0 || wires.get(wire).tag() == tag) {
        return wire;
      }
    }
    throw new DeckException(
        wires.isEmpty() ? "there is no wire yet to move" : "no wire has the tag " + tag);
  }

  private void copy(int first, int copies, Point angles, Point shift, int step) {
    List<DeckWire> originals = List.copyOf(wires.subList(first, wires.size()));
    requireRoom((long) copies * originals.size());
    Point before = Point.ORIGIN;
    Point offset = Point.ORIGIN;
    for (int copy = 1; copy <= copies && !originals.isEmpty(); copy++) {
      if (angles.parts().size() > 1) {
        for (DeckWire wire :
            List.copyOf(wires.subList(wires.size() - originals.size(), wires.size()))) {
          wires.add(counted(wire.moved(point -> point.turned(angles).plus(shift), step)));
        }
        continue;
      }
      // Turns about one axis add up, which keeps the formulas of a symbolic angle short.
      Point turn = angles.times(Formula.of(copy));
      Point shifted = offset.plus(shift.turned(before));
      for (DeckWire wire : originals) {
        wires.add(
            counted(wire.moved(point -> point.turned(turn).plus(shifted), (long) step * copy)));
      }
      before = turn;
      offset = shifted;
    }
  }

  private void rotate(Card card) {
    int count = card.integer(2);
    if (count < 1) {
      throw new DeckException("GR needs the number of times that the structure occurs, 1 or more");
    }
    symmetry = new Symmetry(wires.size(), false, false);
    Point angles = new Point(Formula.ZERO, Formula.ZERO, Formula.of(360.0 / count));
    copy(0, count - 1, angles, Point.ORIGIN, card.integer(1));
  }

  /** Along z, then y, then x. The step of the tags doubles with each reflection. */
  private void reflect(Card card) {
    int digits = card.integer(2);
    long step = card.integer(1);
    if (digits < 0 || digits > 999) {
      throw new DeckException("GX needs three digits for x, y and z, as in 110, not " + digits);
    }
    symmetry = new Symmetry(wires.size(), digits % 10 != 0, false);
    for (int axis = 2; axis >= 0; axis--, digits /= 10) {
      if (digits % 10 != 0) {
        int along = axis;
        requireRoom(wires.size());
        for (DeckWire wire : List.copyOf(wires)) {
          wires.add(counted(wire.moved(point -> point.mirrored(along), step)));
        }
        step *= 2;
      }
    }
  }

  private void scale(Card card) {
    Formula given = card.real(1);
    int kind = card.integer(1);
    boolean named = given.isZero() && (kind == 1 || kind == 2);
    Formula factor = named ? Formula.of(kind == 1 ? 0.3048 : 0.0254) : given;
    if (factor.value() <= 0) {
      throw new DeckException("the scale must be above 0, as in GS 0 0 0.001");
    }
    if (!named && kind != 0) {
      card.notice("GS scales every wire above it, as in NEC-2; its range of tags is ignored");
    }
    wires.replaceAll(wire -> counted(wire.scaled(factor)));
  }

  private void end(Card card) {
    if (wires.isEmpty()) {
      throw new DeckException("the geometry ends without a wire; add a GW card above");
    }
    if (card.integer(1) != 0) {
      symmetry = symmetry.overGround();
    }
  }

  private void requireRoom(long more) {
    if (wires.size() + more > MAX_WIRES) {
      throw new DeckException(
          "this makes " + (wires.size() + more) + " wires, over the limit of " + MAX_WIRES);
    }
  }

  private DeckWire counted(DeckWire wire) {
    characters += wire.start().size() + wire.end().size() + wire.radius().size();
    if (characters > MAX_FORMULA_CHARACTERS) {
      throw new DeckException(
          "the cards move too many wires too often; move them before they are copied");
    }
    return wire;
  }
}
