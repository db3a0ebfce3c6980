package org.vanatta.analysis.metrics;

import static org.vanatta.analysis.metrics.Metric.Better.HIGHER;
import static org.vanatta.analysis.metrics.Metric.Better.LOWER;
import static org.vanatta.analysis.metrics.Metric.Better.NEITHER;

import java.util.List;
import org.vanatta.analysis.ModulatedReturn;
import org.vanatta.analysis.RadarLink;
import org.vanatta.analysis.Result;
import org.vanatta.analysis.Snapshot;
import org.vanatta.analysis.Stability;
import org.vanatta.analysis.measurement.Agreement;
import org.vanatta.model.evaluation.InvalidDesignException;
import org.vanatta.solver.Complex;
import org.vanatta.solver.FreeSpace;
import org.vanatta.solver.results.CrossSection;
import org.vanatta.solver.results.ShiftedReturn;

/** The metrics of designs with gain, a radar, modulation, mixers, sources or measurements. */
final class PartMetrics {
  static final List<Metric> ALL =
      List.of(
          new Metric(
              "loopGain",
              "Loop gain",
              "",
              LOWER,
              "The largest gain round any loop of lines and coupling, over the band. Under 1, the reflector cannot oscillate.",
              Stability::isActive,
              result -> result.stability().peak()),
          new Metric(
              "rangeMin",
              "Least range",
              "m",
              HIGHER,
              "How far away the radar sees the reflector at the worst angle of the scan.",
              snapshot -> snapshot.design().getRadar() != null,
              result ->
                  RadarLink.of(result.assembly())
                      .range(CrossSection.sigmaOf(result.scan().worstCase().g()))),
          new Metric(
              "differentialMin",
              "Least differential cross section",
              "dBsm",
              HIGHER,
              "The cross section of the change between two states of the modulation, at the listed angle where that is least.",
              snapshot -> snapshot.design().getModulation() != null,
              PartMetrics::differentialMin),
          new Metric(
              "shiftedMin",
              "Least shifted cross section",
              "dBsm",
              HIGHER,
              "The cross section at the shifted frequency, at the listed angle where that is least.",
              PartMetrics::hasMixers,
              PartMetrics::shiftedMin),
          new Metric(
              "shiftedPointingMax",
              "Largest shifted pointing error",
              "°",
              LOWER,
              "How far the return at the shifted frequency points past the radar, at the listed angle where that is most.",
              PartMetrics::hasMixers,
              result ->
                  shifted(result).stream()
                      .mapToDouble(each -> Math.abs(each.pointingOffset()))
                      .max()
                      .orElseThrow()),
          new Metric(
              "feedResistance",
              "Feed resistance",
              "Ω",
              NEITHER,
              "The real part of the input impedance at the first voltage source.",
              PartMetrics::hasSources,
              result -> feed(result).re()),
          new Metric(
              "feedReactance",
              "Feed reactance",
              "Ω",
              NEITHER,
              "The imaginary part of the input impedance at the first voltage source.",
              PartMetrics::hasSources,
              result -> feed(result).im()),
          new Metric(
              Agreement.METRIC,
              "Difference from measurement",
              "dB",
              LOWER,
              "The root mean square of the difference between the model and all measured points.",
              snapshot -> !snapshot.design().getMeasurements().isEmpty(),
              Agreement::rmsOfAll));

  private PartMetrics() {}

  private static boolean hasMixers(Snapshot snapshot) {
    return snapshot.assemble().reflector().network().hasMixers();
  }

  private static boolean hasSources(Snapshot snapshot) {
    return !snapshot.design().getSources().isEmpty();
  }

  private static double differentialMin(Result result) {
    ModulatedReturn modulated = result.modulated().orElseThrow(() -> lacking(result, "modulation"));
    double wavelength = result.assembly().wavelength();
    return modulated.differential().stream()
        .mapToDouble(each -> each.dbsm(wavelength))
        .min()
        .orElseThrow();
  }

  private static double shiftedMin(Result result) {
    double wavelength = FreeSpace.wavelength(result.shiftedFrequencyHz());
    return shifted(result).stream()
        .mapToDouble(each -> each.crossSection().dbsm(wavelength))
        .min()
        .orElseThrow();
  }

  private static List<ShiftedReturn> shifted(Result result) {
    if (!hasMixers(result.snapshot())) {
      throw lacking(result, "frequency offset");
    }
    return result.shifted();
  }

  private static Complex feed(Result result) {
    if (!hasSources(result.snapshot())) {
      throw lacking(result, "voltage source");
    }
    return result.solution().driven().feeds().getFirst().impedance();
  }

  private static InvalidDesignException lacking(Result result, String what) {
    return new InvalidDesignException(
        result.snapshot().design(),
        null,
        "it has no " + what + "; add one, or choose another metric");
  }
}
