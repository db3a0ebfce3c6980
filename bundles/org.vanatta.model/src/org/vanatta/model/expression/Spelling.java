package org.vanatta.model.expression;

import java.util.Arrays;
import java.util.Collection;
import java.util.Locale;
import java.util.TreeSet;

/** Suggests the name that a user meant. */
public final class Spelling {
  private static final int LISTED = 12;
  private static final int LONGEST = 60;

  private Spelling() {}

  /** A clause to append to a message: the nearest known name, or else the first few of them. */
  public static String hint(String given, Collection<String> known) {
    TreeSet<String> sorted = new TreeSet<>(known);
    String nearest = "";
    int least = given.length() > LONGEST ? 0 : 1 + Math.min(3, (given.length() + 1) / 3);
    for (String name : sorted) {
      int distance = least == 0 ? 0 : distance(lower(given), lower(name));
      if (distance < least) {
        least = distance;
        nearest = name;
      }
    }
    if (!nearest.isEmpty()) {
      return "; did you mean '" + nearest + "'?";
    }
    if (sorted.isEmpty()) {
      return "";
    }
    String listed = String.join(", ", sorted.stream().limit(LISTED).toList());
    return "; known are " + listed + (sorted.size() > LISTED ? ", …" : "");
  }

  /** Text from a user's file in quotes, cut so that it fits into a message. */
  public static String quoted(String text) {
    String line = text.replaceAll("\\p{Cntrl}", " ");
    return "'" + (line.length() > LONGEST ? line.substring(0, LONGEST) + "…" : line) + "'";
  }

  private static String lower(String text) {
    return text.toLowerCase(Locale.ROOT);
  }

  /** Levenshtein's edit distance, kept in one row. */
  private static int distance(String from, String to) {
    int[] row = new int[to.length() + 1];
    Arrays.setAll(row, column -> column);
    for (int i = 1; i <= from.length(); i++) {
      int diagonal = row[0]++;
      for (int j = 1; j <= to.length(); j++) {
        int replaced = diagonal + (from.charAt(i - 1) == to.charAt(j - 1) ? 0 : 1);
        diagonal = row[j];
        row[j] = Math.min(replaced, 1 + Math.min(row[j], row[j - 1]));
      }
    }
    return row[to.length()];
  }
}
