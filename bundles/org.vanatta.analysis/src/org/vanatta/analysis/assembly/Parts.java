package org.vanatta.analysis.assembly;

import static org.vanatta.model.design.DesignPackage.Literals.ADMITTANCE_TWO_PORT__B11;
import static org.vanatta.model.design.DesignPackage.Literals.ADMITTANCE_TWO_PORT__B12;
import static org.vanatta.model.design.DesignPackage.Literals.ADMITTANCE_TWO_PORT__B22;
import static org.vanatta.model.design.DesignPackage.Literals.ADMITTANCE_TWO_PORT__G11;
import static org.vanatta.model.design.DesignPackage.Literals.ADMITTANCE_TWO_PORT__G12;
import static org.vanatta.model.design.DesignPackage.Literals.ADMITTANCE_TWO_PORT__G22;
import static org.vanatta.model.design.DesignPackage.Literals.AMPLIFIER__BAND_HIGH;
import static org.vanatta.model.design.DesignPackage.Literals.AMPLIFIER__BAND_LOW;
import static org.vanatta.model.design.DesignPackage.Literals.AMPLIFIER__GAIN;
import static org.vanatta.model.design.DesignPackage.Literals.AMPLIFIER__PHASE;
import static org.vanatta.model.design.DesignPackage.Literals.ATTENUATOR__LOSS;
import static org.vanatta.model.design.DesignPackage.Literals.LINE_SWITCH__CLOSED;
import static org.vanatta.model.design.DesignPackage.Literals.MEASURED_TWO_PORT__NETWORK;
import static org.vanatta.model.design.DesignPackage.Literals.PHASE_SHIFTER__PHASE;

import org.vanatta.model.design.AdmittanceTwoPort;
import org.vanatta.model.design.Amplifier;
import org.vanatta.model.design.AmplifierDirection;
import org.vanatta.model.design.Attenuator;
import org.vanatta.model.design.LineSection;
import org.vanatta.model.design.LineSwitch;
import org.vanatta.model.design.MeasuredTwoPort;
import org.vanatta.model.design.Part;
import org.vanatta.model.design.PhaseShifter;
import org.vanatta.model.design.SeriesElement;
import org.vanatta.model.design.ShuntElement;
import org.vanatta.model.evaluation.InvalidDesignException;
import org.vanatta.model.evaluation.Scope;
import org.vanatta.solver.Complex;
import org.vanatta.solver.TwoPort;

/** The two-port of each part in a line of impedance z0, at the frequency of the wave. */
record Parts(Conditions conditions, double z0) {
  private static final double MAX_GAIN_DB = 120;
  private static final double EDGE = 1e-9;

  TwoPort of(Part part) {
    Scope scope = conditions.scope();
    Impedances impedances = new Impedances(conditions);
    return switch (part) {
      case LineSection section -> section(section);
      case Attenuator pad -> TwoPort.attenuator(scope.value(ATTENUATOR__LOSS, pad), z0);
      case PhaseShifter shifter ->
          TwoPort.phaseShifter(-scope.value(PHASE_SHIFTER__PHASE, shifter), z0);
      case LineSwitch gate -> gate(gate);
      case SeriesElement series ->
          TwoPort.series(impedances.of(Impedances.required(series, series.getLoad())), z0);
      case ShuntElement shunt ->
          TwoPort.shunt(impedances.of(Impedances.required(shunt, shunt.getLoad())), z0);
      case Amplifier amplifier -> amplifier(amplifier);
      case MeasuredTwoPort measured -> measured(measured);
      case AdmittanceTwoPort network -> admittances(network);
      default -> throw new IllegalArgumentException(part.eClass().getName());
    };
  }

  private TwoPort section(LineSection section) {
    Cable cable = Cable.of(conditions, Cable.SECTION, section);
    TwoPort line = (section.getZ0() == null ? cable.withZ0(z0) : cable).twoPort();
    return section.isCrossed() ? line.crossed() : line;
  }

  private TwoPort gate(LineSwitch gate) {
    if (conditions.scope().value(LINE_SWITCH__CLOSED, gate) != 0) {
      return TwoPort.through(z0);
    }
    return switch (gate.getOff()) {
      case OPEN -> TwoPort.open(z0);
      case SHORTED -> TwoPort.shunt(Complex.ZERO, z0);
      case MATCHED -> TwoPort.matched(Complex.ZERO, Complex.ZERO, z0);
    };
  }

  private TwoPort amplifier(Amplifier amplifier) {
    Scope scope = conditions.scope();
    double gain = scope.value(AMPLIFIER__GAIN, amplifier);
    double low = scope.value(AMPLIFIER__BAND_LOW, amplifier);
    double high = scope.value(AMPLIFIER__BAND_HIGH, amplifier);
    if (gain > MAX_GAIN_DB) {
      throw new InvalidDesignException(
          amplifier, AMPLIFIER__GAIN, "it is over the limit of 120 dB; give the gain in decibels");
    }
    if (high < low) {
      throw new InvalidDesignException(
          amplifier, AMPLIFIER__BAND_HIGH, "the band ends below its start; swap its ends");
    }
    double hertz = conditions.frequencyHz();
    if (hertz < low * (1 - EDGE) || hertz > high * (1 + EDGE)) {
      return TwoPort.matched(Complex.ZERO, Complex.ZERO, z0);
    }
    AmplifierDirection direction = amplifier.getDirection();
    TwoPort forward =
        TwoPort.amplifier(gain, direction == AmplifierDirection.BOTH, z0)
            .then(TwoPort.phaseShifter(-scope.value(AMPLIFIER__PHASE, amplifier), z0));
    return direction == AmplifierDirection.BACKWARD ? forward.reversed() : forward;
  }

  private TwoPort measured(MeasuredTwoPort part) {
    NetworkTable table = NetworkTable.of(conditions.design(), part, MEASURED_TWO_PORT__NETWORK, 2);
    Complex[] s = table.at(conditions.frequencyHz());
    TwoPort twoPort =
        TwoPort.ofPowerWaves(s[0], s[1], s[2], s[3], table.reference(0), table.reference(1));
    return part.isReversed() ? twoPort.reversed() : twoPort;
  }

  private TwoPort admittances(AdmittanceTwoPort part) {
    Scope scope = conditions.scope();
    Complex y11 =
        new Complex(
            scope.value(ADMITTANCE_TWO_PORT__G11, part),
            scope.value(ADMITTANCE_TWO_PORT__B11, part));
    Complex y12 =
        new Complex(
            scope.value(ADMITTANCE_TWO_PORT__G12, part),
            scope.value(ADMITTANCE_TWO_PORT__B12, part));
    Complex y22 =
        new Complex(
            scope.value(ADMITTANCE_TWO_PORT__G22, part),
            scope.value(ADMITTANCE_TWO_PORT__B22, part));
    return TwoPort.ofAdmittances(new TwoPort.Admittances(y11, y12, y12, y22), z0);
  }
}
