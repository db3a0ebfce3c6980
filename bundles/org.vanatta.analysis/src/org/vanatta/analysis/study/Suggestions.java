package org.vanatta.analysis.study;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.List;
import org.vanatta.analysis.Snapshot;
import org.vanatta.analysis.Stability;
import org.vanatta.analysis.metrics.Metric;
import org.vanatta.model.design.Design;
import org.vanatta.model.design.DesignFactory;
import org.vanatta.model.design.OptimizationStudy;
import org.vanatta.model.design.SweepStudy;
import org.vanatta.model.design.ToleranceStudy;
import org.vanatta.model.evaluation.Places;
import org.vanatta.model.evaluation.Scope;
import org.vanatta.model.expression.Expression;
import org.vanatta.model.expression.Kind;
import org.vanatta.model.expression.Numbers;

/** Studies and ranges that make sense for a design, so that nobody starts from an empty form. */
public final class Suggestions {
  private static final DesignFactory FACTORY = DesignFactory.eINSTANCE;

  /** The steps of a single curve. */
  public static final int CURVE_STEPS = 100;

  /** The steps of each further axis, and of a coordinate search. */
  public static final int COARSE_STEPS = 40;

  private static final int MOST_VARIED = 6;
  private static final String LOOP_GAIN = "loopGain";

  private final Snapshot snapshot;

  /** Takes a design whose parameters have values. */
  public Suggestions(Snapshot snapshot) {
    this.snapshot = snapshot;
  }

  /** The parameters that are free to move: plain numbers that count nothing. */
  public List<String> freeParameters() {
    Design design = snapshot.design();
    String switched = design.getModulation() == null ? "" : design.getModulation().getParameter();
    return design.getParameters().stream()
        .filter(
            parameter ->
                parameter.getValue() instanceof Expression value && value.literal().isPresent())
        .map(Places::nameOf)
        .filter(name -> !name.equals(switched) && !Variable.inOwnUnit(snapshot, name).isWhole())
        .toList();
  }

  /** The free parameters to which the design gives a range. */
  public List<String> rangedParameters() {
    return freeParameters().stream()
        .filter(name -> !Variable.ownRange(snapshot, name).isEmpty())
        .toList();
  }

  /** The weakest return against the first free parameter, or else against the frequency. */
  public SweepStudy sweep() {
    SweepStudy study = FACTORY.createSweepStudy();
    String name = freeParameters().stream().findFirst().orElse(Scope.FREQUENCY);
    study.getMetrics().addAll(List.of("backscatterMin", "backscatterMean"));
    study.getVariations().add(Studies.variation(name, steps(name, CURVE_STEPS)));
    return study;
  }

  /** The best worst case over the first few parameters, at which the design does not oscillate. */
  public OptimizationStudy optimization() {
    OptimizationStudy study = FACTORY.createOptimizationStudy();
    study.setObjective("worstCase");
    if (Stability.isActive(snapshot)) {
      study.getRequirements().add(LOOP_GAIN + "<1");
    }
    (rangedParameters().isEmpty() ? freeParameters() : rangedParameters())
        .stream()
            .limit(MOST_VARIED)
            .forEach(name -> study.getVariations().add(Studies.variation(name, bounds(name))));
    return study;
  }

  /** A hundredth of a wavelength on every position and line. */
  public ToleranceStudy tolerance() {
    ToleranceStudy study = FACTORY.createToleranceStudy();
    study.getMetrics().addAll(List.of("worstCase", "backscatterMean", "deviation"));
    study.setPositionSpread(Expression.of(0.01));
    study.setLineSpread(Expression.of(0.01));
    return study;
  }

  /**
   * The requirement that a metric is no worse than a value; for the loop gain, that it is under 1.
   */
  public static String requirement(Metric metric, double value) {
    if (metric.name().equals(LOOP_GAIN)) {
      return LOOP_GAIN + "<1";
    }
    boolean lower = metric.better() == Metric.Better.LOWER;
    MathContext towardsWorse =
        new MathContext(3, lower ? RoundingMode.CEILING : RoundingMode.FLOOR);
    return metric.name()
        + (lower ? "<=" : ">=")
        + Numbers.brief(BigDecimal.valueOf(value).round(towardsWorse).doubleValue());
  }

  /** A tolerance for a parameter. */
  public String spread(String name) {
    Variable variable = Variable.inOwnUnit(snapshot, name);
    if (variable.kind() == Kind.LENGTH) {
      return "0.01";
    }
    return variable.valueIn(snapshot) == 0 ? "1" : variable.isFrequency() ? "0.5%" : "2%";
  }

  /** MIN:MAX: the parameter's own range, or else the neighbourhood of its value. */
  public String bounds(String name) {
    Variable variable = Variable.inOwnUnit(snapshot, name);
    double[] ends = ends(variable);
    return variable.expression(ends[0]) + ":" + variable.expression(ends[1]);
  }

  /** FROM:TO:STEP over those bounds, in about so many round steps. */
  public String steps(String name, int count) {
    Variable variable = Variable.inOwnUnit(snapshot, name);
    double[] ends = ends(variable);
    double rough = (ends[1] - ends[0]) / count;
    double decade = Math.pow(10, Math.floor(Math.log10(rough)));
    double step = decade * (rough < 1.99 * decade ? 1 : rough < 4.99 * decade ? 2 : 5);
    step = variable.isWhole() ? Math.max(1, Math.rint(step)) : step;
    // A start on a multiple of the step makes every value a round one.
    double from = Math.min(Math.ceil(ends[0] / step - 1e-9) * step + 0.0, ends[1]);
    return variable.expression(from)
        + ":"
        + variable.expression(ends[1])
        + ":"
        + variable.expression(step);
  }

  private double[] ends(Variable variable) {
    double[] own =
        Variable.ownRange(snapshot, variable.name()).stream()
            .mapToDouble(end -> variable.count(end, snapshot.scope()))
            .toArray();
    if (own.length == 2 && own[0] < own[1]) {
      return own;
    }
    double value = variable.valueIn(snapshot);
    if (variable.isWhole()) {
      return new double[] {Math.max(1, Math.ceil(value / 2)), Math.max(2, 2 * value)};
    }
    double reach = Math.abs(value) * (variable.isFrequency() ? 0.2 : 0.5);
    if (variable.kind() == Kind.IMPEDANCE && Math.abs(value) < 20) {
      reach = 50;
    }
    return reach == 0
        ? new double[] {0, 1}
        : new double[] {round(value - reach), round(value + reach)};
  }

  private static double round(double value) {
    return Double.parseDouble(Numbers.significant(value, 2));
  }
}
