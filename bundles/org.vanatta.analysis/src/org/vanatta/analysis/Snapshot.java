package org.vanatta.analysis;

import static org.vanatta.model.design.DesignPackage.Literals.DESIGN__MODES;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.vanatta.analysis.assembly.Assembly;
import org.vanatta.analysis.assembly.Conditions;
import org.vanatta.analysis.assembly.Perturbation;
import org.vanatta.model.design.Design;
import org.vanatta.model.design.ModelKind;
import org.vanatta.model.evaluation.InvalidDesignException;
import org.vanatta.model.evaluation.Places;
import org.vanatta.model.evaluation.Problem;
import org.vanatta.model.evaluation.Scope;
import org.vanatta.model.expression.Expression;
import org.vanatta.model.expression.Numbers;
import org.vanatta.model.expression.Spelling;
import org.vanatta.solver.Geometry;
import org.vanatta.solver.Model;
import org.vanatta.solver.Progress;
import org.vanatta.solver.SolverException;

/**
 * A design at one moment: immutable, and safe on any thread. Variations of its parameters, model,
 * frequency and tolerances share one copy of the design, and cost next to nothing.
 */
public final class Snapshot {
  /** The most modes on a wire. */
  public static final int MAX_MODES = 2001;

  private static final double AS_DESIGNED = -1;

  private final Design design;
  private final Map<String, Expression> overrides;
  private final ModelKind model;
  private final double frequencyHz;
  private final Perturbation perturbation;
  private final Lazy<Scope> scope = new Lazy<>();
  private final Lazy<Assembly> sketch = new Lazy<>();
  private final Lazy<Assembly> assembly = new Lazy<>();
  private final Lazy<List<Problem>> problems = new Lazy<>();

  private Snapshot(
      Design design,
      Map<String, Expression> overrides,
      ModelKind model,
      double frequencyHz,
      Perturbation perturbation) {
    this.design = design;
    this.overrides = overrides;
    this.model = model;
    this.frequencyHz = frequencyHz;
    this.perturbation = perturbation;
  }

  /** Copies a design. Call it on the thread that edits the design. */
  public static Snapshot of(Design design) {
    Design copy = settled(EcoreUtil.copy(design));
    return new Snapshot(copy, Map.of(), design.getModel(), AS_DESIGNED, Perturbation.NONE);
  }

  /** EMF makes an object's lists when they are first read; after that, reading changes nothing. */
  private static Design settled(Design design) {
    Consumer<EObject> settle =
        object -> object.eClass().getEAllStructuralFeatures().forEach(object::eGet);
    settle.accept(design);
    design.eAllContents().forEachRemaining(settle);
    return design;
  }

  /** The copy, which must not be changed. Overrides are not written into it. */
  public Design design() {
    return design;
  }

  /** The parameters, and the design frequency, that have been given other values. */
  public Map<String, Expression> overrides() {
    return Collections.unmodifiableMap(overrides);
  }

  /** The solver model in use. */
  public ModelKind model() {
    return model;
  }

  /** The names that can be given values: the parameters in their order, then the frequency. */
  public List<String> names() {
    List<String> names = new ArrayList<>();
    design.getParameters().forEach(parameter -> names.add(Places.nameOf(parameter)));
    names.add(Scope.FREQUENCY);
    return names;
  }

  /** With another value for a parameter, or for the design frequency, which rescales the design. */
  public Snapshot with(String name, Expression value) {
    return with(Map.of(name, value));
  }

  /**
   * With other values for several names.
   *
   * @throws InvalidDesignException if a name is unknown
   */
  public Snapshot with(Map<String, Expression> values) {
    List<String> names = names();
    for (String name : values.keySet()) {
      if (!names.contains(name)) {
        throw new InvalidDesignException(
            design,
            null,
            "there is no parameter " + Spelling.quoted(name) + Spelling.hint(name, names));
      }
    }
    Map<String, Expression> all = new HashMap<>(overrides);
    all.putAll(values);
    return new Snapshot(design, all, model, frequencyHz, perturbation);
  }

  /** In another solver model. */
  public Snapshot withModel(ModelKind kind) {
    return new Snapshot(design, overrides, kind, frequencyHz, perturbation);
  }

  /** The same hardware, met by a wave of another frequency. */
  public Snapshot atFrequency(double hertz) {
    if (!(hertz >= 1e3 && hertz <= 1e15)) {
      throw new InvalidDesignException(
          design,
          null,
          Numbers.hertz(hertz) + " is outside 1 kHz to 1000 THz; give a unit, as in 3.21 GHz");
    }
    return new Snapshot(design, overrides, model, hertz, perturbation);
  }

  /** As built with these errors. */
  public Snapshot perturbed(Perturbation errors) {
    return new Snapshot(design, overrides, model, frequencyHz, errors);
  }

  /** With this many modes a wire in the full-wave model. It copies the design. */
  public Snapshot withModes(int modes) {
    return edited(copy -> copy.setModes(Expression.of(modes)));
  }

  /** With any change, made to a new copy of the design. */
  public Snapshot edited(Consumer<Design> change) {
    Design copy = EcoreUtil.copy(design);
    change.accept(copy);
    return new Snapshot(settled(copy), overrides, model, frequencyHz, perturbation);
  }

  /** A design of one's own to edit or save, with the overrides and the model written into it. */
  public Design toDesign() {
    Design copy = EcoreUtil.copy(design);
    copy.setModel(model);
    copy.setFrequency(overrides.getOrDefault(Scope.FREQUENCY, copy.getFrequency()));
    copy.getParameters()
        .forEach(
            each -> each.setValue(overrides.getOrDefault(Places.nameOf(each), each.getValue())));
    return copy;
  }

  /** The values of its expressions. */
  public Scope scope() {
    return scope.get(() -> new Scope(design, overrides));
  }

  /** All errors; or if there is none, all warnings that can be known without solving. */
  public List<Problem> problems() {
    return problems.get(() -> Validation.of(this));
  }

  /**
   * This snapshot, once no error is found in it, not even in a value that solving would not use.
   *
   * @throws InvalidDesignException with the first error
   */
  public Snapshot checked() {
    for (Problem problem : problems()) {
      if (problem.isError()) {
        throw new InvalidDesignException(problem);
      }
    }
    return this;
  }

  /** Like {@link #assemble()}, but wires may overlap: for drawing, never for solving. */
  public Assembly sketch() {
    return sketch.get(
        () -> {
          try {
            return Assembly.of(conditions());
          } catch (SolverException e) {
            throw new InvalidDesignException(design, null, String.valueOf(e.getMessage()));
          }
        });
  }

  /**
   * Works out every number.
   *
   * @throws InvalidDesignException at the first error
   */
  public Assembly assemble() {
    return assembly.get(
        () -> {
          Assembly sketched = sketch();
          sketched.checkClearance();
          return sketched;
        });
  }

  /**
   * Solves it. What depends on the wave is computed when the result is asked for it.
   *
   * @throws InvalidDesignException at the first error
   * @throws java.util.concurrent.CancellationException if the progress is cancelled
   */
  public Result solve(Progress progress) {
    return Result.of(this, progress);
  }

  /** Solves it with no way to cancel. */
  public Result solve() {
    return solve(Progress.NONE);
  }

  private Conditions conditions() {
    Scope values = scope();
    double modes = values.optional(DESIGN__MODES, design).orElse(Geometry.AUTOMATIC);
    if (modes > MAX_MODES) {
      throw new InvalidDesignException(
          design,
          DESIGN__MODES,
          "it is over the limit of " + MAX_MODES + "; use fewer, or leave it empty");
    }
    Model physics =
        switch (model) {
          case PATENT -> Model.PATENT;
          case UNCOUPLED -> Model.UNCOUPLED;
          case COUPLED -> Model.COUPLED;
          case FULL_WAVE -> Model.FULL_WAVE;
        };
    double hertz = frequencyHz == AS_DESIGNED ? values.frequency() : frequencyHz;
    return new Conditions(design, values, physics, (int) modes, hertz, perturbation);
  }
}
