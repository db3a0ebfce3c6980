package org.vanatta.charts;

/** A scale of colours that colour-blind readers can follow. */
public enum Ramp {
  /** From low to high: viridis, by van der Walt and Smith. */
  SEQUENTIAL(
      0x440154, 0x472D7B, 0x3B528B, 0x2C728E, 0x21918C, 0x28AE80, 0x5EC962, 0xADDC30, 0xFDE725),
  /** From negative through zero to positive. */
  DIVERGING(0x0B4F8A, 0x3D8DC4, 0xA5CDE6, 0xF4F4F2, 0xF8C58C, 0xDD7B2A, 0x9A3F00),
  /** For phases: it ends where it begins. */
  CYCLIC(0x2F1436, 0x5E43A5, 0x7C9FC2, 0xE2D9E2, 0xC6896C, 0x8E2C50, 0x2F1436);

  private final int[] stops;

  Ramp(int... stops) {
    this.stops = stops;
  }

  /** The colour, as 0xRRGGBB, at a share of the way from 0 to 1. */
  public int rgb(double share) {
    double place = Math.clamp(share, 0, 1) * (stops.length - 1);
    int below = Math.min((int) place, stops.length - 2);
    int rgb = 0;
    for (int shift = 0; shift <= 16; shift += 8) {
      int from = stops[below] >> shift & 0xFF;
      int to = stops[below + 1] >> shift & 0xFF;
      rgb |= (int) Math.round(from + (to - from) * (place - below)) << shift;
    }
    return rgb;
  }
}
