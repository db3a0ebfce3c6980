package org.vanatta.charts;

/**
 * One point that matters, such as the worst angle or the current design.
 *
 * @param label stands beside the point; may be empty
 */
public record Mark(String name, Ink ink, Pen.Symbol symbol, double x, double y, String label)
    implements Layer {
  /** A ring with a label beside it and no entry in the legend. */
  public static Mark at(double x, double y, Ink ink, String label) {
    return new Mark("", ink, Pen.Symbol.RING, x, y, label);
  }
}
