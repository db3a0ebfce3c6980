package org.vanatta.charts;

/** The colours that are not data, each as 0xRRGGBB. */
public enum Theme {
  LIGHT(0xFFFFFF, 0xF7F9FB, 0xE3E8ED, 0xB4BEC8),
  DARK(0x1E1F22, 0x26282C, 0x393C42, 0x60666E);

  private final int paper;
  private final int panel;
  private final int grid;
  private final int frame;

  Theme(int paper, int panel, int grid, int frame) {
    this.paper = paper;
    this.panel = panel;
    this.grid = grid;
    this.frame = frame;
  }

  public int paper() {
    return paper;
  }

  public int panel() {
    return panel;
  }

  public int grid() {
    return grid;
  }

  public int frame() {
    return frame;
  }

  /** The one that suits a background, given by its red, green and blue from 0 to 255. */
  public static Theme on(int red, int green, int blue) {
    return 3 * red + 6 * green + blue < 1280 ? DARK : LIGHT;
  }

  /** The colour a share of the way from one to another. */
  public static int mixed(int from, int to, double share) {
    int rgb = 0;
    for (int shift = 0; shift <= 16; shift += 8) {
      int first = from >> shift & 0xFF;
      int second = to >> shift & 0xFF;
      rgb |= (int) Math.round(first + share * (second - first)) << shift;
    }
    return rgb;
  }
}
