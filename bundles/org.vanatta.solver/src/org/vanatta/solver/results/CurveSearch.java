package org.vanatta.solver.results;

import org.vanatta.solver.Progress;
import org.vanatta.solver.moments.Memo;
import org.vanatta.solver.results.ScanResult.WorstCase;

/**
 * Finds the extremes of a return curve by branch and bound. Between two samples the field stays
 * within a known distance of their chord, and so does its square g². A stretch is halved only while
 * both say that it could still hold a better value, so no dip is missed. The field gives the closer
 * bound near a null, and g² where the phase turns fast under a level curve.
 */
final class CurveSearch implements ReturnProfile {
  /** Radians of phase between samples. */
  private static final double STEP = 0.8;

  /** As a share of the peak. */
  private static final double TOLERANCE = 1e-7;

  /**
   * Thousands of nearly equal lobes are not worth telling apart: after each so many halvings, a
   * search doubles its tolerance.
   */
  private static final int PATIENCE = 1 << 14;

  private record Point(double share, double[] field, double g) {}

  private final ReturnCurve curve;
  private final Point[] samples;

  // How far the field and g² may stray from their chords between neighbouring samples.
  private final double fieldSag;
  private final double squareSag;

  private final double largest;
  private final Point least;
  private final Memo<Point> greatest = new Memo<>();

  CurveSearch(ReturnCurve curve, Progress progress) {
    this.curve = curve;
    samples = new Point[(int) (curve.phaseSpan() / STEP) + 9];
    double fieldBend = 0;
    double squareBend = 0;
    double most = 0;
    for (int i = 0; i < samples.length; i++) {
      progress.checkCancelled();
      Point after = pointAt((double) i / (samples.length - 1));
      samples[i] = after;
      most = Math.max(most, after.g);
      if (i >= 2) {
        Point before = samples[i - 2];
        Point at = samples[i - 1];
        fieldBend = Math.max(fieldBend, bend(before.field, at.field, after.field));
        double squares = before.g * before.g - 2 * at.g * at.g + after.g * after.g;
        squareBend = Math.max(squareBend, Math.abs(squares));
      }
    }
    // An eighth of the second difference, doubled for what the samples do not show. The square
    // turns twice as fast as the field, so they show less of it.
    fieldSag = fieldBend / 4;
    squareSag = squareBend / 2;
    largest = most;
    least = new Search(progress).extreme(-1);
  }

  ReturnCurve curve() {
    return curve;
  }

  @Override
  public WorstCase worstCase() {
    double g = least.g < CrossSection.NULL_G ? 0 : least.g;
    return new WorstCase(g, curve.waveAt(least.share));
  }

  @Override
  public double peak(Progress progress) {
    return greatest(progress).g;
  }

  @Override
  public double width(double decibels, Progress progress) {
    Point peak = greatest(progress);
    if (peak.g == 0) {
      return 0;
    }
    double level = peak.g * Math.pow(10, -decibels / 20);
    Search search = new Search(progress);
    return (search.edge(peak, level, 1) - search.edge(peak, level, -1)) * curve.degrees();
  }

  private Point greatest(Progress progress) {
    return greatest.get(progress, () -> new Search(progress).extreme(1));
  }

  /** One search. Its {@code slack} is the share of the sags that is left after some halvings. */
  private final class Search {
    private final Progress progress;
    private double tolerance = TOLERANCE * largest;
    private int halvings;

    Search(Progress progress) {
      this.progress = progress;
    }

    /** The greatest g for a sign of 1, and the least for −1. */
    Point extreme(int sign) {
      int lead = 0;
      for (int i = 1; i < samples.length; i++) {
        lead = sign * (samples[i].g - samples[lead].g) > tolerance ? i : lead;
      }
      // Starting beside the best sample gives a value that rules out most other stretches.
      Point best = samples[lead];
      int stretches = samples.length - 1;
      for (int step = 0; step < stretches; step++) {
        int i = (Math.max(0, lead - 1) + step) % stretches;
        best = improve(best, samples[i], samples[i + 1], 1, sign);
      }
      return best;
    }

    private Point improve(Point known, Point from, Point to, double slack, int sign) {
      double bound = sign > 0 ? ceiling(from, to, slack) : floor(from, to, slack);
      if (sign * (bound - known.g) <= tolerance || to.share - from.share < 1e-12) {
        return known;
      }
      Point middle = between(from, to);
      Point best = sign * (middle.g - known.g) > 0 ? middle : known;
      // The more promising half goes first, so that the other is seldom entered.
      boolean fromFirst = sign * (from.g - to.g) > 0;
      best = improve(best, fromFirst ? from : middle, fromFirst ? middle : to, slack / 4, sign);
      return improve(best, fromFirst ? middle : from, fromFirst ? to : middle, slack / 4, sign);
    }

    /** Where g first falls below a level, going one way from the peak; else the end of the cut. */
    double edge(Point peak, double level, int way) {
      double place = peak.share * (samples.length - 1);
      Point inside = peak;
      int first = (int) (way > 0 ? Math.floor(place) + 1 : Math.ceil(place) - 1);
      for (int i = first; i >= 0 && i < samples.length; i += way) {
        double crossing = crossing(inside, samples[i], level, 1);
        if (crossing >= 0) {
          return crossing;
        }
        inside = samples[i];
      }
      return way > 0 ? 1 : 0;
    }

    /** The first share between two points at which g is below a level, or −1. */
    private double crossing(Point from, Point to, double level, double slack) {
      if (to.g >= level && floor(from, to, slack) >= level - tolerance) {
        return -1;
      }
      if (Math.abs(to.share - from.share) < 1e-9) {
        return to.share;
      }
      Point middle = between(from, to);
      double near = crossing(from, middle, level, slack / 4);
      return near >= 0 ? near : crossing(middle, to, level, slack / 4);
    }

    private Point between(Point from, Point to) {
      if (++halvings % PATIENCE == 0) {
        progress.checkCancelled();
        tolerance *= 2;
      }
      return pointAt((from.share + to.share) / 2);
    }
  }

  private double ceiling(Point from, Point to, double slack) {
    double higher = Math.max(from.g, to.g);
    return Math.min(higher + slack * fieldSag, Math.sqrt(higher * higher + slack * squareSag));
  }

  private double floor(Point from, Point to, double slack) {
    double lower = Math.min(from.g, to.g);
    return Math.max(
        chordDistance(from.field, to.field) - slack * fieldSag,
        Math.sqrt(Math.max(0, lower * lower - slack * squareSag)));
  }

  private Point pointAt(double share) {
    double[] field = curve.fieldAt(share);
    double sum = 0;
    for (double part : field) {
      sum += part * part;
    }
    return new Point(share, field, Math.sqrt(sum));
  }

  private static double bend(double[] before, double[] at, double[] after) {
    double sum = 0;
    for (int i = 0; i < at.length; i++) {
      double difference = before[i] - 2 * at[i] + after[i];
      sum += difference * difference;
    }
    return Math.sqrt(sum);
  }

  /** From the origin to the straight piece between two fields. */
  private static double chordDistance(double[] from, double[] to) {
    double along = 0;
    double length = 0;
    for (int i = 0; i < from.length; i++) {
      along -= from[i] * (to[i] - from[i]);
      length += (to[i] - from[i]) * (to[i] - from[i]);
    }
    double t = along <= 0 ? 0 : along >= length ? 1 : along / length;
    double sum = 0;
    for (int i = 0; i < from.length; i++) {
      double nearest = from[i] + t * (to[i] - from[i]);
      sum += nearest * nearest;
    }
    return Math.sqrt(sum);
  }
}
