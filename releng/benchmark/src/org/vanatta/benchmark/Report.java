package org.vanatta.benchmark;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** Collects the figures in Markdown tables. */
final class Report {
  /** A cell without a figure. */
  static final String NONE = "–";

  private static final List<String> TARGETS =
      List.of("case", "measured", "peak memory", "answer", "target", "met");

  private final Map<List<String>, List<List<String>>> tables = new LinkedHashMap<>();
  private boolean allMet = true;

  static String format(String pattern, Object... values) {
    return String.format(Locale.ROOT, pattern, values);
  }

  /** Adds a row to the table of targets. */
  void target(
      String what, String measured, String memory, String answer, String target, boolean met) {
    allMet &= met;
    row(TARGETS, what, measured, memory, answer, target, met ? "yes" : "**no**");
  }

  void failure(String what, String cause) {
    target(what, "failed: " + cause.strip().replaceAll("[\\s|]+", " "), NONE, NONE, NONE, false);
  }

  /** Adds a row to the table with these headings, and shows it as progress. */
  void row(List<String> headings, String... cells) {
    tables.computeIfAbsent(headings, first -> new ArrayList<>()).add(List.of(cells));
    System.err.print(line(List.of(cells)));
  }

  boolean allMet() {
    return allMet;
  }

  String markdown() {
    StringBuilder text = new StringBuilder();
    tables.forEach(
        (headings, rows) -> {
          text.append('\n').append(line(headings));
          text.append("|---".repeat(headings.size())).append("|\n");
          rows.forEach(row -> text.append(line(row)));
        });
    return text.toString();
  }

  private static String line(List<String> cells) {
    return "| " + String.join(" | ", cells) + " |\n";
  }
}
