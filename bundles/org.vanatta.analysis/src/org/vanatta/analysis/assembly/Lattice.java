package org.vanatta.analysis.assembly;

import static org.vanatta.model.design.DesignPackage.Literals.CIRCULAR_ARRAY__COUNT;
import static org.vanatta.model.design.DesignPackage.Literals.CIRCULAR_ARRAY__RADIUS;
import static org.vanatta.model.design.DesignPackage.Literals.CYLINDRICAL_ARRAY__ROWS;
import static org.vanatta.model.design.DesignPackage.Literals.CYLINDRICAL_ARRAY__ROW_SPACING;
import static org.vanatta.model.design.DesignPackage.Literals.LINEAR_ARRAY__COUNT;
import static org.vanatta.model.design.DesignPackage.Literals.LINEAR_ARRAY__SPACING;
import static org.vanatta.model.design.DesignPackage.Literals.PLANAR_ARRAY__COUNT_X;
import static org.vanatta.model.design.DesignPackage.Literals.PLANAR_ARRAY__COUNT_Y;
import static org.vanatta.model.design.DesignPackage.Literals.PLANAR_ARRAY__SPACING_X;
import static org.vanatta.model.design.DesignPackage.Literals.PLANAR_ARRAY__SPACING_Y;
import static org.vanatta.model.design.DesignPackage.Literals.SPHERICAL_ARRAY__COUNT;
import static org.vanatta.model.design.DesignPackage.Literals.SPHERICAL_ARRAY__RADIUS;
import static org.vanatta.model.design.DesignPackage.Literals.SPHERICAL_ARRAY__ROWS;

import java.util.ArrayList;
import java.util.List;
import org.vanatta.model.design.CircularArray;
import org.vanatta.model.design.CylindricalArray;
import org.vanatta.model.design.DipoleArray;
import org.vanatta.model.design.FreeArray;
import org.vanatta.model.design.LinearArray;
import org.vanatta.model.design.PlanarArray;
import org.vanatta.model.design.SphericalArray;
import org.vanatta.model.design.Wiring;
import org.vanatta.model.evaluation.InvalidDesignException;
import org.vanatta.model.evaluation.Scope;
import org.vanatta.model.expression.Numbers;
import org.vanatta.solver.Complex;
import org.vanatta.solver.Vec3;

/**
 * The sites of an array and their mates. Through the centre the mate of p lies at −p; across an
 * axis it lies half a turn about that axis away.
 */
final class Lattice {
  /** A circle about the y axis, whose dipoles lean inward by its latitude. */
  private record Ring(int count, double radius, double y, double latitude) {}

  private final DipoleArray array;
  private final Scope scope;
  private final int room;

  /** Takes how many more sites the design may have. */
  Lattice(DipoleArray array, Scope scope, int room) {
    this.array = array;
    this.scope = scope;
    this.room = room;
  }

  List<Site> sites() {
    return switch (array) {
      case LinearArray row ->
          grid(
              scope.value(LINEAR_ARRAY__COUNT, row), 1, scope.value(LINEAR_ARRAY__SPACING, row), 0);
      case PlanarArray plane ->
          grid(
              scope.value(PLANAR_ARRAY__COUNT_X, plane),
              scope.value(PLANAR_ARRAY__COUNT_Y, plane),
              scope.value(PLANAR_ARRAY__SPACING_X, plane),
              scope.value(PLANAR_ARRAY__SPACING_Y, plane));
      case CylindricalArray cylinder ->
          cylinder(
              scope.value(CYLINDRICAL_ARRAY__ROWS, cylinder),
              scope.value(CYLINDRICAL_ARRAY__ROW_SPACING, cylinder));
      case CircularArray ring -> cylinder(1, 0);
      case SphericalArray sphere -> sphere();
      case FreeArray list -> {
        fitting(list.getElements().size());
        yield FreeList.sites(list, scope);
      }
      default -> throw new IllegalArgumentException(array.eClass().getName());
    };
  }

  private int fitting(double count) {
    if (count > room) {
      throw new InvalidDesignException(
          array,
          null,
          Numbers.brief(count)
              + " more elements take the design over the limit of "
              + Assembly.MAX_ELEMENTS
              + "; use fewer");
    }
    return (int) count;
  }

  private List<Site> grid(double countX, double countY, double spacingX, double spacingY) {
    List<Site> sites = new ArrayList<>(fitting(countX * countY));
    int columns = (int) countX;
    int rows = (int) countY;
    Wiring wiring = array.getWiring();
    for (int row = 0; row < rows; row++) {
      for (int column = 0; column < columns; column++) {
        int mateRow = wiring == Wiring.ACROSS_Y ? row : rows - 1 - row;
        int mateColumn = wiring == Wiring.ACROSS_X ? column : columns - 1 - column;
        int mate = wiring == Wiring.PAIR_BY_PAIR ? Site.NO_MATE : mateRow * columns + mateColumn;
        Vec3 position =
            new Vec3(centred(column, columns) * spacingX, centred(row, rows) * spacingY, 0);
        sites.add(Site.flat(position, mate));
      }
    }
    return sites;
  }

  private List<Site> cylinder(double rows, double rowSpacing) {
    double count = scope.value(CIRCULAR_ARRAY__COUNT, array);
    double radius = scope.value(CIRCULAR_ARRAY__RADIUS, array);
    fitting(count * rows);
    List<Ring> rings = new ArrayList<>();
    for (int row = 0; row < rows; row++) {
      rings.add(new Ring((int) count, radius, centred(row, (int) rows) * rowSpacing, 0));
    }
    return rings(rings);
  }

  private List<Site> sphere() {
    double count = scope.value(SPHERICAL_ARRAY__COUNT, array);
    double radius = scope.value(SPHERICAL_ARRAY__RADIUS, array);
    int rows = fitting(scope.value(SPHERICAL_ARRAY__ROWS, array));
    List<Ring> rings = new ArrayList<>();
    double total = 0;
    for (int row = 0; row < rows; row++) {
      double latitude = centred(row, rows) * 180 / (rows + 1);
      Complex tilt = Complex.ofDegrees(latitude);
      double onRing = 2 * Math.max(1, Math.floor(count * tilt.re() / 2 + 0.5));
      total += onRing;
      rings.add(new Ring((int) onRing, radius * tilt.re(), radius * tilt.im(), latitude));
    }
    fitting(total);
    return rings(rings);
  }

  /** The rings are symmetric about y = 0, so a ring and its opposite have the same count. */
  private List<Site> rings(List<Ring> rings) {
    int[] first = new int[rings.size()];
    for (int row = 1; row < first.length; row++) {
      first[row] = first[row - 1] + rings.get(row - 1).count();
    }
    Wiring wiring = array.getWiring();
    List<Site> sites = new ArrayList<>();
    for (int row = 0; row < first.length; row++) {
      Ring ring = rings.get(row);
      Complex tilt = Complex.ofDegrees(ring.latitude());
      int mateRow = wiring == Wiring.ACROSS_Y ? row : first.length - 1 - row;
      boolean paired = wiring != Wiring.PAIR_BY_PAIR && ring.count() % 2 == 0;
      for (int place = 0; place < ring.count(); place++) {
        Complex turn = Complex.ofDegrees(360.0 * place / ring.count());
        Vec3 radial = new Vec3(turn.im(), 0, turn.re());
        int matePlace = ring.count() / 2 + (wiring == Wiring.ACROSS_X ? -place : place);
        sites.add(
            new Site(
                radial.times(ring.radius()).plus(Vec3.Y.times(ring.y())),
                Vec3.Y.times(tilt.re()).minus(radial.times(tilt.im())),
                radial.times(tilt.re()).plus(Vec3.Y.times(tilt.im())),
                paired ? first[mateRow] + Math.floorMod(matePlace, ring.count()) : Site.NO_MATE));
      }
    }
    return sites;
  }

  private static double centred(int index, int count) {
    return index - (count - 1) / 2.0;
  }
}
