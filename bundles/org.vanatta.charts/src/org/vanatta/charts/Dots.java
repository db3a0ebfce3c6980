package org.vanatta.charts;

import java.util.List;

/** Points whose areas show their weights. */
public record Dots(String name, Ink ink, List<Dot> dots) implements Layer {
  /**
   * One point.
   *
   * @param weight from 0 to 1
   * @param label stands beside it while there is room; may be empty
   * @param note what the read-out says about it; may be empty
   */
  public record Dot(double x, double y, double weight, String label, String note) {}

  public Dots {
    dots = List.copyOf(dots);
  }
}
