package org.vanatta.exchange.text;

import java.util.regex.Pattern;

/** What word processors and web pages do to the numbers that are copied from them. */
public final class Typography {
  private static final Pattern ODD_SPACE = Pattern.compile("[\\p{Zs}&&[^ ]]");

  private Typography() {}

  /** With plain spaces and minus signs. */
  public static String plain(String text) {
    return ODD_SPACE.matcher(text).replaceAll(" ").replace('−', '-');
  }
}
