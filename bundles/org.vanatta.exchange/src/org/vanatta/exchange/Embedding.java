package org.vanatta.exchange;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.vanatta.analysis.Snapshot;
import org.vanatta.analysis.assembly.Assembly;
import org.vanatta.model.design.CentreStub;
import org.vanatta.model.design.Connection;
import org.vanatta.model.design.Design;
import org.vanatta.model.design.DesignFactory;
import org.vanatta.model.design.DesignPackage;
import org.vanatta.model.design.DipoleArray;
import org.vanatta.model.design.FreeArray;
import org.vanatta.model.design.Line;
import org.vanatta.model.design.Load;
import org.vanatta.model.design.MeasuredLoad;
import org.vanatta.model.design.MeasuredTwoPort;
import org.vanatta.model.design.Measurement;
import org.vanatta.model.design.NetworkData;
import org.vanatta.model.design.PairOverride;
import org.vanatta.model.design.Part;
import org.vanatta.model.design.Wiring;
import org.vanatta.model.evaluation.InvalidDesignException;
import org.vanatta.model.evaluation.Places;
import org.vanatta.model.evaluation.Problem;
import org.vanatta.model.evaluation.Slot;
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

  /** Where data can go in a role. A place that has the data already does not get it twice. */
  public static List<Use> uses(Design design, Role role) {
    List<Use> uses = new ArrayList<>();
    for (DipoleArray array : design.getArrays()) {
      if (role == Role.LOAD) {
        uses.add(new Use("every dipole of " + Places.of(array), name -> addLoad(array, name)));
      } else if (array.getWiring() != Wiring.PAIR_BY_PAIR) {
        uses.add(
            new Use("every line of " + Places.of(array), name -> equip(design, array, role, name)));
      }
    }
    Map<String, List<Part>> inherited = role == Role.PART ? inheritedParts(design) : Map.of();
    for (Connection each : role == Role.LOAD ? List.<Connection>of() : design.getConnections()) {
      uses.add(
          new Use(
              each.getFrom() + " to " + each.getTo(),
              name -> {
                if (each.getParts().isEmpty() && !inherited.isEmpty()) {
                  each.getParts()
                      .addAll(
                          EcoreUtil.copyAll(
                              inherited.getOrDefault(Problem.pathOf(each), List.of())));
                }
                addPart(each, role, name);
              }));
    }
    return uses;
  }

  /** By path. A connection has its array's parts only as long as it has none of its own. */
  private static Map<String, List<Part>> inheritedParts(Design design) {
    Map<String, List<Part>> parts = new HashMap<>();
    if (!design.getConnections().isEmpty()
        && design.getArrays().stream()
            .anyMatch(array -> array.getLine() != null && !array.getLine().getParts().isEmpty())) {
      laidOut(design)
          .ifPresent(
              assembly -> assembly.lines().forEach(line -> parts.put(line.path(), line.parts())));
    }
    return parts;
  }

  private static Optional<Assembly> laidOut(Design design) {
    try {
      return Optional.of(Snapshot.of(design).sketch());
    } catch (InvalidDesignException toldByValidation) {
      return Optional.empty();
    }
  }

  private static void equip(Design design, DipoleArray array, Role role, String name) {
    if (array.getLine() == null) {
      array.setLine(FACTORY.createLine());
    }
    if (role == Role.LINE) {
      keepStub(design, array);
    }
    addPart(array.getLine(), role, name);
    for (PairOverride pair : array.getPairs()) {
      if (role == Role.LINE || !pair.getParts().isEmpty()) {
        addPart(pair, role, name);
      }
    }
  }

  /** A centre stub is half as long as the common line, which is about to lose its length. */
  private static void keepStub(Design design, DipoleArray array) {
    CentreStub stub = array.getStub() == null ? FACTORY.createCentreStub() : array.getStub();
    String path = Problem.pathOf(array);
    boolean needed =
        laidOut(design)
            .filter(
                assembly ->
                    assembly.stubs().stream()
                        .anyMatch(
                            each ->
                                assembly
                                    .elements()
                                    .get(each.port().wire())
                                    .arrayPath()
                                    .equals(path)))
            .isPresent();
    if (needed && stub.getLength() == null) {
      Slot slot = Slot.of(DesignPackage.Literals.LINE__LENGTH);
      Expression length = slot.on(array.getLine());
      stub.setLength(Expression.of("(" + (length == null ? slot.otherwise() : length) + ") / 2"));
      array.setStub(stub);
    }
  }

  private static void addPart(Line line, Role role, String name) {
    if (role == Role.LINE) {
      line.setLength(Expression.of(0));
      line.setLoss(Expression.of(0));
      line.getParts().clear();
    }
    if (line.getParts().stream()
        .noneMatch(
            part -> part instanceof MeasuredTwoPort known && name.equals(known.getNetwork()))) {
      MeasuredTwoPort part = FACTORY.createMeasuredTwoPort();
      part.setNetwork(name);
      line.getParts().add(part);
    }
  }

  /** A dipole with loads of its own has none of its array's. */
  private static void addLoad(DipoleArray array, String name) {
    List<List<Load>> own = new ArrayList<>();
    array.getOverrides().forEach(override -> own.add(override.getLoads()));
    if (array instanceof FreeArray list) {
      list.getElements().stream()
          .filter(element -> !element.isParasitic())
          .forEach(element -> own.add(element.getLoads()));
    }
    own.removeIf(List::isEmpty);
    own.add(array.getLoads());
    for (List<Load> loads : own) {
      if (loads.stream()
          .noneMatch(
              load -> load instanceof MeasuredLoad known && name.equals(known.getNetwork()))) {
        MeasuredLoad load = FACTORY.createMeasuredLoad();
        load.setNetwork(name);
        loads.add(load);
      }
    }
  }
}
