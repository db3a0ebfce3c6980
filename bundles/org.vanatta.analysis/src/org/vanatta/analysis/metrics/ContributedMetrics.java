package org.vanatta.analysis.metrics;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CancellationException;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IConfigurationElement;
import org.eclipse.core.runtime.IExtensionRegistry;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.RegistryFactory;
import org.vanatta.analysis.Result;
import org.vanatta.analysis.api.MetricFormula;
import org.vanatta.model.evaluation.InvalidDesignException;
import org.vanatta.model.expression.Expression;

/** Reads the extension point through which other plug-ins add metrics. */
final class ContributedMetrics {
  private ContributedMetrics() {}

  static List<Metric> read() {
    List<Metric> metrics = new ArrayList<>();
    IExtensionRegistry registry = RegistryFactory.getRegistry();
    if (registry != null) {
      for (IConfigurationElement element :
          registry.getConfigurationElementsFor("org.vanatta.analysis.metrics")) {
        try {
          metrics.add(metric(element));
        } catch (CoreException | ClassCastException | IllegalArgumentException e) {
          ILog.get()
              .error("A metric of " + element.getContributor().getName() + " is left out.", e);
        }
      }
    }
    return metrics;
  }

  private static Metric metric(IConfigurationElement element) throws CoreException {
    String name = attribute(element, "name", "");
    if (!Expression.isName(name)) {
      throw new IllegalArgumentException(
          "Its name must be letters, digits and _, with a letter first.");
    }
    MetricFormula formula = (MetricFormula) element.createExecutableExtension("class");
    Metric.Better better =
        switch (attribute(element, "better", "")) {
          case "higher" -> Metric.Better.HIGHER;
          case "lower" -> Metric.Better.LOWER;
          default -> Metric.Better.NEITHER;
        };
    return new Metric(
        name,
        attribute(element, "label", name),
        attribute(element, "unit", ""),
        better,
        attribute(element, "explanation", "Added by " + element.getContributor().getName() + "."),
        snapshot -> true,
        result -> value(name, formula, result));
  }

  private static String attribute(IConfigurationElement element, String name, String otherwise) {
    return Objects.requireNonNullElse(element.getAttribute(name), otherwise);
  }

  /** A fault in another plug-in costs its own metric, and no other result. */
  private static double value(String name, MetricFormula formula, Result result) {
    try {
      return formula.valueOf(new PublicResults(result));
    } catch (CancellationException | InvalidDesignException e) {
      throw e;
    } catch (RuntimeException | LinkageError | StackOverflowError e) {
      throw new InvalidDesignException(
          result.snapshot().design(), null, "the plug-in's metric " + name + " failed: " + e);
    }
  }
}
