package org.vanatta.charts;

/**
 * How a layer is drawn.
 *
 * @param width of the line, in points
 * @param filled whether the area under a curve, or inside it, is tinted
 */
public record Pen(Ink ink, double width, Dash dash, Symbol symbol, boolean filled) {
  /** The pattern of a line. */
  public enum Dash {
    SOLID,
    DASHED,
    DOTTED,
    NONE
  }

  /** What stands on a point. */
  public enum Symbol {
    NONE,
    DOT,
    RING,
    DIAMOND,
    TRIANGLE,
    CROSS
  }

  /** A solid line. */
  public static Pen of(Ink ink) {
    return new Pen(ink, 2, Dash.SOLID, Symbol.NONE, false);
  }

  /** Symbols with no line between them. */
  public static Pen points(Ink ink, Symbol symbol) {
    return new Pen(ink, 2, Dash.NONE, symbol, false);
  }

  public Pen dashed() {
    return new Pen(ink, width, Dash.DASHED, symbol, filled);
  }

  public Pen dotted() {
    return new Pen(ink, width, Dash.DOTTED, symbol, filled);
  }

  public Pen thin() {
    return width(1.25);
  }

  public Pen width(double points) {
    return new Pen(ink, points, dash, symbol, filled);
  }

  public Pen with(Symbol onPoints) {
    return new Pen(ink, width, dash, onPoints, filled);
  }

  public Pen tinted() {
    return new Pen(ink, width, dash, symbol, true);
  }
}
