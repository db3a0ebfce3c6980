package org.vanatta.analysis.measurement;

import static org.vanatta.model.design.DesignPackage.Literals.MEASUREMENT__AXIS;
import static org.vanatta.model.design.DesignPackage.Literals.MEASUREMENT__AXIS_UNIT;

import java.util.Objects;
import java.util.Optional;
import org.vanatta.analysis.Snapshot;
import org.vanatta.model.design.Measurement;
import org.vanatta.model.evaluation.InvalidDesignException;
import org.vanatta.model.evaluation.ParameterKinds;
import org.vanatta.model.evaluation.Scope;
import org.vanatta.model.expression.ExpressionException;
import org.vanatta.model.expression.Kind;
import org.vanatta.model.expression.Numbers;
import org.vanatta.model.expression.Spelling;
import org.vanatta.model.expression.Unit;

/** What a measurement varied: the angle of incidence, the frequency or a parameter. */
public record MeasuredAxis(String name, Kind kind, Unit unit) {
  /** The name of the angle of incidence. */
  public static final String THETA = "theta";

  /**
   * The axis of one of a snapshot's measurements.
   *
   * @throws InvalidDesignException if the design has no such name, or the unit is none
   */
  public static MeasuredAxis of(Snapshot snapshot, Measurement measurement) {
    String name = Objects.toString(measurement.getAxis(), THETA).strip();
    String symbol = Objects.toString(measurement.getAxisUnit(), "").strip();
    if (!name.equals(THETA) && !snapshot.names().contains(name)) {
      throw new InvalidDesignException(
          measurement,
          MEASUREMENT__AXIS,
          "there is no parameter " + Spelling.quoted(name) + Spelling.hint(name, snapshot.names()));
    }
    Optional<Unit> unit = Unit.named(symbol);
    if (unit.isEmpty()) {
      throw new InvalidDesignException(
          measurement,
          MEASUREMENT__AXIS_UNIT,
          Spelling.quoted(symbol) + " is no unit; give one such as GHz or cm");
    }
    Kind kind =
        switch (name) {
          case THETA -> Kind.ANGLE;
          case Scope.FREQUENCY -> Kind.FREQUENCY;
          default -> new ParameterKinds(snapshot.design()).of(name);
        };
    MeasuredAxis axis = new MeasuredAxis(name, kind, unit.get());
    try {
      axis.bare(1, snapshot.scope());
    } catch (ExpressionException e) {
      throw new InvalidDesignException(measurement, MEASUREMENT__AXIS_UNIT, e.reason());
    }
    return axis;
  }

  public boolean isAngle() {
    return name.equals(THETA);
  }

  public boolean isFrequency() {
    return name.equals(Scope.FREQUENCY);
  }

  /** A value on the axis as a bare number: degrees, hertz, wavelengths or ohms. */
  public double bare(double value, Scope scope) {
    return kind.bare(unit.of(value, scope), scope);
  }

  /** The symbol that stands after its values. */
  public String symbol() {
    return unit.symbol().isEmpty() ? kind.bareUnit() : unit.symbol();
  }

  /** A value on the axis as a person reads it: "30°", "8 cm". */
  public String format(double value) {
    return (Numbers.brief(value) + (symbol().equals("°") ? "" : " ") + symbol()).strip();
  }

  /** The name with its unit: "spacing (cm)". */
  public String title() {
    return symbol().isEmpty() ? name : name + " (" + symbol() + ")";
  }
}
