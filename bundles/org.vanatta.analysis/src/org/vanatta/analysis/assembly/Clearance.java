package org.vanatta.analysis.assembly;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.vanatta.model.evaluation.InvalidDesignException;
import org.vanatta.model.expression.Numbers;
import org.vanatta.solver.Vec3;
import org.vanatta.solver.Wire;

/** Refuses wires that touch each other or the ground. */
final class Clearance {
  private static final double TOUCHING = 1e-9;

  /** An element with half the edges of the box around it. */
  private record Boxed(Element element, Vec3 centre, Vec3 half) {
    static Boxed of(Element element) {
      Wire wire = element.wire();
      Vec3 arm = wire.axis().times(wire.length() / 2);
      double skin = wire.radius() + TOUCHING;
      Vec3 half =
          new Vec3(Math.abs(arm.x()) + skin, Math.abs(arm.y()) + skin, Math.abs(arm.z()) + skin);
      return new Boxed(element, wire.centre(), half);
    }

    double left() {
      return centre.x() - half.x();
    }

    boolean meets(Boxed other) {
      return Math.abs(centre.y() - other.centre.y()) <= half.y() + other.half.y()
          && Math.abs(centre.z() - other.centre.z()) <= half.z() + other.half.z();
    }
  }

  private Clearance() {}

  static void check(List<Element> elements, boolean ground) {
    List<Boxed> boxes = new ArrayList<>(elements.size());
    for (Element element : elements) {
      if (ground) {
        checkHeight(element);
      }
      boxes.add(Boxed.of(element));
    }
    boxes.sort(Comparator.comparingDouble(Boxed::left));
    for (int i = 0; i < boxes.size(); i++) {
      Boxed box = boxes.get(i);
      double right = box.centre.x() + box.half.x();
      for (int j = i + 1; j < boxes.size() && boxes.get(j).left() <= right; j++) {
        Boxed other = boxes.get(j);
        if (box.meets(other) && touch(box.element.wire(), other.element.wire())) {
          throw overlap(box.element, other.element);
        }
      }
    }
  }

  private static void checkHeight(Element element) {
    Wire wire = element.wire();
    double rise = Math.abs(wire.axis().z());
    double lowest =
        wire.centre().z()
            - rise * wire.length() / 2
            - wire.radius() * Math.sqrt(Math.max(0, 1 - rise * rise));
    if (lowest <= TOUCHING) {
      throw new InvalidDesignException(
          element.source(),
          null,
          element.label()
              + " reaches the ground at z = 0; raise it by more than "
              + Numbers.significant(Math.max(0, -lowest), 3)
              + " λ, for instance with the origin z of its array");
    }
  }

  private static InvalidDesignException overlap(Element one, Element other) {
    Element first = one.number() < other.number() ? one : other;
    Element second = first == one ? other : one;
    Element blamed = second.source() == second.array() ? first : second;
    return new InvalidDesignException(
        blamed.source(),
        null,
        first.label()
            + " and "
            + second.label()
            + " overlap; move them apart, or make them shorter or thinner");
  }

  private static boolean touch(Wire a, Wire b) {
    Vec3 offset = b.centre().minus(a.centre());
    double halfA = a.length() / 2;
    double halfB = b.length() / 2;
    double radii = a.radius() + b.radius();
    double alongA = offset.dot(a.axis());
    double cosine = a.axis().dot(b.axis());
    double sineSquared = 1 - cosine * cosine;
    if (sineSquared < 1e-12) {
      // Flat ends: wires in one line may come as close as they like.
      return Math.abs(alongA) <= halfA + halfB + TOUCHING && offset.cross(a.axis()).norm() <= radii;
    }
    // The nearest points of the two lines, drawn back onto the wires one after the other.
    double alongB = offset.dot(b.axis());
    double s = Math.clamp((alongA - cosine * alongB) / sineSquared, -halfA, halfA);
    double t = Math.clamp(s * cosine - alongB, -halfB, halfB);
    s = Math.clamp(t * cosine + alongA, -halfA, halfA);
    return offset.plus(b.axis().times(t)).minus(a.axis().times(s)).norm() <= radii;
  }
}
