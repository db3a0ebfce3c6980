package org.vanatta.analysis.study.sweep;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import java.util.function.LongToDoubleFunction;
import java.util.stream.LongStream;
import org.vanatta.analysis.Snapshot;
import org.vanatta.analysis.study.RangeText;
import org.vanatta.analysis.study.Variable;
import org.vanatta.model.design.Variation;
import org.vanatta.model.expression.Expression;
import org.vanatta.model.expression.Numbers;
import org.vanatta.model.expression.Spelling;
import org.vanatta.model.expression.Unit;

/** The values that one name takes in a sweep. Steps are decimal: 0.1 and 0.2 make 0.3. */
public final class SweepAxis {
  /** An axis of up to so many values keeps them; a longer one works each out when it is asked. */
  private static final int KEPT = 20_000;

  /** An end that misses a step by less than this share of it, as 1/3 does, counts as met. */
  private static final BigDecimal SLACK = new BigDecimal("1e-6");

  private static final String FORMS = "give FROM:TO:STEP or a list A,B,C";

  private final Variable variable;
  private final long size;
  private final LongToDoubleFunction values;
  private final List<Expression> kept;

  private SweepAxis(Variable variable, long size, LongToDoubleFunction computed) {
    this.variable = variable;
    this.size = size;
    double[] first = LongStream.range(0, size > KEPT ? 0 : size).mapToDouble(computed).toArray();
    values = size > KEPT ? computed : index -> first[(int) index];
    kept = LongStream.range(0, first.length).mapToObj(i -> variable.expression(value(i))).toList();
  }

  /** Reads FROM:TO:STEP or A,B,C. Each part is an expression, and may have a unit. */
  public static SweepAxis of(Snapshot snapshot, Variation variation) {
    String range = Variable.rangeOf(variation);
    boolean stepped = RangeText.isStepped(range);
    List<Expression> parts = RangeText.parts(range);
    Variable variable = Variable.of(snapshot, Variable.nameOf(variation), parts);
    if (range.isEmpty()) {
      throw variable.fault("the range is empty; " + FORMS);
    }
    if (stepped && parts.size() != 3) {
      String flaw = parts.size() == 2 ? " has no step; " : " has too many parts; ";
      throw variable.fault(Spelling.quoted(range) + flaw + FORMS);
    }
    double[] numbers =
        parts.stream().mapToDouble(part -> variable.count(part, snapshot.scope())).toArray();
    for (int i = 0; variable.isFrequency() && i < numbers.length; i++) {
      double hertz = numbers[i] * variable.unit().scale();
      boolean step = stepped && i == 2;
      boolean bare =
          parts.get(i).literal().filter(each -> each.unit().equals(Unit.NONE)).isPresent();
      if (step ? bare && hertz != 0 && Math.abs(hertz) < 1e3 : hertz < 1e3) {
        throw variable.fault(
            Numbers.hertz(hertz) + " is below 1 kHz; give each part a unit, as in 3GHz:4GHz:10MHz");
      }
    }
    return stepped
        ? stepped(variable, numbers[0], numbers[1], numbers[2])
        : new SweepAxis(variable, numbers.length, index -> numbers[(int) index]);
  }

  private static SweepAxis stepped(Variable variable, double from, double to, double step) {
    if (step == 0) {
      throw variable.fault("the step is zero; give one that leads from the start to the end");
    }
    if ((to - from) / step < 0) {
      throw variable.fault(
          "the range is empty: steps of "
              + variable.format(step)
              + " do not lead from "
              + variable.format(from)
              + " to "
              + variable.format(to)
              + "; swap the ends, or change the sign of the step");
    }
    Sweep.requireWithinLimit((to - from) / step);
    BigDecimal start = BigDecimal.valueOf(from);
    BigDecimal stride = BigDecimal.valueOf(step);
    BigDecimal steps = BigDecimal.valueOf(to).subtract(start).divide(stride, 9, RoundingMode.DOWN);
    long last = steps.add(SLACK).longValue();
    boolean endIsMet = steps.subtract(BigDecimal.valueOf(last)).abs().compareTo(SLACK) < 0;
    return new SweepAxis(
        variable,
        last + 1,
        index ->
            index == last && index > 0 && endIsMet
                ? to
                : start.add(stride.multiply(BigDecimal.valueOf(index))).doubleValue());
  }

  public Variable variable() {
    return variable;
  }

  public long size() {
    return size;
  }

  /** A value in the unit of the variable. */
  public double value(long index) {
    return values.applyAsDouble(index);
  }

  Expression expression(long index) {
    return kept.isEmpty() ? variable.expression(value(index)) : kept.get((int) index);
  }
}
