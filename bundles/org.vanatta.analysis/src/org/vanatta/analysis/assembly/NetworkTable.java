package org.vanatta.analysis.assembly;

import java.util.List;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.vanatta.model.design.Design;
import org.vanatta.model.design.NetworkData;
import org.vanatta.model.evaluation.InvalidDesignException;
import org.vanatta.model.evaluation.Places;
import org.vanatta.model.expression.Numbers;
import org.vanatta.model.expression.Row;
import org.vanatta.model.expression.Spelling;
import org.vanatta.solver.Complex;

/** Embedded scattering parameters, as one load or part uses them. */
public record NetworkTable(NetworkData data, EObject user) {
  private static final double EDGE = 1e-9;

  /** The data that an attribute names, which must have this many ports. */
  static NetworkTable of(Design design, EObject user, EAttribute attribute, int ports) {
    String name = user.eGet(attribute) instanceof String text ? text : "";
    for (NetworkData data : design.getNetworks()) {
      if (Places.nameOf(data).equals(name)) {
        checkReference(data);
        if (data.getReference().size() != ports) {
          String kind = ports == 1 ? "a one-port" : "a two-port";
          throw new InvalidDesignException(
              user, attribute, Spelling.quoted(name) + " is not " + kind + "; choose data that is");
        }
        return new NetworkTable(data, user);
      }
    }
    List<String> known = design.getNetworks().stream().map(Places::nameOf).toList();
    throw new InvalidDesignException(
        user,
        attribute,
        "there is no network data "
            + Spelling.quoted(name)
            + (known.isEmpty() ? "; import a Touchstone file" : Spelling.hint(name, known)));
  }

  /** Checks all of the data. A look-up checks only the rows that it meets. */
  public static void check(NetworkData data) {
    checkReference(data);
    for (int i = 0; i < data.getPoints().size(); i++) {
      if (row(data, i).get(0) <= (i == 0 ? -1 : row(data, i - 1).get(0))) {
        throw damaged(data, "the frequency of point " + (i + 1) + " does not rise");
      }
    }
  }

  private static void checkReference(NetworkData data) {
    Row reference = data.getReference();
    if (reference == null
        || reference.size() > 2
        || reference.get(0) <= 0
        || reference.get(reference.size() - 1) <= 0) {
      throw damaged(data, "it needs a reference impedance above 0 for each of one or two ports");
    }
    if (data.getPoints().isEmpty()) {
      throw damaged(data, "it has no points");
    }
  }

  private static Row row(NetworkData data, int index) {
    int ports = data.getReference().size();
    Row row = data.getPoints().get(index);
    if (row.size() != 1 + 2 * ports * ports) {
      throw damaged(
          data, "point " + (index + 1) + " does not have " + (1 + 2 * ports * ports) + " numbers");
    }
    return row;
  }

  private static InvalidDesignException damaged(NetworkData data, String cause) {
    return new InvalidDesignException(data, null, cause + "; import the Touchstone file again");
  }

  double reference(int port) {
    return data.getReference().get(port);
  }

  /** The parameters row by row. */
  Complex[] at(double hertz) {
    int low = 0;
    int high = data.getPoints().size() - 1;
    double first = row(data, low).get(0);
    double last = row(data, high).get(0);
    if (hertz < first * (1 - EDGE) || hertz > last * (1 + EDGE)) {
      throw new InvalidDesignException(
          user,
          null,
          Numbers.hertz(hertz)
              + " is outside the band of "
              + Spelling.quoted(Places.nameOf(data))
              + ", "
              + Numbers.hertz(first)
              + " to "
              + Numbers.hertz(last)
              + "; stay inside it, or import wider data");
    }
    while (high - low > 1) {
      int middle = (low + high) >>> 1;
      if (row(data, middle).get(0) <= hertz) {
        low = middle;
      } else {
        high = middle;
      }
    }
    Row below = row(data, low);
    Row above = row(data, high);
    double span = above.get(0) - below.get(0);
    double share = span > 0 ? Math.clamp((hertz - below.get(0)) / span, 0, 1) : 0;
    Complex[] values = new Complex[below.size() / 2];
    for (int i = 0; i < values.length; i++) {
      values[i] = between(entry(below, i), entry(above, i), share);
    }
    return values;
  }

  private static Complex entry(Row row, int index) {
    return new Complex(row.get(1 + 2 * index), row.get(2 + 2 * index));
  }

  /**
   * Magnitude and phase are interpolated, which is exact for a line. Where the magnitudes differ
   * much, or the phase all but reverses, the curve passes near zero and the straight way is right.
   */
  private static Complex between(Complex from, Complex to, double share) {
    double turn = to.times(from.conjugate()).arg();
    boolean alike = from.abs() < 2 * to.abs() && to.abs() < 2 * from.abs();
    if (alike && Math.abs(turn) < 0.9 * Math.PI) {
      return Complex.polar(from.abs() + share * (to.abs() - from.abs()), from.arg() + share * turn);
    }
    return from.plus(to.minus(from).times(share));
  }
}
