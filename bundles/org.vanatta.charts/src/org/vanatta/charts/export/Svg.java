package org.vanatta.charts.export;

import java.math.BigDecimal;
import java.util.Base64;
import java.util.List;
import java.util.Locale;
import org.vanatta.charts.ChartSpec;
import org.vanatta.charts.Theme;
import org.vanatta.charts.scene.Box;
import org.vanatta.charts.scene.Face;
import org.vanatta.charts.scene.Page;
import org.vanatta.charts.scene.Scene;
import org.vanatta.charts.scene.Shape;
import org.vanatta.charts.scene.Viewpoint;

/** Writes a chart as SVG that stands alone as a file, and that can be put into HTML as it is. */
public final class Svg {
  private final StringBuilder out = new StringBuilder();

  private Svg() {}

  /** The chart in the light theme, with its title. */
  public static String of(ChartSpec spec, int width, int height) {
    return of(spec, width, height, Viewpoint.HOME);
  }

  public static String of(ChartSpec spec, int width, int height, Viewpoint viewpoint) {
    Page page = new Page(width, height, 1.5, Theme.LIGHT, true, Svg::estimateWidth);
    Svg svg = new Svg();
    svg.out.append(
        String.format(
            Locale.ROOT,
            "<svg xmlns=\"http://www.w3.org/2000/svg\" role=\"img\" width=\"%d\" height=\"%d\""
                + " viewBox=\"0 0 %1$d %2$d\" font-family=\"Helvetica, Arial, sans-serif\""
                + " stroke-linejoin=\"round\">\n<title>%s</title>\n",
            width,
            height,
            escape(spec.caption().title())));
    new Scene(spec, page, viewpoint).shapes().forEach(svg::write);
    return svg.out.append("</svg>\n").toString();
  }

  /** The reader's font is unknown, so this is Helvetica's width, a little generously. */
  private static double estimateWidth(String text, Face face) {
    double ems =
        text.codePoints()
            .mapToDouble(
                c ->
                    " .,:;'!|()[]/iljtfrI·".indexOf(c) >= 0
                        ? 0.31
                        : "mwMW%…@".indexOf(c) >= 0 || c > 0x2E80
                            ? 0.95
                            : Character.isUpperCase(c) ? 0.7 : 0.57)
            .sum();
    return ems * face.size() * (face.bold() ? 1.08 : 1);
  }

  private void write(Shape shape) {
    switch (shape) {
      case Shape.Strokes strokes -> strokes(strokes);
      case Shape.Fills fills -> {
        if (path(fills.paths())) {
          paint("fill", fills.argb());
          out.append("/>\n");
        }
      }
      case Shape.Disc disc -> {
        out.append("<circle");
        attribute("cx", disc.x());
        attribute("cy", disc.y());
        attribute("r", disc.radius());
        paint("fill", disc.argb());
        out.append("/>\n");
      }
      case Shape.Text text -> text(text);
      case Shape.Raster raster -> {
        out.append("<image preserveAspectRatio=\"none\"");
        place(raster.box());
        out.append(" href=\"data:image/png;base64,");
        out.append(Base64.getEncoder().encodeToString(Png.encode(Png.image(raster))));
        out.append("\"/>\n");
      }
      case Shape.Clip(Box box, List<Shape> shapes) -> {
        // A nested viewport clips without an id, which would clash among the charts of one page.
        out.append("<svg");
        place(box);
        out.append(" viewBox=\"").append(number(box.left())).append(' ').append(number(box.top()));
        out.append(' ').append(number(box.width())).append(' ').append(number(box.height()));
        out.append("\">\n");
        shapes.forEach(this::write);
        out.append("</svg>\n");
      }
    }
  }

  private void strokes(Shape.Strokes strokes) {
    if (path(strokes.paths())) {
      out.append(" fill=\"none\"");
      paint("stroke", strokes.argb());
      attribute("stroke-width", strokes.width());
      float[] dashes = strokes.dashes();
      if (dashes.length > 0) {
        out.append(" stroke-dasharray=\"").append(number(dashes[0])).append(' ');
        out.append(number(dashes[1])).append('"');
      }
      out.append("/>\n");
    }
  }

  private void text(Shape.Text text) {
    out.append("<text transform=\"translate(").append(number(text.x())).append(' ');
    out.append(number(text.y())).append(text.upright() ? ")\"" : ") rotate(-90)\"");
    attribute("y", 0.35 * text.face().size());
    attribute("font-size", text.face().size());
    out.append(text.face().bold() ? " font-weight=\"bold\"" : "");
    out.append(
        text.anchor() < 0.25
            ? ""
            : text.anchor() > 0.75 ? " text-anchor=\"end\"" : " text-anchor=\"middle\"");
    paint("fill", text.argb());
    out.append('>').append(escape(text.text())).append("</text>\n");
  }

  /** Opens a path element, unless there is nothing to draw. */
  private boolean path(List<double[]> paths) {
    if (paths.isEmpty()) {
      return false;
    }
    out.append("<path d=\"");
    for (double[] path : paths) {
      for (int i = 0; i < path.length; i++) {
        out.append(i == 0 ? 'M' : ' ').append(number(path[i]));
      }
    }
    out.append('"');
    return true;
  }

  private void place(Box box) {
    attribute("x", box.left());
    attribute("y", box.top());
    attribute("width", box.width());
    attribute("height", box.height());
  }

  private void paint(String name, int argb) {
    out.append(' ')
        .append(name)
        .append("=\"#")
        .append(Integer.toHexString(argb | 0xFF000000), 2, 8);
    out.append('"');
    if (argb >>> 24 != 0xFF) {
      attribute(name + "-opacity", (argb >>> 24) / 255.0);
    }
  }

  private void attribute(String name, double value) {
    out.append(' ').append(name).append("=\"").append(number(value)).append('"');
  }

  private static String number(double value) {
    return BigDecimal.valueOf(Math.round(value * 100), 2).stripTrailingZeros().toPlainString();
  }

  private static String escape(String text) {
    return text.replaceAll("[\\p{Cc}\\p{Cs}\\x{FFFE}\\x{FFFF}]", " ")
        .replace("&", "&amp;")
        .replace("<", "&lt;")
        .replace(">", "&gt;");
  }
}
