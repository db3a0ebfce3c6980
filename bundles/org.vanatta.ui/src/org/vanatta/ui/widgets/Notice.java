package org.vanatta.ui.widgets;

import java.util.ArrayList;
import java.util.List;

/**
 * Something that the user should know, with what can be done about it.
 *
 * @param progress from 0 to 1, or negative where there is none to show
 */
public record Notice(Level level, String text, double progress, List<Choice> choices) {
  /** How much it matters. */
  public enum Level {
    INFO,
    WARNING,
    ERROR
  }

  /** A link beside the text. */
  public record Choice(String label, Runnable action) {}

  /** Plain news. */
  public static Notice info(String text) {
    return new Notice(Level.INFO, text, -1, List.of());
  }

  /** Something that may mislead. */
  public static Notice warning(String text) {
    return new Notice(Level.WARNING, text, -1, List.of());
  }

  /** Something that failed. */
  public static Notice error(String text) {
    return new Notice(Level.ERROR, text, -1, List.of());
  }

  /** The same with a progress bar. */
  public Notice at(double fraction) {
    return new Notice(level, text, fraction, choices);
  }

  /** The same with one more link. */
  public Notice with(String label, Runnable action) {
    List<Choice> more = new ArrayList<>(choices);
    more.add(new Choice(label, action));
    return new Notice(level, text, progress, List.copyOf(more));
  }
}
