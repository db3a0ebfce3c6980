package org.vanatta.analysis.study;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.vanatta.analysis.metrics.Metric;
import org.vanatta.model.expression.Expression;
import org.vanatta.model.expression.Numbers;
import org.vanatta.model.expression.Spelling;
import org.vanatta.model.expression.Unit;

/**
 * A condition on a metric, such as backscatterMin&gt;=2.5 or loopGain&lt;1.
 *
 * @param above whether the metric must lie above the bound, and not below it
 * @param strict whether the bound itself fails
 */
public record Requirement(Metric metric, boolean above, boolean strict, double bound) {
  private static final Pattern FORM = Pattern.compile("([^<>=≤≥]+)(<=|>=|<|>|≤|≥)([^<>=≤≥]+)");

  /** Reads METRIC, one of &lt; &lt;= &gt; &gt;=, and a number, which may have the metric's unit. */
  public static Requirement parse(String text) {
    Matcher parts = FORM.matcher(text.strip());
    if (!parts.matches()) {
      throw new StudyException(
          Spelling.quoted(text)
              + " is no requirement; give a metric, one of < <= > >=, and a number,"
              + " as in 'backscatterMin>=2.5'");
    }
    Metric metric = Gauge.metric(parts.group(1).strip());
    String relation = parts.group(2);
    return new Requirement(
        metric,
        relation.startsWith(">") || relation.equals("≥"),
        relation.equals("<") || relation.equals(">"),
        bound(text, parts.group(3).strip(), metric));
  }

  /** Reads several. */
  public static List<Requirement> parse(List<String> texts) {
    return texts.stream().map(Requirement::parse).toList();
  }

  private static double bound(String whole, String written, Metric metric) {
    String unit = metric.unit();
    String number =
        written.endsWith(unit) ? written.substring(0, written.length() - unit.length()) : written;
    return Expression.typed(number)
        .literal()
        .filter(literal -> literal.unit().equals(Unit.NONE))
        .orElseThrow(
            () ->
                new StudyException(
                    "in "
                        + Spelling.quoted(whole)
                        + ", "
                        + Spelling.quoted(written)
                        + " is no plain number"
                        + (unit.isEmpty() ? "" : "; give it in " + unit)))
        .value();
  }

  /** The value nearest to the bound that meets it. */
  public double limit() {
    return !strict ? bound : above ? Math.nextUp(bound) : Math.nextDown(bound);
  }

  /** Whether a value of the metric meets it. A missing value does not. */
  public boolean isMetBy(double value) {
    return above ? value >= limit() : value <= limit();
  }

  @Override
  public String toString() {
    String relation = above ? strict ? " > " : " ≥ " : strict ? " < " : " ≤ ";
    return metric.name() + relation + Numbers.exact(bound);
  }
}
