package org.vanatta.solver.moments;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.vanatta.solver.Complex;
import org.vanatta.solver.Geometry;
import org.vanatta.solver.Vec3;
import org.vanatta.solver.Wire;
import org.vanatta.solver.linalg.ComplexMatrix;

/**
 * Numbers the amplitudes of all shapes: the terminal currents first, then the inner ones wire by
 * wire. The radiators are the wires, followed over ground by their mirror images, which carry the
 * opposite current.
 */
public final class Unknowns {
  /** Radiators of one kind and direction, which share their pattern. */
  record Family(Basis basis, Vec3 axis) {}

  private record FamilyKey(int kind, Vec3 axis) {}

  private final Layout layout;
  private final List<Element> elements;
  private final int[][] ofWire;
  private final int count;
  private final List<Family> families = new ArrayList<>();
  private final int[] familyOf;
  private final List<Vec3> centres;

  Unknowns(Layout layout, List<Element> elements) {
    this.layout = layout;
    this.elements = elements;
    List<Wire> wires = layout.geometry().wires();
    ofWire = new int[wires.size()][];
    int next = layout.terminals();
    for (int wire = 0; wire < ofWire.length; wire++) {
      int[] ports = layout.portsOf(wire);
      ofWire[wire] = Arrays.copyOf(ports, elementOf(wire).basis().size());
      for (int shape = ports.length; shape < ofWire[wire].length; shape++) {
        ofWire[wire][shape] = next++;
      }
    }
    count = next;
    familyOf = new int[wires.size() * (layout.geometry().ground() ? 2 : 1)];
    centres = new ArrayList<>(familyOf.length);
    Map<FamilyKey, Integer> known = new HashMap<>();
    for (int radiator = 0; radiator < familyOf.length; radiator++) {
      int index = radiator % wires.size();
      Wire wire = radiator == index ? wires.get(index) : wires.get(index).mirrored();
      Integer family =
          known.putIfAbsent(new FamilyKey(layout.kindOf(index), wire.axis()), families.size());
      familyOf[radiator] = family == null ? families.size() : family;
      if (family == null) {
        families.add(new Family(elementOf(index).basis(), wire.axis()));
      }
      centres.add(wire.centre());
    }
  }

  public Geometry geometry() {
    return layout.geometry();
  }

  public Layout layout() {
    return layout;
  }

  public int count() {
    return count;
  }

  public int terminals() {
    return layout.terminals();
  }

  public int wires() {
    return ofWire.length;
  }

  /** The unknowns of a wire's shapes. The caller must not change the array. */
  public int[] of(int wire) {
    return ofWire[wire];
  }

  /** ½ Re Iᴴ Z I over the wires' own loads, for currents given as one row. */
  public double wireLoss(ComplexMatrix currents) {
    double[] re = currents.re[0];
    double[] im = currents.im[0];
    double loss = 0;
    for (int wire = 0; wire < wires(); wire++) {
      double[][] resistance = elementOf(wire).loading().re;
      int[] own = ofWire[wire];
      for (int m = 0; m < own.length; m++) {
        for (int n = 0; n < own.length; n++) {
          loss += resistance[m][n] * (re[own[m]] * re[own[n]] + im[own[m]] * im[own[n]]);
        }
      }
    }
    return loss / 2;
  }

  /** The current at a fraction of a wire's length, for currents given as one row. */
  public Complex currentAt(ComplexMatrix currents, int wire, double position) {
    Basis basis = elementOf(wire).basis();
    Complex sum = Complex.ZERO;
    for (int shape = 0; shape < basis.size(); shape++) {
      double value =
          basis.shapes()[shape].valueAt(basis.mesh(), (position - 0.5) * basis.mesh().length());
      sum = sum.plus(currents.get(0, ofWire[wire][shape]).times(value));
    }
    return sum;
  }

  Element elementOf(int wire) {
    return elements.get(layout.kindOf(wire));
  }

  int radiators() {
    return familyOf.length;
  }

  List<Family> families() {
    return families;
  }

  int familyOf(int radiator) {
    return familyOf[radiator];
  }

  Vec3 centreOf(int radiator) {
    return centres.get(radiator);
  }
}
