package org.vanatta.charts;

/**
 * A colour by its role, with a shade for each theme. The hues follow Okabe and Ito's palette, which
 * colour-blind readers can tell apart.
 */
public enum Ink {
  BLUE(0x0072B2, 0x4DA8E8),
  ORANGE(0xE08E00, 0xF2B134),
  GREEN(0x009E73, 0x2FC79B),
  PURPLE(0xC4679C, 0xE09BC4),
  RED(0xD55E00, 0xFF7F45),
  SKY(0x45A9E2, 0xA9DCFA),
  OLIVE(0x8C8415, 0xE8DF5A),
  /** The colour of text. */
  STRONG(0x1F2933, 0xE6E9ED),
  /** For references and for what is in the background. */
  MUTED(0x66727F, 0x9FA9B4);

  private final int light;
  private final int dark;

  Ink(int light, int dark) {
    this.light = light;
    this.dark = dark;
  }

  /** The colour of the series with this index. Eight differ, and then they repeat. */
  public static Ink series(int index) {
    return values()[Math.floorMod(index, MUTED.ordinal())];
  }

  /** The shade as 0xRRGGBB. */
  public int rgb(Theme theme) {
    return theme == Theme.DARK ? dark : light;
  }
}
