package org.vanatta.analysis.metrics;

import static org.vanatta.analysis.metrics.Metric.Better.HIGHER;
import static org.vanatta.analysis.metrics.Metric.Better.LOWER;
import static org.vanatta.analysis.metrics.Metric.Better.NEITHER;

import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.vanatta.analysis.Result;
import org.vanatta.solver.Wave;
import org.vanatta.solver.results.CrossSection;

/** The metrics that every design has. */
final class ScanMetrics {
  static final List<Metric> ALL =
      List.of(
          metric(
              "backscatterMin",
              "Least return",
              "g",
              HIGHER,
              "The weakest return at the listed angles of the scan, as the papers' figure g = 100 √(π³ σ/λ²)/η, which is proportional to the field.",
              result -> result.scan().backscatterMin()),
          metric(
              "backscatterMean",
              "Mean return",
              "g",
              HIGHER,
              "The mean of g over the listed angles of the scan.",
              result -> result.scan().backscatterMean()),
          metric(
              "backscatterMax",
              "Largest return",
              "g",
              HIGHER,
              "The strongest g at the listed angles of the scan.",
              result -> result.scan().backscatterMax()),
          metric(
              "worstCase",
              "Worst case",
              "g",
              HIGHER,
              "The least g anywhere between the ends of the scan, also between its listed angles.",
              result -> result.scan().worstCase().g()),
          metric(
              "deviation",
              "Deviation",
              "",
              LOWER,
              "How far the elements are from adding in phase toward the radar, summed over the listed angles: the papers' d. Zero is all in phase.",
              result -> result.scan().deviation()),
          metric(
              "specularDeviation",
              "Specular deviation",
              "",
              HIGHER,
              "The deviation toward the mirror direction. A large one means a weak mirror lobe.",
              result -> result.scan().specularDeviation()),
          metric(
              "worstAngle",
              "Worst angle",
              "°",
              NEITHER,
              "The angle theta at which the worst case lies.",
              result -> result.scan().worstCase().wave().theta()),
          metric(
              "worstRcs",
              "Worst cross section",
              "dBsm",
              HIGHER,
              "The worst case as a radar cross section in decibels over a square metre.",
              ScanMetrics::worstRcs),
          metric(
              "broadsideRcs",
              "Broadside cross section",
              "dB λ²",
              HIGHER,
              "The cross section at theta = 0, in decibels over a square wavelength.",
              ScanMetrics::broadsideRcs),
          metric(
              "width3dB",
              "Width at −3 dB",
              "°",
              HIGHER,
              "The unbroken range of angles about the peak in which the return is less than 3 dB down. It ends where the scan ends.",
              result -> result.scan().width(3)),
          metric(
              "width10dB",
              "Width at −10 dB",
              "°",
              HIGHER,
              "The unbroken range of angles about the peak in which the return is less than 10 dB down. It ends where the scan ends.",
              result -> result.scan().width(10)),
          metric(
              "ripple",
              "Ripple",
              "dB",
              LOWER,
              "From the strongest return in the scan down to the worst case.",
              result -> result.scan().ripple()),
          metric(
              "returnOverSpecular",
              "Return over specular",
              "dB",
              HIGHER,
              "The mean cross section toward the radar over that toward the mirror direction, away from broadside.",
              result -> result.scan().returnOverSpecular()),
          metric(
              "inPhaseMin",
              "Least in-phase ratio",
              "",
              HIGHER,
              "The field toward the radar over what the same currents would give all in phase, at the listed angle where that is least.",
              result -> Arrays.stream(result.scan().inPhaseRatios()).min().orElseThrow()),
          metric(
              "pointingErrorMax",
              "Largest pointing error",
              "°",
              LOWER,
              "How far the nearest maximum of the pattern lies from the radar, at the listed angle where that is most.",
              result -> Arrays.stream(result.scan().pointingErrors()).max().orElseThrow()));

  private ScanMetrics() {}

  private static Metric metric(
      String name,
      String label,
      String unit,
      Metric.Better better,
      String explanation,
      ToDoubleFunction<Result> formula) {
    return new Metric(name, label, unit, better, explanation, snapshot -> true, formula);
  }

  private static double worstRcs(Result result) {
    double wavelength = result.assembly().wavelength();
    return CrossSection.decibels(
        CrossSection.sigmaOf(result.scan().worstCase().g()) * wavelength * wavelength);
  }

  private static double broadsideRcs(Result result) {
    Wave broadside = result.scan().waves().getFirst().atTheta(0);
    return result.solution().response(broadside).backscatter().dbLambda2();
  }
}
