package org.vanatta.analysis.metrics;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.vanatta.analysis.Result;
import org.vanatta.analysis.api.Results;
import org.vanatta.analysis.api.ScanPoint;
import org.vanatta.model.evaluation.InvalidDesignException;
import org.vanatta.model.evaluation.Problem;
import org.vanatta.solver.Wave;
import org.vanatta.solver.results.CrossSection;

/** Shows a result to other plug-ins, in types that are promised for good. */
public record PublicResults(Result result) implements Results {
  @Override
  public double frequencyHz() {
    return result.assembly().frequencyHz();
  }

  @Override
  public int elementCount() {
    return result.assembly().elements().size();
  }

  @Override
  public Map<String, Double> parameters() {
    return result.assembly().parameters();
  }

  @Override
  public List<String> metricNames() {
    return Metrics.of(result.snapshot()).stream().map(Metric::name).toList();
  }

  @Override
  public double metric(String name) {
    try {
      return result.metric(name);
    } catch (InvalidDesignException e) {
      throw new IllegalArgumentException(e.problem().cause(), e);
    }
  }

  @Override
  public List<ScanPoint> scan() {
    List<ScanPoint> points = new ArrayList<>();
    for (CrossSection back : result.scan().returns()) {
      Wave wave = result.scan().waves().get(points.size());
      points.add(
          new ScanPoint(
              wave.theta(),
              wave.phi(),
              back.g(),
              back.dbLambda2(),
              back.dbsm(result.assembly().wavelength())));
    }
    return points;
  }

  @Override
  public List<String> warnings() {
    return result.warnings().stream().map(Problem::message).toList();
  }
}
