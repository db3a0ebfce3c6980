package org.vanatta.exchange;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.eclipse.emf.ecore.EObject;
import org.vanatta.model.design.Connection;
import org.vanatta.model.design.Design;
import org.vanatta.model.design.DesignFactory;
import org.vanatta.model.design.DipoleArray;
import org.vanatta.model.design.Line;
import org.vanatta.model.design.MeasuredLoad;
import org.vanatta.model.design.MeasuredTwoPort;
import org.vanatta.model.design.Measurement;
import org.vanatta.model.design.NetworkData;
import org.vanatta.model.design.Wiring;
import org.vanatta.model.evaluation.Places;
import org.vanatta.model.expression.Expression;

/** Puts imported data into a design. Data of the same name is replaced, and its uses stay. */
public final class Embedding {
  /** What network data can be in a design. */
  public enum Role {
    LOAD,
    PART,
    LINE;

    /** How many ports the data must have. */
    public int ports() {
      return this == LOAD ? 1 : 2;
    }
  }

  /**
   * A place where network data can be used.
   *
   * @param change takes the name of the data
   */
  public record Use(String place, Consumer<String> change) {}

  private static final DesignFactory FACTORY = DesignFactory.eINSTANCE;

  private Embedding() {}

  public static void add(Design design, NetworkData data) {
    replace(design.getNetworks(), data);
  }

  public static void add(Design design, Measurement measurement) {
    replace(design.getMeasurements(), measurement);
  }

  private static <T extends EObject> void replace(List<T> siblings, T added) {
    int index = siblings.stream().map(Places::nameOf).toList().indexOf(Places.nameOf(added));
    if (index < 0) {
      siblings.add(added);
    } else {
      siblings.set(index, added);
    }
  }

  /** Where data can go in a role. */
  public static List<Use> uses(Design design, Role role) {
    List<Use> uses = new ArrayList<>();
    for (DipoleArray array : design.getArrays()) {
      if (role == Role.LOAD) {
        uses.add(new Use("every dipole of " + Places.of(array), name -> addLoad(array, name)));
      } else if (array.getWiring() != Wiring.PAIR_BY_PAIR) {
        uses.add(
            new Use(
                "every line of " + Places.of(array), name -> addPart(lineOf(array), role, name)));
      }
    }
    for (Connection each : role == Role.LOAD ? List.<Connection>of() : design.getConnections()) {
      uses.add(new Use(each.getFrom() + " to " + each.getTo(), name -> addPart(each, role, name)));
    }
    return uses;
  }

  private static Line lineOf(DipoleArray array) {
    if (array.getLine() == null) {
      array.setLine(FACTORY.createLine());
    }
    return array.getLine();
  }

  private static void addPart(Line line, Role role, String name) {
    if (role == Role.LINE) {
      line.setLength(Expression.of(0));
      line.setLoss(Expression.of(0));
      line.getParts().clear();
    }
    MeasuredTwoPort part = FACTORY.createMeasuredTwoPort();
    part.setNetwork(name);
    line.getParts().add(part);
  }

  private static void addLoad(DipoleArray array, String name) {
    MeasuredLoad load = FACTORY.createMeasuredLoad();
    load.setNetwork(name);
    array.getLoads().add(load);
  }
}
