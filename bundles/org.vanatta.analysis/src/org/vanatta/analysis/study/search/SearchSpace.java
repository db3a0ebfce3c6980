package org.vanatta.analysis.study.search;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.vanatta.analysis.Snapshot;
import org.vanatta.analysis.study.RangeText;
import org.vanatta.analysis.study.StudyException;
import org.vanatta.analysis.study.Variable;
import org.vanatta.model.design.OptimizationStudy;
import org.vanatta.model.design.SearchMethod;
import org.vanatta.model.design.Variation;
import org.vanatta.model.expression.Expression;
import org.vanatta.model.expression.Spelling;

/** The designs among which a search chooses. A point has a value for each variable, in its unit. */
public record SearchSpace(Snapshot base, List<Variable> variables, List<Interval> intervals) {
  /** The most parameters that one search varies. */
  public static final int MAX_VARIABLES = 200;

  /** Reads MIN:MAX or MIN:MAX:STEP. An end that is left out is that of the parameter's range. */
  static SearchSpace of(Snapshot base, OptimizationStudy study) {
    if (study.getVariations().size() > MAX_VARIABLES) {
      throw new StudyException(
          "more than "
              + MAX_VARIABLES
              + " parameters are varied; tie some together by expressions");
    }
    List<Variable> variables = new ArrayList<>();
    List<Interval> intervals = new ArrayList<>();
    for (Variation variation : study.getVariations()) {
      List<Expression> parts = parts(base, variation);
      Variable variable = Variable.of(base, Variable.nameOf(variation), parts);
      variables.add(variable);
      intervals.add(interval(base, variable, parts, study.getMethod()));
    }
    Variable.requireDistinct(variables, "line=0:1");
    return new SearchSpace(base, List.copyOf(variables), List.copyOf(intervals));
  }

  private static List<Expression> parts(Snapshot base, Variation variation) {
    String range = Variable.rangeOf(variation);
    List<Expression> parts = new ArrayList<>(RangeText.bounds(range.isEmpty() ? ":" : range));
    Variable variable = Variable.of(base, Variable.nameOf(variation), parts);
    if (parts.size() < 2 || parts.size() > 3) {
      throw variable.fault(Spelling.quoted(range) + " is no range; give MIN:MAX or MIN:MAX:STEP");
    }
    List<Expression> own = Variable.ownRange(base, variable.name());
    for (int end = 0; end < 2; end++) {
      if (parts.get(end).text().isEmpty()) {
        if (own.isEmpty()) {
          throw variable.fault("the design gives it no range; give MIN:MAX");
        }
        parts.set(end, own.get(end));
      }
    }
    parts.removeIf(part -> part.text().isEmpty());
    return parts;
  }

  private static Interval interval(
      Snapshot base, Variable variable, List<Expression> parts, SearchMethod method) {
    double[] numbers =
        parts.stream().mapToDouble(part -> variable.count(part, base.scope())).toArray();
    double min = variable.isWhole() ? Math.ceil(numbers[0]) : numbers[0];
    double max = variable.isWhole() ? Math.floor(numbers[1]) : numbers[1];
    if (!(max - min > 1e-9 * Math.abs(max) && max - min > 1e-100 && max - min < 1e100)) {
      throw variable.fault(
          "the range from "
              + variable.format(numbers[0])
              + " to "
              + variable.format(numbers[1])
              + (max - min < 1e100
                  ? " is empty; give a minimum below the maximum"
                  : " is too wide"));
    }
    if (numbers.length == 2) {
      if (method == SearchMethod.COORDINATE && !variable.isWhole()) {
        throw variable.fault("the coordinate search needs a step; give MIN:MAX:STEP");
      }
      return new Interval(min, max, variable.isWhole() ? 1 : 0);
    }
    double step = numbers[2];
    if (step == 0) {
      throw variable.fault("the step is zero; give one above 0");
    }
    if (step < 1e-9 * (max - min) || step > (max - min) * (1 + 1e-9)) {
      throw variable.fault(
          "a step of "
              + variable.format(step)
              + " does not fit the range; give one above 0 and within it");
    }
    if (variable.isWhole() && step != Math.rint(step)) {
      throw variable.fault("it counts things, so its step must be a whole number");
    }
    return new Interval(min, max, step);
  }

  /** The design as it stands, moved into the bounds where it lies outside them. */
  double[] start() {
    double[] point = new double[variables.size()];
    for (int i = 0; i < point.length; i++) {
      Interval interval = intervals.get(i);
      point[i] = Math.clamp(variables.get(i).valueIn(base), interval.min(), interval.max());
    }
    return point;
  }

  /** What a point gives the parameters. */
  public Map<String, Expression> settings(double[] point) {
    Map<String, Expression> settings = new LinkedHashMap<>();
    for (int i = 0; i < point.length; i++) {
      settings.put(variables.get(i).name(), variables.get(i).expression(point[i]));
    }
    return settings;
  }

  /** The design at a point. */
  public Snapshot at(double[] point) {
    return base.with(settings(point));
  }

  /** A point in words: "line 0.23 λ, z0 68 Ω". */
  public String describe(double[] point) {
    List<String> parts = new ArrayList<>();
    for (int i = 0; i < point.length; i++) {
      parts.add(variables.get(i).name() + " " + variables.get(i).format(point[i]));
    }
    return String.join(", ", parts);
  }

  /** The start and the corner of the maxima, where a count makes the design largest. */
  List<Snapshot> extremes() {
    return List.of(at(start()), at(intervals.stream().mapToDouble(Interval::max).toArray()));
  }
}
