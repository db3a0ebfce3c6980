package org.vanatta.analysis.study.search;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;

/** The trials that no other beats in both of the first two costs, whatever their order. */
final class ParetoSet {
  /** By the second cost, with which the first falls. */
  private final NavigableMap<Double, Trial> trials = new TreeMap<>();

  synchronized void add(Trial trial) {
    double first = trial.costs()[0];
    double second = trial.costs()[1];
    Map.Entry<Double, Trial> below = trials.floorEntry(second);
    if (below != null && beats(below.getValue(), trial)) {
      return;
    }
    Map.Entry<Double, Trial> above = trials.ceilingEntry(second);
    while (above != null && above.getValue().costs()[0] >= first) {
      trials.remove(above.getKey());
      above = trials.ceilingEntry(second);
    }
    trials.put(second, trial);
  }

  /** Whether a trial whose second cost is no higher pushes another out. */
  private static boolean beats(Trial held, Trial other) {
    boolean tie = held.costs()[0] == other.costs()[0] && held.costs()[1] == other.costs()[1];
    return tie
        ? Arrays.compare(held.point(), other.point()) <= 0
        : held.costs()[0] <= other.costs()[0];
  }

  synchronized List<Trial> all() {
    return List.copyOf(trials.values());
  }

  /** Evenly spaced values of the second cost, from one end of the set to the other. */
  synchronized double[] levels(int count) {
    double[] levels = new double[trials.isEmpty() ? 0 : count];
    Arrays.setAll(
        levels,
        i ->
            i == count - 1
                ? trials.lastKey()
                : trials.firstKey() + (trials.lastKey() - trials.firstKey()) * i / (count - 1));
    return levels;
  }

  /** The best trial at or under each of so many levels. */
  synchronized List<Trial> spread(int count) {
    return Arrays.stream(levels(count))
        .mapToObj(level -> trials.floorEntry(level).getValue())
        .distinct()
        .toList();
  }
}
