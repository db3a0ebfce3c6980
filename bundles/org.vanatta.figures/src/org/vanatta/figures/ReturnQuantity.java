package org.vanatta.figures;

import java.util.List;
import org.vanatta.analysis.RadarLink;
import org.vanatta.analysis.Result;
import org.vanatta.charts.Axis;
import org.vanatta.charts.Numerals;
import org.vanatta.charts.Samples;
import org.vanatta.solver.FreeSpace;
import org.vanatta.solver.Wave;
import org.vanatta.solver.results.CrossSection;
import org.vanatta.solver.results.ScanResult;
import org.vanatta.solver.results.ShiftedReturn;
import org.vanatta.solver.results.Solution;

/** What can be plotted against the angle of incidence. */
public enum ReturnQuantity {
  G(
      "Return g",
      "",
      "The papers' figure g = 100 √(π³ σ/λ²)/η for the cross section σ toward the radar. It is proportional to the field that returns: twice g is 6 dB more."),
  DBSM(
      "Cross section",
      "dBsm",
      "The radar cross section σ toward the radar, of both polarisations together, in decibels over a square metre."),
  DB_LAMBDA2(
      "Cross section",
      "dB λ²",
      "The radar cross section σ toward the radar in decibels over a square wavelength. It stays the same when a design is scaled to another frequency."),
  DEVIATION(
      "Deviation",
      "",
      "How far the dipoles are from adding in phase toward the radar: their mean distance from their centre of mass in the current plane. 0 is all in phase. The papers' d is the sum of the dots."),
  IN_PHASE(
      "In-phase ratio",
      "",
      "The field that returns, as a share of what the same currents would return if all were in phase."),
  POINTING(
      "Pointing error",
      "°",
      "The angle from the radar to the nearest maximum of the pattern, in the plane of the scan."),
  SPECULAR(
      "Specular return",
      "dBsm",
      "The cross section toward the mirror direction, where a flat plate would send the wave. An ideal Van Atta reflector sends little there; real dipoles also scatter on their own."),
  RANGE(
      "Radar range",
      "m",
      "How far away the design's radar just detects the reflector in free space: R⁴ = P G² λ² σ / ((4π)³ S), with its power P, antenna gain G and sensitivity S."),
  DIFFERENTIAL(
      "Differential cross section",
      "dBsm",
      "The cross section of the change in the return between two states of the modulation, which is what a reader can detect. Of more states, the two that differ least count."),
  SHIFTED(
      "Shifted cross section",
      "dBsm",
      "The cross section toward the radar at the frequency to which the mixers in the lines shift the wave."),
  SHIFTED_POINTING(
      "Shifted pointing offset",
      "°",
      "The angle from the radar to the nearest maximum at the shifted frequency. The beam squints because the spacing is another number of wavelengths there.");

  /** Under this, a level is only the rounding error of an exact null. */
  static final double NOTHING_DB = -200;

  private final String label;
  private final String unit;
  private final String explanation;

  ReturnQuantity(String label, String unit, String explanation) {
    this.label = label;
    this.unit = unit;
    this.explanation = explanation;
  }

  public Axis axis() {
    return Axis.of(label, unit);
  }

  public String explanation() {
    return explanation;
  }

  /** Whether a design has this quantity: some need a modulation or a frequency offset. */
  public boolean appliesTo(Result result) {
    return switch (this) {
      case DIFFERENTIAL -> result.snapshot().design().getModulation() != null;
      case SHIFTED, SHIFTED_POINTING -> result.assembly().reflector().network().hasMixers();
      default -> true;
    };
  }

  /** A value as a caption gives it. */
  String format(double value) {
    return switch (this) {
      case G, DEVIATION, IN_PHASE ->
          Numerals.fixed(value, Math.clamp(3 - (long) Math.log10(Math.max(1, value)), 0, 3));
      case POINTING, SHIFTED_POINTING -> Numerals.fixed(value, 2) + unit;
      case RANGE -> Numerals.withUnit(value, unit);
      default -> value < NOTHING_DB ? "none" : Numerals.fixed(value, 2) + " " + unit;
    };
  }

  public boolean inDecibels() {
    return unit.startsWith("dB");
  }

  /** Whether it is the cross section toward the radar in some unit, so that {@link #of} applies. */
  boolean followsCrossSection() {
    return this == G || this == DBSM || this == DB_LAMBDA2 || this == RANGE;
  }

  /** The value for a cross section σ/λ². */
  double of(Shown shown, double sigma) {
    return switch (this) {
      case G -> CrossSection.gOf(sigma);
      case DB_LAMBDA2 -> CrossSection.decibels(sigma);
      case RANGE -> RadarLink.of(shown.result().assembly()).range(sigma);
      default -> shown.dbsm(sigma);
    };
  }

  Samples over(Shown shown, ScanResult scan) {
    Result result = shown.result();
    return switch (this) {
      case G, DBSM, DB_LAMBDA2, RANGE -> totals(shown, scan.returns());
      case DEVIATION -> Samples.of(scan.deviations());
      case IN_PHASE -> Samples.of(scan.inPhaseRatios());
      case POINTING -> Samples.of(scan.pointingErrors());
      case SPECULAR -> totals(shown, scan.specularReturns());
      case DIFFERENTIAL ->
          totals(
              shown,
              result.modulated().orElseThrow().differential(scan.waves(), result.progress()));
      case SHIFTED, SHIFTED_POINTING -> shifted(result, scan.waves());
    };
  }

  Samples totals(Shown shown, List<CrossSection> sections) {
    return Samples.of(sections.size(), i -> of(shown, sections.get(i).total()));
  }

  private Samples shifted(Result result, List<Wave> waves) {
    double hertz = result.shiftedFrequencyHz();
    Solution other = result.snapshot().atFrequency(hertz).solve(result.progress()).solution();
    List<ShiftedReturn> returns =
        result.solution().shiftedReturns(other, hertz / result.assembly().frequencyHz(), waves);
    return Samples.of(
        returns.size(),
        i ->
            this == SHIFTED
                ? Shown.dbsm(returns.get(i).crossSection().total(), FreeSpace.wavelength(hertz))
                : returns.get(i).pointingOffset());
  }
}
