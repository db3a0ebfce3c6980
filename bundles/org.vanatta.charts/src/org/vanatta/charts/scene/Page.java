package org.vanatta.charts.scene;

import java.util.function.ToDoubleBiFunction;
import org.vanatta.charts.Theme;

/**
 * What a chart is laid out on.
 *
 * @param density device pixels per point
 * @param titled whether the title is drawn; a view has it on its tab already
 * @param textWidth measures text as the device will draw it
 */
public record Page(
    double width,
    double height,
    double density,
    Theme theme,
    boolean titled,
    ToDoubleBiFunction<String, Face> textWidth) {
  public Box box() {
    return new Box(0, 0, width, height);
  }
}
