package org.vanatta.charts.export;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.font.FontRenderContext;
import java.awt.geom.AffineTransform;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import javax.imageio.ImageIO;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;
import org.vanatta.charts.ChartSpec;
import org.vanatta.charts.Theme;
import org.vanatta.charts.scene.Box;
import org.vanatta.charts.scene.Face;
import org.vanatta.charts.scene.Page;
import org.vanatta.charts.scene.Scene;
import org.vanatta.charts.scene.Shape;
import org.vanatta.charts.scene.Viewpoint;

/** Draws a chart as PNG where there is no display. In a workbench the viewer draws its own. */
public final class Png {
  /** Pixels per point, which is sharp in print and on dense screens. */
  public static final int DENSITY = 2;

  private Png() {}

  /** The chart in the light theme, with its title, on a page of so many points. */
  public static byte[] of(ChartSpec spec, int width, int height) {
    // Otherwise Java 2D connects to whatever DISPLAY names, and fails if that is gone.
    System.getProperties().putIfAbsent("java.awt.headless", "true");
    Page page = new Page(width, height, DENSITY, Theme.LIGHT, true, Png::width);
    BufferedImage image =
        new BufferedImage(DENSITY * width, DENSITY * height, BufferedImage.TYPE_INT_RGB);
    Graphics2D graphics = image.createGraphics();
    graphics.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
    graphics.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
    graphics.setRenderingHint(
        RenderingHints.KEY_FRACTIONALMETRICS, RenderingHints.VALUE_FRACTIONALMETRICS_ON);
    graphics.scale(DENSITY, DENSITY);
    new Scene(spec, page, Viewpoint.HOME).shapes().forEach(shape -> draw(graphics, shape));
    graphics.dispose();
    return encode(image);
  }

  static BufferedImage image(Shape.Raster raster) {
    BufferedImage image =
        new BufferedImage(raster.columns(), raster.rows(), BufferedImage.TYPE_INT_ARGB);
    image.getRaster().setDataElements(0, 0, raster.columns(), raster.rows(), raster.argb());
    return image;
  }

  static byte[] encode(BufferedImage image) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ImageOutputStream stream = new MemoryCacheImageOutputStream(bytes)) {
      ImageIO.write(image, "png", stream);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return bytes.toByteArray();
  }

  private static void draw(Graphics2D graphics, Shape shape) {
    switch (shape) {
      case Shape.Strokes(List<double[]> paths, int argb, double width, float[] dashes) -> {
        graphics.setColor(new Color(argb, true));
        graphics.setStroke(
            new BasicStroke(
                (float) width,
                BasicStroke.CAP_BUTT,
                BasicStroke.JOIN_ROUND,
                1,
                dashes.length == 0 ? null : dashes,
                0));
        graphics.draw(path(paths));
      }
      case Shape.Fills(List<double[]> paths, int argb) -> {
        graphics.setColor(new Color(argb, true));
        graphics.fill(path(paths));
      }
      case Shape.Disc(double x, double y, double radius, int argb) -> {
        graphics.setColor(new Color(argb, true));
        graphics.fill(new Ellipse2D.Double(x - radius, y - radius, 2 * radius, 2 * radius));
      }
      case Shape.Text text -> text(graphics, text);
      case Shape.Raster raster -> {
        Box box = raster.box();
        graphics.drawImage(
            image(raster),
            new AffineTransform(
                box.width() / raster.columns(),
                0,
                0,
                box.height() / raster.rows(),
                box.left(),
                box.top()),
            null);
      }
      case Shape.Clip(Box box, List<Shape> shapes) -> {
        Graphics2D inner = (Graphics2D) graphics.create();
        inner.clip(new Rectangle2D.Double(box.left(), box.top(), box.width(), box.height()));
        shapes.forEach(each -> draw(inner, each));
        inner.dispose();
      }
    }
  }

  private static void text(Graphics2D graphics, Shape.Text text) {
    AffineTransform before = graphics.getTransform();
    graphics.translate(text.x(), text.y());
    graphics.rotate(text.upright() ? 0 : -Math.PI / 2);
    graphics.setColor(new Color(text.argb(), true));
    graphics.setFont(font(text.face()));
    graphics.drawString(
        text.text(),
        (float) (-text.anchor() * width(text.text(), text.face())),
        0.35f * text.face().size());
    graphics.setTransform(before);
  }

  private static Path2D path(List<double[]> paths) {
    Path2D all = new Path2D.Double();
    for (double[] path : paths) {
      all.moveTo(path[0], path[1]);
      for (int i = 2; i < path.length; i += 2) {
        all.lineTo(path[i], path[i + 1]);
      }
    }
    return all;
  }

  private static Font font(Face face) {
    return new Font(Font.SANS_SERIF, face.bold() ? Font.BOLD : Font.PLAIN, face.size());
  }

  private static double width(String text, Face face) {
    return font(face).getStringBounds(text, new FontRenderContext(null, true, true)).getWidth();
  }
}
