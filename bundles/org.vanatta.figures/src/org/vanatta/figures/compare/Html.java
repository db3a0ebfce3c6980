package org.vanatta.figures.compare;

/** Builds HTML in which whatever is given as text stays text. */
final class Html {
  private final StringBuilder out = new StringBuilder();

  /** Markup of our own. */
  Html raw(String markup) {
    out.append(markup);
    return this;
  }

  /** Text from anywhere. */
  Html text(String text) {
    return raw(
        text.replaceAll("[\\p{Cc}&&[^\\n]]", " ")
            .replace("&", "&amp;")
            .replace("<", "&lt;")
            .replace(">", "&gt;")
            .replace("\"", "&quot;"));
  }

  /** Opens an element with style classes, which may be empty. */
  Html open(String tag, String classes) {
    return raw("<" + tag + (classes.isBlank() ? "" : " class=\"" + classes.strip() + "\"") + ">");
  }

  Html close(String tag) {
    return raw("</" + tag + ">\n");
  }

  /** An element that holds only text. */
  Html element(String tag, String classes, String text) {
    return open(tag, classes).text(text).raw("</" + tag + ">");
  }

  @Override
  public String toString() {
    return out.toString();
  }
}
