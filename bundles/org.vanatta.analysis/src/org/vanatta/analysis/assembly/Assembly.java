package org.vanatta.analysis.assembly;

import static org.vanatta.model.design.DesignPackage.Literals.PARAMETER__VALUE;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.vanatta.model.design.Design;
import org.vanatta.model.design.Ground;
import org.vanatta.model.design.Parameter;
import org.vanatta.model.evaluation.InvalidDesignException;
import org.vanatta.model.evaluation.Places;
import org.vanatta.model.evaluation.Scope;
import org.vanatta.model.expression.ExpressionException;
import org.vanatta.model.expression.Kind;
import org.vanatta.solver.FreeSpace;
import org.vanatta.solver.Geometry;
import org.vanatta.solver.Reflector;
import org.vanatta.solver.Vec3;
import org.vanatta.solver.Wave;
import org.vanatta.solver.Wire;

/**
 * A design with every number worked out, ready for the solver. Lengths are in wavelengths of the
 * wave. Element i is wire i of the reflector, and source i of the design is source i of its
 * network.
 */
public record Assembly(
    Conditions conditions,
    Reflector reflector,
    List<Wave> waves,
    List<Element> elements,
    List<WiredLine> lines,
    List<WiredStub> stubs) {

  /** The most wires that a design may have. */
  public static final int MAX_ELEMENTS = 20_000;

  /** The most angles that a scan may have. */
  public static final int MAX_ANGLES = 20_000;

  /**
   * Assembles a design, even one whose wires overlap.
   *
   * @throws InvalidDesignException at the first error
   */
  public static Assembly of(Conditions conditions) {
    Design design = conditions.design();
    boolean ground = design.getGround() == Ground.PERFECT;
    Layout layout = new Layout(conditions);
    List<Element> elements = layout.elements();

    Circuit circuit = new Circuit(conditions, layout);
    List<Wire> wires = new ArrayList<>(elements.size());
    elements.forEach(element -> wires.add(element.wire()));
    Geometry geometry =
        new Geometry(
            wires,
            circuit.ports(),
            ground,
            conditions.model(),
            conditions.modes(),
            design.isExact());
    return new Assembly(
        conditions,
        new Reflector(geometry, circuit.network()),
        Waves.of(conditions.scope(), design.getScan(), ground),
        elements,
        circuit.lines(),
        circuit.stubs());
  }

  /**
   * Checks that no wire touches another or the ground.
   *
   * @throws InvalidDesignException if one does
   */
  public void checkClearance() {
    Clearance.check(elements, reflector.geometry().ground());
  }

  /** A shift in space along the axes of an element's array, in which a free list is given. */
  public Vec3 inArrayFrame(Element element, Vec3 shift) {
    return Pose.of(element.array(), scope()).local(shift);
  }

  /** The snapshot's design, which must not be changed. */
  public Design design() {
    return conditions.design();
  }

  /** The values of the design's expressions. */
  public Scope scope() {
    return conditions.scope();
  }

  /** The frequency of the wave. */
  public double frequencyHz() {
    return conditions.frequencyHz();
  }

  /** The wavelength of the wave in metres. */
  public double wavelength() {
    return FreeSpace.wavelength(frequencyHz());
  }

  /** The element that a port of the reflector lies on. */
  public Element elementAt(int port) {
    return elements.get(reflector.geometry().ports().get(port).wire());
  }

  /** The parameters in their order, each as the bare number that would give the same design. */
  public Map<String, Double> parameters() {
    Map<String, Double> values = new LinkedHashMap<>();
    for (Parameter parameter : design().getParameters()) {
      String name = Places.nameOf(parameter);
      try {
        values.put(name, Kind.ANY.bare(scope().valueOf(name), scope()));
      } catch (ExpressionException e) {
        throw new InvalidDesignException(parameter, PARAMETER__VALUE, e.reason());
      }
    }
    return values;
  }
}
