package org.vanatta.charts;

import java.util.List;

/**
 * Straight strokes: phasors, or with no heads the wires of a drawing.
 *
 * @param heads whether each stroke ends in an arrowhead
 */
public record Arrows(String name, Pen pen, List<Arrow> arrows, boolean heads) implements Layer {
  /**
   * One stroke.
   *
   * @param label stands at its end while there is room; may be empty
   * @param note what the read-out says about it; may be empty
   */
  public record Arrow(
      double fromX, double fromY, double toX, double toY, String label, String note) {
    public static Arrow of(double fromX, double fromY, double toX, double toY) {
      return new Arrow(fromX, fromY, toX, toY, "", "");
    }

    public Arrow labelled(String text, String readOut) {
      return new Arrow(fromX, fromY, toX, toY, text, readOut);
    }
  }

  public Arrows {
    arrows = List.copyOf(arrows);
  }

  public static Arrows of(String name, Pen pen, List<Arrow> arrows) {
    return new Arrows(name, pen, arrows, true);
  }

  public static Arrows segments(String name, Pen pen, List<Arrow> strokes) {
    return new Arrows(name, pen, strokes, false);
  }
}
