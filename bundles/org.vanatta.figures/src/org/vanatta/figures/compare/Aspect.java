package org.vanatta.figures.compare;

/** What a chart of a comparison shows. */
public enum Aspect {
  BACKSCATTER("Backscatter"),
  PATTERN("Patterns"),
  CURRENT_PLANE("Current planes"),
  DRAWING("Drawings");

  private final String heading;

  Aspect(String heading) {
    this.heading = heading;
  }

  /** What the charts of several designs are called. */
  public String heading() {
    return heading;
  }
}
