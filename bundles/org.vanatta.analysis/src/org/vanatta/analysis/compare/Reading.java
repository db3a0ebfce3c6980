package org.vanatta.analysis.compare;

import java.util.List;
import java.util.OptionalDouble;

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
        new Value("(" + String.join(", ", texts) + ")", OptionalDouble.empty(), true),
        parts.stream().map(Reading::written).toList(),
        parts.stream().map(Reading::meant).toList());
  }
}
