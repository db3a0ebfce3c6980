package org.vanatta.analysis.compare;

import java.util.List;
import org.vanatta.model.expression.Numbers;

/**
 * A value, with what is needed to compare it.
 *
 * @param written equal for two values that are written alike
 * @param meant equal for two values that mean the same, however they are written
 */
record Reading(Value value, Object written, Object meant) {
  static final Reading NONE = of(Value.NONE, List.of());

  /** A value that has only one way of being written. */
  static Reading of(Value value, Object content) {
    return new Reading(value, content, content);
  }

  /** Several values as one, such as the three coordinates of a point. */
  static Reading joined(List<Reading> parts) {
    if (parts.size() == 1) {
      return parts.getFirst();
    }
    List<String> texts = parts.stream().map(part -> part.value.text()).toList();
    return new Reading(
        Value.of("(" + String.join(", ", texts) + ")"),
        parts.stream().map(Reading::written).toList(),
        parts.stream().map(Reading::meant).toList());
  }

  /** Different values must not look alike, as two tables of "201 points" or close numbers do. */
  static List<Reading> toldApart(List<Reading> readings) {
    return readings.stream().map(reading -> reading.among(readings)).toList();
  }

  private Reading among(List<Reading> readings) {
    List<Object> alike =
        readings.stream()
            .filter(other -> other.value.text().equals(value.text()))
            .map(Reading::written)
            .distinct()
            .toList();
    int version = alike.indexOf(written) + 1;
    boolean sameAsFirst =
        readings.stream().anyMatch(it -> it.written.equals(alike.get(0)) && it.meant.equals(meant));
    if (version == 1 || sameAsFirst) {
      return this;
    }
    String hint =
        value.number().isPresent()
            ? " (" + Numbers.significant(value.number().getAsDouble(), 12) + ")"
            : ", version " + version;
    return new Reading(
        new Value(value.text() + hint, value.number(), value.unit(), true), written, meant);
  }
}
