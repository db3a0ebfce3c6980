package org.vanatta.solver.results;

import org.vanatta.solver.results.ScanResult.WorstCase;

/**
 * Finds the extremes of a return curve by branch and bound. Between two samples the field stays
 * within a known distance of their chord, so a stretch is halved only while it could still hold a
 * better value, and no dip is missed.
 */
final class CurveSearch implements ReturnProfile {
  /** Radians of phase between samples. */
  private static final double STEP = 0.8;

  /** As a share of the peak. */
  private static final double TOLERANCE = 1e-7;

  private record Point(double share, double[] field, double g) {}

  private final ReturnCurve curve;
  private final Point[] samples;

  /** How far the field may stray from the chord between neighbouring samples. */
  private final double sag;

  private final double tolerance;
  private final Point least;

  CurveSearch(ReturnCurve curve) {
    this.curve = curve;
    samples = new Point[(int) (curve.phaseSpan() / STEP) + 9];
    double bend = 0;
    double largest = 0;
    for (int i = 0; i < samples.length; i++) {
      samples[i] = pointAt((double) i / (samples.length - 1));
      largest = Math.max(largest, samples[i].g);
      if (i >= 2) {
        bend = Math.max(bend, bend(samples[i - 2].field, samples[i - 1].field, samples[i].field));
      }
    }
    // An eighth of the second difference, doubled for what the samples do not show.
    sag = bend / 4;
    tolerance = TOLERANCE * largest;
    least = extreme(-1);
  }

  @Override
  public WorstCase worstCase() {
    return new WorstCase(least.g, curve.waveAt(least.share));
  }

  @Override
  public double peak() {
    return extreme(1).g;
  }

  @Override
  public double width(double decibels) {
    Point peak = extreme(1);
    if (peak.g == 0) {
      return 0;
    }
    double level = peak.g * Math.pow(10, -decibels / 20);
    return (edge(peak, level, 1) - edge(peak, level, -1)) * curve.degrees();
  }

  /** The greatest g for a sign of 1, and the least for −1. */
  private Point extreme(int sign) {
    Point best = samples[0];
    for (Point sample : samples) {
      best = sign * (sample.g - best.g) > tolerance ? sample : best;
    }
    for (int i = 1; i < samples.length; i++) {
      best = improve(best, samples[i - 1], samples[i], sag, sign);
    }
    return best;
  }

  private Point improve(Point known, Point from, Point to, double slack, int sign) {
    double bound = sign > 0 ? Math.max(from.g, to.g) : chordDistance(from.field, to.field);
    if (sign * (bound - known.g) + slack <= tolerance || to.share - from.share < 1e-12) {
      return known;
    }
    Point middle = pointAt((from.share + to.share) / 2);
    Point best = sign * (middle.g - known.g) > 0 ? middle : known;
    // The more promising half goes first, so that the other is seldom entered.
    boolean fromFirst = sign * (from.g - to.g) > 0;
    best = improve(best, fromFirst ? from : middle, fromFirst ? middle : to, slack / 4, sign);
    return improve(best, fromFirst ? middle : from, fromFirst ? to : middle, slack / 4, sign);
  }

  /** Where g first falls below a level, going one way from the peak; else the end of the cut. */
  private double edge(Point peak, double level, int way) {
    double place = peak.share * (samples.length - 1);
    Point inside = peak;
    int first = (int) (way > 0 ? Math.floor(place) + 1 : Math.ceil(place) - 1);
    for (int i = first; i >= 0 && i < samples.length; i += way) {
      double crossing = crossing(inside, samples[i], level, sag);
      if (crossing >= 0) {
        return crossing;
      }
      inside = samples[i];
    }
    return way > 0 ? 1 : 0;
  }

  /** The first share between two points at which g is below a level, or −1. */
  private double crossing(Point from, Point to, double level, double slack) {
    if (to.g >= level && chordDistance(from.field, to.field) - slack >= level - tolerance) {
      return -1;
    }
    if (Math.abs(to.share - from.share) < 1e-9) {
      return to.share;
    }
    Point middle = pointAt((from.share + to.share) / 2);
    double near = crossing(from, middle, level, slack / 4);
    return near >= 0 ? near : crossing(middle, to, level, slack / 4);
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
