package org.vanatta.analysis.study.sweep;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.vanatta.analysis.study.StudyException;
import org.vanatta.model.expression.Spelling;

/** Share number k of n of a sweep's rows. The shares, one after another, are the whole. */
public record Part(int k, int n) {
  public static final Part WHOLE = new Part(1, 1);

  private static final Pattern FORM = Pattern.compile("(\\d{1,7})\\s*/\\s*(\\d{1,7})");

  /** Reads K/N. */
  public static Part parse(String text) {
    Matcher matcher = FORM.matcher(text.strip());
    if (matcher.matches()) {
      Part part = new Part(Integer.parseInt(matcher.group(1)), Integer.parseInt(matcher.group(2)));
      if (part.k >= 1 && part.k <= part.n) {
        return part;
      }
    }
    throw new StudyException(
        Spelling.quoted(text) + " is no part; give K/N with K from 1 to N, as in 2/8");
  }

  /** The first row of this share. */
  public long start(long rows) {
    return rows * (k - 1) / n;
  }

  /** The row after the last of this share. */
  public long end(long rows) {
    return rows * k / n;
  }
}
