package org.vanatta.analysis;

import static org.vanatta.model.design.DesignPackage.Literals.DESIGN__FREQUENCY;
import static org.vanatta.model.design.DesignPackage.Literals.DESIGN__FREQUENCY_OFFSET;
import static org.vanatta.model.design.DesignPackage.Literals.MODULATION__STATES;
import static org.vanatta.model.design.DesignPackage.Literals.PARAMETER__MAXIMUM;
import static org.vanatta.model.design.DesignPackage.Literals.PARAMETER__MINIMUM;
import static org.vanatta.model.design.DesignPackage.Literals.PARAMETER__VALUE;

import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.eclipse.emf.ecore.EObject;
import org.vanatta.analysis.assembly.Assembly;
import org.vanatta.analysis.assembly.Cautions;
import org.vanatta.analysis.assembly.NetworkTable;
import org.vanatta.analysis.measurement.MeasuredAxis;
import org.vanatta.model.design.Design;
import org.vanatta.model.design.Measurement;
import org.vanatta.model.design.Modulation;
import org.vanatta.model.design.NetworkData;
import org.vanatta.model.design.Parameter;
import org.vanatta.model.evaluation.InvalidDesignException;
import org.vanatta.model.evaluation.Places;
import org.vanatta.model.evaluation.Problem;
import org.vanatta.model.evaluation.Scope;
import org.vanatta.model.evaluation.Slot;
import org.vanatta.model.expression.Expression;
import org.vanatta.model.expression.Numbers;
import org.vanatta.solver.SolverException;
import org.vanatta.solver.results.Solver;

/** Finds the problems of a design: first in each value by itself, then in how they fit together. */
final class Validation {
  private static final int MOST = 100;

  private final Snapshot snapshot;
  private final Scope scope;
  private final Set<Problem> problems = new LinkedHashSet<>();

  private Validation(Snapshot snapshot) {
    this.snapshot = snapshot;
    this.scope = snapshot.scope();
  }

  static List<Problem> of(Snapshot snapshot) {
    Validation validation = new Validation(snapshot);
    validation.run(snapshot.design());
    return List.copyOf(validation.problems);
  }

  private void run(Design design) {
    attempt(scope::frequency);
    design.getParameters().forEach(parameter -> attempt(() -> scope.check(parameter)));
    checkSlots(design);
    design.eAllContents().forEachRemaining(this::checkSlots);
    Set<String> networks = new HashSet<>();
    for (NetworkData data : design.getNetworks()) {
      attempt(() -> NetworkTable.check(data));
      if (!networks.add(Places.nameOf(data))) {
        problems.add(Problem.error(data, null, "other network data has this name; rename one"));
      }
    }
    design.getMeasurements().forEach(this::checkMeasurement);
    if (problems.isEmpty()) {
      attempt(this::checkAssembly);
    }
    if (problems.isEmpty()) {
      attempt(this::checkShift);
      attempt(() -> ModulatedReturn.states(snapshot).forEach(this::checkState));
    }
    if (problems.isEmpty()) {
      problems.addAll(Cautions.about(snapshot.assemble()));
    }
  }

  /** Planning the solve finds the wires that the model in use cannot describe. */
  private void checkAssembly() {
    Assembly assembly = snapshot.assemble();
    assembly.parameters();
    try {
      Solver.memoryEstimate(assembly.reflector().geometry());
    } catch (SolverException e) {
      throw Result.placed(assembly, e);
    }
  }

  private void checkShift() {
    Design design = snapshot.design();
    double shifted = scope.frequency() + scope.value(DESIGN__FREQUENCY_OFFSET, design);
    try {
      snapshot.atFrequency(shifted);
    } catch (InvalidDesignException e) {
      throw new InvalidDesignException(
          design,
          DESIGN__FREQUENCY_OFFSET,
          "it shifts the return to " + Numbers.hertz(shifted) + "; make it smaller");
    }
  }

  /** The value at fault is not the one that the user sees, so the state is named. */
  private void checkState(Snapshot state) {
    try {
      state.assemble();
    } catch (InvalidDesignException e) {
      Modulation modulation = snapshot.design().getModulation();
      String name = modulation.getParameter();
      throw new InvalidDesignException(
          modulation,
          MODULATION__STATES,
          "at " + name + " = " + state.overrides().get(name) + ", " + e.problem().message());
    }
  }

  private void checkSlots(EObject object) {
    for (Slot slot : Slot.in(object)) {
      boolean checkedByName =
          slot.attribute() == PARAMETER__VALUE || slot.attribute() == DESIGN__FREQUENCY;
      if (!checkedByName && slot.on(object) instanceof Expression) {
        attempt(() -> scope.value(slot.attribute(), object));
      }
    }
    if (object instanceof Parameter parameter) {
      attempt(() -> checkRange(parameter));
    }
  }

  private void checkRange(Parameter parameter) {
    double least = scope.optional(PARAMETER__MINIMUM, parameter).orElse(Double.NEGATIVE_INFINITY);
    if (scope.optional(PARAMETER__MAXIMUM, parameter).orElse(least) < least) {
      throw new InvalidDesignException(
          parameter, PARAMETER__MAXIMUM, "it is below the minimum; swap the two");
    }
  }

  private void checkMeasurement(Measurement measurement) {
    if (measurement.getPoints().stream().anyMatch(row -> row.size() != 2)) {
      problems.add(
          Problem.error(measurement, null, "each point needs two numbers; import the file again"));
    }
    attempt(() -> MeasuredAxis.of(snapshot, measurement));
  }

  private void attempt(Runnable check) {
    if (problems.size() < MOST) {
      try {
        check.run();
      } catch (InvalidDesignException e) {
        problems.add(e.problem());
      }
    }
  }
}
