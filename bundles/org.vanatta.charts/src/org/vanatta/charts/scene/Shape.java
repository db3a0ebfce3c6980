package org.vanatta.charts.scene;

import java.util.List;

/** All that a device has to draw. Colours are 0xAARRGGBB, and paths are x, y, x, y and so on. */
public sealed interface Shape {
  /** Lines with round joins. {@code dashes} alternates drawn and empty lengths, or is empty. */
  record Strokes(List<double[]> paths, int argb, double width, float[] dashes) implements Shape {}

  /** Polygons. */
  record Fills(List<double[]> paths, int argb) implements Shape {}

  /** A filled circle. */
  record Disc(double x, double y, double radius, int argb) implements Shape {}

  /**
   * One line of text, whose vertical middle is at y.
   *
   * @param anchor the share of its width that lies before x
   * @param upright false if it is turned to read upwards
   */
  record Text(String text, double x, double y, double anchor, Face face, int argb, boolean upright)
      implements Shape {}

  /** Pixels, row by row, stretched over a box. */
  record Raster(Box box, int columns, int rows, int[] argb) implements Shape {}

  /** Shapes that show only inside a box. */
  record Clip(Box box, List<Shape> shapes) implements Shape {}
}
