package org.vanatta.charts.scene;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.vanatta.charts.Ink;
import org.vanatta.charts.Pen;
import org.vanatta.charts.Theme;

/** Collects the shapes of one picture. */
final class Sheet {
  private static final int UPWARD_LINES = 2;

  /** A line may break at a space, but not inside "θ = 30°". */
  private static final Pattern BREAK = Pattern.compile("(?<!=) (?!=)");

  static final double START = 0;
  static final double MIDDLE = 0.5;
  static final double END = 1;

  private final Page page;
  private List<Shape> shapes = new ArrayList<>();

  Sheet(Page page) {
    this.page = page;
  }

  static int opaque(int rgb) {
    return tint(rgb, 1);
  }

  static int tint(int rgb, double opacity) {
    return (int) Math.round(255 * opacity) << 24 | rgb & 0xFFFFFF;
  }

  Page page() {
    return page;
  }

  Theme theme() {
    return page.theme();
  }

  List<Shape> shapes() {
    return List.copyOf(shapes);
  }

  int colour(Ink ink) {
    return opaque(ink.rgb(theme()));
  }

  void add(Shape shape) {
    shapes.add(shape);
  }

  void clipped(Box box, Runnable drawing) {
    List<Shape> outer = shapes;
    shapes = new ArrayList<>();
    drawing.run();
    outer.add(new Shape.Clip(box, shapes()));
    shapes = outer;
  }

  void stroke(List<double[]> paths, int argb, double width) {
    add(new Shape.Strokes(paths, argb, width, new float[0]));
  }

  void stroke(List<double[]> paths, Pen pen) {
    float unit = (float) Math.max(1.5, pen.width());
    float[] dashes =
        switch (pen.dash()) {
          case DASHED -> new float[] {3.5f * unit, 2.25f * unit};
          case DOTTED -> new float[] {unit, 1.5f * unit};
          case SOLID, NONE -> new float[0];
        };
    if (pen.dash() != Pen.Dash.NONE) {
      add(new Shape.Strokes(paths, colour(pen.ink()), pen.width(), dashes));
    }
  }

  void hairlines(List<double[]> paths, int rgb) {
    stroke(paths, opaque(rgb), 1);
  }

  void fill(double[] path, int argb) {
    add(new Shape.Fills(List.of(path), argb));
  }

  void disc(Spot centre, double radius, int argb) {
    add(new Shape.Disc(centre.x(), centre.y(), radius, argb));
  }

  /** A box with round corners. */
  void plate(Box box, int argb) {
    fill(Outlines.rounded(box, 4), argb);
  }

  void text(String text, double x, double y, double anchor, Face face, Ink ink) {
    if (!text.isEmpty()) {
      add(new Shape.Text(plain(text), x, y, anchor, face, colour(ink), true));
    }
  }

  void textUpwards(String text, double left, double y, double room) {
    double x = left + Face.NORMAL.lineHeight() / 2;
    for (String line : wrap(text, Face.NORMAL, room, UPWARD_LINES)) {
      add(new Shape.Text(line, x, y, MIDDLE, Face.NORMAL, colour(Ink.STRONG), false));
      x += Face.NORMAL.lineHeight();
    }
  }

  /** The width of such a text. It takes a second line, so as not to lose the unit at its end. */
  double widthUpwards(String text, double room) {
    return text.isEmpty()
        ? 0
        : wrap(text, Face.NORMAL, room, UPWARD_LINES).size() * Face.NORMAL.lineHeight();
  }

  double width(String text, Face face) {
    return text.isEmpty() ? 0 : page.textWidth().applyAsDouble(plain(text), face);
  }

  /** The text, cut short with an ellipsis if it is wider than the room. */
  String fit(String text, Face face, double room) {
    String whole = plain(text);
    double width = width(whole, face);
    int keep = whole.codePointCount(0, whole.length());
    String shown = whole;
    while (width > room && keep > 0) {
      keep = Math.clamp((long) (keep * room / width), 0, keep - 1);
      shown = whole.substring(0, whole.offsetByCodePoints(0, keep)).stripTrailing() + "…";
      width = width(shown, face);
    }
    return shown;
  }

  /** The text broken between words into at most so many lines. */
  List<String> wrap(String text, Face face, double room, int most) {
    if (width(text, face) <= room) {
      return List.of(plain(text).stripLeading());
    }
    List<String> lines = new ArrayList<>();
    String line = "";
    for (String word : BREAK.split(plain(text))) {
      String longer = line.isEmpty() ? word : line + " " + word;
      if (!line.isEmpty() && lines.size() < most - 1 && width(longer, face) > room) {
        lines.add(fit(line, face, room));
        line = word;
      } else {
        line = longer;
      }
    }
    lines.add(fit(line, face, room));
    return lines;
  }

  /** Users' names may hold line breaks, and characters that XML cannot carry. */
  private static String plain(String text) {
    int clean = 0;
    while (clean < text.length() && printable(text.charAt(clean))) {
      clean++;
    }
    if (clean == text.length()) {
      return text;
    }
    StringBuilder plain = new StringBuilder(text.length());
    text.codePoints().forEach(c -> plain.appendCodePoint(printable(c) ? c : ' '));
    return plain.toString();
  }

  private static boolean printable(int c) {
    return !Character.isISOControl(c)
        && Character.getType(c) != Character.SURROGATE
        && c != 0xFFFE
        && c != 0xFFFF;
  }
}
