package org.vanatta.analysis;

import java.util.Locale;
import org.vanatta.model.design.CircularArray;
import org.vanatta.model.design.CylindricalArray;
import org.vanatta.model.design.Design;
import org.vanatta.model.design.DesignFactory;
import org.vanatta.model.design.Dipole;
import org.vanatta.model.design.DipoleArray;
import org.vanatta.model.design.DipoleTemplate;
import org.vanatta.model.design.FreeArray;
import org.vanatta.model.design.Ground;
import org.vanatta.model.design.Line;
import org.vanatta.model.design.LinearArray;
import org.vanatta.model.design.Parameter;
import org.vanatta.model.design.PlanarArray;
import org.vanatta.model.design.Scan;
import org.vanatta.model.design.SphericalArray;
import org.vanatta.model.design.Tuning;
import org.vanatta.model.expression.Expression;

/**
 * The recipe for a new design that solves at once and has a slider for everything that matters.
 *
 * @param count dipoles along x, or on a ring
 * @param rows rows along y, for the shapes that have them
 */
public record Starter(
    Shape shape, Expression frequency, int count, int rows, boolean ground, boolean crossed) {

  private static final DesignFactory FACTORY = DesignFactory.eINSTANCE;
  private static final double PITCH = 0.6;

  /** The shapes of an array. */
  public enum Shape {
    LINEAR,
    PLANAR,
    CIRCULAR,
    CYLINDRICAL,
    SPHERICAL,
    FREE;

    /** Whether it has more than one row. */
    public boolean hasRows() {
      return this == PLANAR || this == CYLINDRICAL || this == SPHERICAL;
    }

    /** Whether it wraps around an axis. */
    public boolean isCurved() {
      return this == CIRCULAR || this == CYLINDRICAL || this == SPHERICAL;
    }

    @Override
    public String toString() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  /** A new design. */
  public Design create() {
    Design design = FACTORY.createDesign();
    design.setName(
        (shape.hasRows() ? count + " × " + rows : count + "-element") + " " + shape + " reflector");
    design.setFrequency(frequency);

    Line line = FACTORY.createLine();
    line.setLength(parameter(design, "line", 0.25, 0, 1, "Length of each line"));
    DipoleArray array = array(design);
    array.setName("array");
    Tuning tuning = FACTORY.createTuning();
    tuning.setReactance(
        parameter(design, "reactance", 0, -150, 150, "Net reactance of each tuned dipole"));
    line.setZ0(parameter(design, "z0", 73, 20, 300, "Characteristic impedance of the lines"));
    DipoleTemplate dipole = FACTORY.createDipoleTemplate();
    dipole.setLength(Expression.of(0.47));
    dipole.setRadius(Expression.of(0.002));
    dipole.setCrossed(crossed);
    array.setDipole(dipole);
    array.setLine(line);
    array.getLoads().add(tuning);
    if (ground) {
      design.setGround(Ground.PERFECT);
      Expression height =
          parameter(
              design, "height", 0.25, 0.05, 0.5, "Height of the lowest dipoles over the ground");
      array.setOriginZ(shape.isCurved() ? Expression.of("radius + height") : height);
    }
    design.getArrays().add(array);

    Scan scan = FACTORY.createScan();
    scan.setThetaFrom(Expression.of(0));
    scan.setThetaTo(Expression.of(ground || shape == Shape.PLANAR ? 60 : 90));
    scan.setThetaStep(Expression.of(count > 5 ? 2 : 5));
    design.setScan(scan);
    return design;
  }

  private DipoleArray array(Design design) {
    return switch (shape) {
      case LINEAR -> {
        LinearArray row = FACTORY.createLinearArray();
        row.setSpacing(spacing(design));
        row.setCount(Expression.of(count));
        yield row;
      }
      case PLANAR -> {
        PlanarArray plane = FACTORY.createPlanarArray();
        plane.setSpacingX(spacing(design));
        plane.setSpacingY(Expression.of("spacing"));
        plane.setCountX(Expression.of(count));
        plane.setCountY(Expression.of(rows));
        yield plane;
      }
      case CIRCULAR -> ring(design, FACTORY.createCircularArray());
      case CYLINDRICAL -> {
        CylindricalArray cylinder = FACTORY.createCylindricalArray();
        cylinder.setRows(Expression.of(rows));
        cylinder.setRowSpacing(spacing(design));
        yield ring(design, cylinder);
      }
      case SPHERICAL -> {
        SphericalArray sphere = FACTORY.createSphericalArray();
        sphere.setCount(Expression.of(count));
        sphere.setRows(Expression.of(rows));
        sphere.setRadius(radius(design, Math.max(count, 2 * (rows + 1))));
        yield sphere;
      }
      case FREE -> list(design);
    };
  }

  private CircularArray ring(Design design, CircularArray ring) {
    ring.setCount(Expression.of(count));
    ring.setRadius(radius(design, count));
    return ring;
  }

  private FreeArray list(Design design) {
    spacing(design);
    FreeArray list = FACTORY.createFreeArray();
    for (int i = 0; i < count; i++) {
      Dipole dipole = FACTORY.createDipole();
      dipole.setX(Expression.of(Expression.of(i - (count - 1) / 2.0) + " * spacing"));
      list.getElements().add(dipole);
    }
    return list;
  }

  /** Dipoles that lie end to end must stay farther apart than they are long. */
  private Expression spacing(Design design) {
    double least = shape.hasRows() || crossed ? 0.5 : 0.125;
    return parameter(
        design, "spacing", PITCH, least, shape.hasRows() ? 1 : 2, "Distance between neighbours");
  }

  private static Expression radius(Design design, int around) {
    double radius = Math.ceil(20 * PITCH * Math.max(around, 4) / (2 * Math.PI)) / 20;
    return parameter(design, "radius", radius, 0.9 * radius, 2 * radius, "Radius of the array");
  }

  private static Expression parameter(
      Design design, String name, double value, double least, double most, String description) {
    Parameter parameter = FACTORY.createParameter();
    parameter.setName(name);
    parameter.setValue(Expression.of(value));
    parameter.setMinimum(Expression.of(least));
    parameter.setMaximum(Expression.of(most));
    parameter.setDescription(description);
    design.getParameters().add(parameter);
    return Expression.of(name);
  }
}
