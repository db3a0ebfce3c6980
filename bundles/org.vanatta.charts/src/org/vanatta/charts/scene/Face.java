package org.vanatta.charts.scene;

/** The sizes of text, in points. */
public enum Face {
  SMALL(11, false),
  NORMAL(12, false),
  BOLD(13, true);

  private final int size;
  private final boolean bold;

  Face(int size, boolean bold) {
    this.size = size;
    this.bold = bold;
  }

  public int size() {
    return size;
  }

  public boolean bold() {
    return bold;
  }

  double lineHeight() {
    return size + 5;
  }
}
