package org.vanatta.charts;

import java.util.List;
import java.util.stream.Stream;

/**
 * The words above a chart. All of them are plain text.
 *
 * @param detail the conditions or the key figures, on one line; may be empty
 * @param warnings what the reader must know before trusting the chart
 * @param explanation what the quantity means, which a viewer shows on request; may be empty
 */
public record Caption(String title, String detail, List<String> warnings, String explanation) {
  public Caption {
    warnings = List.copyOf(warnings);
  }

  public Caption(String title, String detail, List<String> warnings) {
    this(title, detail, warnings, "");
  }

  public Caption explained(String text) {
    return new Caption(title, detail, warnings, text);
  }

  public Caption warning(List<String> more) {
    return new Caption(
        title, detail, Stream.concat(warnings.stream(), more.stream()).toList(), explanation);
  }

  public static Caption of(String title) {
    return of(title, "");
  }

  public static Caption of(String title, String detail) {
    return new Caption(title, detail, List.of());
  }
}
