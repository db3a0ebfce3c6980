package org.vanatta.analysis.measurement;

import static org.vanatta.model.design.DesignPackage.Literals.MEASUREMENT__THETA;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.vanatta.analysis.Result;
import org.vanatta.analysis.Snapshot;
import org.vanatta.analysis.assembly.Assembly;
import org.vanatta.model.design.MeasuredUnit;
import org.vanatta.model.design.Measurement;
import org.vanatta.model.evaluation.InvalidDesignException;
import org.vanatta.model.evaluation.Places;
import org.vanatta.model.expression.Expression;
import org.vanatta.model.expression.Row;
import org.vanatta.solver.Wave;
import org.vanatta.solver.results.CrossSection;

/**
 * A measurement beside the model, point by point. The wave has the plane and the polarisation of
 * the scan, and the model's cross section is the total of both polarisations.
 *
 * @param offsetDb what was added to a relative measurement to bring it to the model's level, else 0
 */
public record Agreement(String name, MeasuredAxis axis, List<Point> points, double offsetDb) {
  /** No range measures a null much deeper than this below its peak, so none counts as deeper. */
  public static final double DYNAMIC_RANGE_DB = 40;

  /** The name of the metric that is the root mean square difference over all measurements. */
  public static final String METRIC = "measurementRms";

  /**
   * One measured value.
   *
   * @param x on the axis, in its unit
   * @param wavelength in metres
   * @param differenceDb the model less the measurement, each no lower than the floor
   */
  public record Point(
      double x, double wavelength, double measuredDbsm, double modelDbsm, double differenceDb) {
    /** The measured σ/λ². */
    public double measuredSigma() {
      return Math.pow(10, measuredDbsm / 10) / (wavelength * wavelength);
    }
  }

  /** The model at one point. */
  private record Modelled(double dbsm, double wavelength) {}

  /**
   * Every measurement of a design.
   *
   * @throws InvalidDesignException if one cannot be compared
   */
  public static List<Agreement> all(Result result) {
    return result.snapshot().design().getMeasurements().stream()
        .map(measurement -> of(result, measurement))
        .toList();
  }

  /**
   * One measurement. Against the frequency or a parameter, each point is a solve of its own.
   *
   * @throws InvalidDesignException if it cannot be compared
   */
  public static Agreement of(Result result, Measurement measurement) {
    List<Row> rows = measurement.getPoints();
    if (rows.isEmpty() || rows.stream().anyMatch(row -> row.size() != 2)) {
      throw new InvalidDesignException(
          measurement, null, "it needs points of two numbers each; import the table again");
    }
    MeasuredAxis axis = MeasuredAxis.of(result.snapshot(), measurement);
    List<Modelled> model =
        modelled(result, measurement, axis, rows.stream().map(row -> row.get(0)).toList());
    double[] measured = new double[rows.size()];
    Arrays.setAll(
        measured, i -> dbsm(measurement.getUnit(), rows.get(i).get(1), model.get(i).wavelength()));
    double[] computed = model.stream().mapToDouble(Modelled::dbsm).toArray();
    boolean relative = measurement.getUnit() == MeasuredUnit.RELATIVE_DB;
    double floor = peak(measured) - DYNAMIC_RANGE_DB;
    double modelFloor = relative ? peak(computed) - DYNAMIC_RANGE_DB : floor;
    double[] differences = new double[rows.size()];
    Arrays.setAll(
        differences, i -> Math.max(modelFloor, computed[i]) - Math.max(floor, measured[i]));
    double offset = relative ? Arrays.stream(differences).average().orElse(0) : 0;
    List<Point> points = new ArrayList<>();
    for (int i = 0; i < measured.length; i++) {
      points.add(
          new Point(
              rows.get(i).get(0),
              model.get(i).wavelength(),
              measured[i] + offset,
              computed[i],
              differences[i] - offset));
    }
    return new Agreement(Places.nameOf(measurement), axis, points, offset);
  }

  /**
   * The model in dBsm at any places on the axis of a measurement.
   *
   * @throws InvalidDesignException if it cannot be solved at one of them
   */
  public static double[] modelAt(Result result, Measurement measurement, List<Double> places) {
    MeasuredAxis axis = MeasuredAxis.of(result.snapshot(), measurement);
    return modelled(result, measurement, axis, places).stream()
        .mapToDouble(Modelled::dbsm)
        .toArray();
  }

  /** The root mean square of the differences over all points of all measurements, in decibels. */
  public static double rmsOfAll(Result result) {
    if (result.snapshot().design().getMeasurements().isEmpty()) {
      throw new InvalidDesignException(
          result.snapshot().design(),
          null,
          "it has no measurement; import one, or choose another metric");
    }
    return rms(all(result).stream().flatMap(each -> each.points.stream()));
  }

  public double rmsDb() {
    return rms(points.stream());
  }

  /** Above 0 where the model is stronger. */
  public double meanDb() {
    return points.stream().mapToDouble(Point::differenceDb).average().orElse(0);
  }

  /** The key figures in words. */
  public String summary() {
    Point worst = worst();
    return String.format(Locale.ROOT, "%.2f dB rms over ", rmsDb())
        + points.size()
        + (points.size() == 1 ? " point, " : " points, ")
        + (offsetDb == 0 ? "mean " + signed(meanDb()) : "level shifted by " + signed(offsetDb))
        + ", largest "
        + signed(worst.differenceDb())
        + " at "
        + axis.format(worst.x()).replace('-', '−');
  }

  private static String signed(double decibels) {
    return String.format(Locale.ROOT, "%+.2f dB", Math.rint(100 * decibels) / 100 + 0.0)
        .replace('-', '−');
  }

  /** The point that differs most. */
  public Point worst() {
    return Collections.max(
        points, Comparator.comparingDouble(point -> Math.abs(point.differenceDb())));
  }

  private static double rms(Stream<Point> points) {
    return Math.sqrt(
        points.mapToDouble(point -> Math.pow(point.differenceDb(), 2)).average().orElse(0));
  }

  private static double peak(double[] levels) {
    return Arrays.stream(levels).max().orElse(0);
  }

  private static double dbsm(MeasuredUnit unit, double value, double wavelength) {
    double area = 20 * Math.log10(wavelength);
    double level =
        switch (unit) {
          case DBSM, RELATIVE_DB -> value;
          case DB_LAMBDA2 -> value + area;
          case SQUARE_METRES -> CrossSection.decibels(Math.max(0, value));
          case BACKSCATTER -> CrossSection.decibels(CrossSection.sigmaOf(value)) + area;
        };
    return Math.clamp(level, CrossSection.NULL_DB, -CrossSection.NULL_DB);
  }

  private static List<Modelled> modelled(
      Result result, Measurement measurement, MeasuredAxis axis, List<Double> places) {
    Snapshot base = result.snapshot();
    if (axis.isAngle()) {
      return seen(result, measurement, places.stream().map(x -> axis.bare(x, base.scope())));
    }
    List<Modelled> model = new ArrayList<>();
    for (double x : places) {
      result.progress().checkCancelled();
      Expression value = Expression.of(x, axis.unit());
      try {
        Snapshot varied =
            axis.isFrequency()
                ? base.atFrequency(axis.bare(x, base.scope()))
                : base.with(axis.name(), value);
        double theta = varied.scope().value(MEASUREMENT__THETA, measurement);
        model.addAll(seen(varied.solve(result.progress()), measurement, Stream.of(theta)));
      } catch (InvalidDesignException e) {
        throw new InvalidDesignException(
            measurement, null, "at " + axis.name() + " = " + value + ", " + e.problem().message());
      }
    }
    return model;
  }

  private static List<Modelled> seen(
      Result result, Measurement measurement, Stream<Double> thetas) {
    Assembly assembly = result.assembly();
    List<Wave> waves = thetas.map(assembly.waves().getFirst()::atTheta).toList();
    if (assembly.reflector().geometry().ground()
        && waves.stream().anyMatch(wave -> wave.direction().z() < 0)) {
      throw new InvalidDesignException(
          measurement, null, "an angle comes from under the ground; keep the angles within ±90°");
    }
    return result.guarded(() -> result.solution().backscatter(waves)).stream()
        .map(echo -> new Modelled(echo.dbsm(assembly.wavelength()), assembly.wavelength()))
        .toList();
  }
}
