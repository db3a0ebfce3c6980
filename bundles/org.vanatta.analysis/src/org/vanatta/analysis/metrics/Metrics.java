package org.vanatta.analysis.metrics;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.vanatta.analysis.Snapshot;
import org.vanatta.model.expression.Spelling;

/** All metrics: the built-in ones, then those of other plug-ins. */
public final class Metrics {
  private static final Map<String, Metric> BY_NAME = new LinkedHashMap<>();

  static {
    ScanMetrics.ALL.forEach(Metrics::add);
    PartMetrics.ALL.forEach(Metrics::add);
    // On a plain class path there are no plug-ins, and the registry's classes may be absent.
    if (Metrics.class.getClassLoader().getClass().getName().contains("osgi")) {
      ContributedMetrics.read().forEach(Metrics::add);
    }
  }

  private Metrics() {}

  private static void add(Metric metric) {
    BY_NAME.putIfAbsent(metric.name(), metric);
  }

  /** In their order. */
  public static List<Metric> all() {
    return List.copyOf(BY_NAME.values());
  }

  /** Those that apply to a design. */
  public static List<Metric> of(Snapshot snapshot) {
    return BY_NAME.values().stream().filter(metric -> metric.appliesTo(snapshot)).toList();
  }

  /** The one with this name. */
  public static Optional<Metric> named(String name) {
    return Optional.ofNullable(BY_NAME.get(name));
  }

  /** What to tell a user who named a metric that does not exist. */
  public static String unknown(String name) {
    return "there is no metric " + Spelling.quoted(name) + Spelling.hint(name, BY_NAME.keySet());
  }
}
