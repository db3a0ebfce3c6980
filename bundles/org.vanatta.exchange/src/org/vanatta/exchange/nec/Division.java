package org.vanatta.exchange.nec;

import java.util.List;

/**
 * How a wire is cut into segments.
 *
 * @param growth the length of each segment over that of the one before
 */
public record Division(int segments, double growth) {
  /** The segment, from 1, that holds a share of the length. */
  public int segmentAt(double position) {
    double count =
        growth == 1
            ? position * segments
            : Math.log1p(position * (Math.pow(growth, segments) - 1)) / Math.log(growth);
    return Math.clamp((long) count + 1, 1, segments);
  }

  /** The share of the length that the first so many segments take. */
  public double shareOf(int count) {
    return growth == 1
        ? (double) count / segments
        : Math.expm1(count * Math.log(growth)) / Math.expm1(segments * Math.log(growth));
  }

  /** The centre of a segment, from 1, as a share of the length. */
  public double centreOf(int segment) {
    return growth == 1 ? (segment - 0.5) / segments : (shareOf(segment - 1) + shareOf(segment)) / 2;
  }

  /** How far the worst of some positions is from a centre, as a share of the length. */
  public double miss(List<Double> positions) {
    double worst = 0;
    for (double position : positions) {
      worst = Math.max(worst, Math.abs(centreOf(segmentAt(position)) - position));
    }
    return worst;
  }
}
