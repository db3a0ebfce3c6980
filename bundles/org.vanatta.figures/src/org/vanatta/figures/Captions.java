package org.vanatta.figures;

import java.util.List;
import java.util.stream.Stream;
import org.vanatta.charts.Axis;
import org.vanatta.charts.Caption;
import org.vanatta.charts.Numerals;
import org.vanatta.solver.Complex;
import org.vanatta.solver.Polarization;
import org.vanatta.solver.Wave;
import org.vanatta.solver.results.PreparedGeometry;

/** The words that all figures share. */
public final class Captions {
  static final String SEPARATOR = "  ·  ";

  private Captions() {}

  /** A caption that warns of any oscillation, and owns up to any approximation. */
  static Caption of(List<Shown> shown, String title, String detail, String explanation) {
    PreparedGeometry prepared = shown.getFirst().result().solution().prepared();
    String approximation =
        prepared.isApproximate()
            ? SEPARATOR
                + "fast path, error about "
                + percent(prepared.approximationError())
                + " of the peak"
            : "";
    return new Caption(title, detail + approximation, warnings(shown), explanation);
  }

  /** One warning for each design that may oscillate. */
  public static List<String> warnings(List<Shown> shown) {
    return shown.stream()
        .filter(each -> each.result().mayOscillate())
        .map(
            each -> {
              String warning = each.result().stability().warning();
              return shown.size() > 1
                  ? each.label() + ": " + warning
                  : Character.toUpperCase(warning.charAt(0)) + warning.substring(1);
            })
        .toList();
  }

  /** "θ = 30°", with φ where that is not 0. */
  static String direction(Wave wave) {
    return "θ = " + degrees(wave.theta()) + (wave.phi() == 0 ? "" : ", φ = " + degrees(wave.phi()));
  }

  static String polarization(Polarization polarization) {
    return switch (polarization) {
      case Polarization.Linear(double psi) -> "ψ = " + degrees(psi);
      case Polarization.Circular sense -> sense == Polarization.Circular.RIGHT ? "RHCP" : "LHCP";
    };
  }

  static String degrees(double angle) {
    return Numerals.withUnit(Math.rint(10 * angle) / 10, Axis.DEGREES);
  }

  static String percent(double share) {
    return Numerals.significant(Math.rint(1e5 * share) / 1e3, 2) + " %";
  }

  /** The decimals that give the largest of some numbers four digits. */
  static int decimals(Stream<Complex> values) {
    double size = values.mapToDouble(Complex::abs).filter(Double::isFinite).max().orElse(1);
    return size < 1e-9 ? 0 : Math.clamp(3 - (long) Math.floor(Math.log10(size)), 0, 9);
  }

  /** "73.08 + j42.52". */
  static String complex(Complex value, int decimals) {
    if (!Double.isFinite(value.abs())) {
      return Numerals.of(Double.NaN);
    }
    return Numerals.fixed(value.re(), decimals)
        + (value.im() < 0 ? " − j" : " + j")
        + Numerals.fixed(Math.abs(value.im()), decimals);
  }
}
