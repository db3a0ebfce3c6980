package org.vanatta.charts.scene;

import org.vanatta.charts.Theme;

/**
 * The colours of a map: viridis, by van der Walt and Smith, which colour-blind readers can follow.
 */
final class Ramp {
  private static final int[] STOPS = {
    0x440154, 0x472D7B, 0x3B528B, 0x2C728E, 0x21918C, 0x28AE80, 0x5EC962, 0xADDC30, 0xFDE725
  };

  private Ramp() {}

  /** The colour, as 0xRRGGBB, at a share of the way from 0 to 1. */
  static int rgb(double share) {
    double place = Math.clamp(share, 0, 1) * (STOPS.length - 1);
    int below = Math.min((int) place, STOPS.length - 2);
    return Theme.mixed(STOPS[below], STOPS[below + 1], place - below);
  }
}
