package org.vanatta.analysis.assembly;

import static org.vanatta.model.design.DesignPackage.Literals.DIPOLE__X;
import static org.vanatta.model.design.DesignPackage.Literals.DIPOLE__Y;
import static org.vanatta.model.design.DesignPackage.Literals.DIPOLE__Z;
import static org.vanatta.model.design.DesignPackage.Literals.WIRE__X1;
import static org.vanatta.model.design.DesignPackage.Literals.WIRE__X2;
import static org.vanatta.model.design.DesignPackage.Literals.WIRE__Y1;
import static org.vanatta.model.design.DesignPackage.Literals.WIRE__Y2;
import static org.vanatta.model.design.DesignPackage.Literals.WIRE__Z1;
import static org.vanatta.model.design.DesignPackage.Literals.WIRE__Z2;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.vanatta.model.design.FreeArray;
import org.vanatta.model.design.FreeElement;
import org.vanatta.model.design.Wire;
import org.vanatta.model.design.Wiring;
import org.vanatta.model.evaluation.Scope;
import org.vanatta.solver.Vec3;

/** The sites of a free list and their mates. */
final class FreeList {
  /** How far in wavelengths a mate may lie from its ideal place. */
  private static final double REACH = 0.1;

  private FreeList() {}

  static List<Site> sites(FreeArray array, Scope scope) {
    List<Vec3> centres = new ArrayList<>();
    List<Integer> wired = new ArrayList<>();
    for (FreeElement element : array.getElements()) {
      if (!element.isParasitic()) {
        wired.add(centres.size());
      }
      centres.add(
          element instanceof Wire wire
              ? start(wire, scope).plus(end(wire, scope)).times(0.5)
              : Vectors.of(scope, DIPOLE__X, DIPOLE__Y, DIPOLE__Z, element));
    }
    int[] mates = new int[centres.size()];
    Arrays.fill(mates, Site.NO_MATE);
    if (array.getWiring() == Wiring.THROUGH_CENTRE) {
      for (int i = 0; i < wired.size(); i++) {
        mates[wired.get(i)] = wired.get(wired.size() - 1 - i);
      }
    } else if (array.getWiring() != Wiring.PAIR_BY_PAIR) {
      pairAcross(array.getWiring() == Wiring.ACROSS_X ? Vec3.X : Vec3.Y, centres, wired, mates);
    }
    List<Site> sites = new ArrayList<>(mates.length);
    for (int i = 0; i < mates.length; i++) {
      boolean mutual = mates[i] != Site.NO_MATE && mates[mates[i]] == i;
      sites.add(Site.flat(centres.get(i), mutual ? mates[i] : Site.NO_MATE));
    }
    return sites;
  }

  /** From the start of a wire to its end. */
  static Vec3 span(Wire wire, Scope scope) {
    return end(wire, scope).minus(start(wire, scope));
  }

  private static Vec3 start(Wire wire, Scope scope) {
    return Vectors.of(scope, WIRE__X1, WIRE__Y1, WIRE__Z1, wire);
  }

  private static Vec3 end(Wire wire, Scope scope) {
    return Vectors.of(scope, WIRE__X2, WIRE__Y2, WIRE__Z2, wire);
  }

  /** The mate is the nearest to the place half a turn away, about an axis through the centroid. */
  private static void pairAcross(Vec3 axis, List<Vec3> centres, List<Integer> wired, int[] mates) {
    Vec3 centroid = Vec3.ZERO;
    for (int i : wired) {
      centroid = centroid.plus(centres.get(i).times(1.0 / wired.size()));
    }
    for (int i : wired) {
      Vec3 ideal = centres.get(i).minus(centroid).rotated(axis, 180).plus(centroid);
      double least = REACH * REACH;
      for (int j : wired) {
        Vec3 off = centres.get(j).minus(ideal);
        if (off.dot(off) < least) {
          least = off.dot(off);
          mates[i] = j;
        }
      }
    }
  }
}
