package org.vanatta.charts;

import java.util.List;

/**
 * The words above a chart. All of them are plain text.
 *
 * @param detail the conditions or the key figures, on one line; may be empty
 * @param warnings what the reader must know before trusting the chart
 */
public record Caption(String title, String detail, List<String> warnings) {
  public Caption {
    warnings = List.copyOf(warnings);
  }

  public static Caption of(String title) {
    return of(title, "");
  }

  public static Caption of(String title, String detail) {
    return new Caption(title, detail, List.of());
  }
}
