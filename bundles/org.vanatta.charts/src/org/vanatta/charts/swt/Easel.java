package org.vanatta.charts.swt;

import java.util.EnumMap;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.Font;
import org.eclipse.swt.graphics.FontData;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.LineAttributes;
import org.eclipse.swt.graphics.PaletteData;
import org.eclipse.swt.graphics.Path;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.graphics.Transform;
import org.eclipse.swt.widgets.Control;
import org.vanatta.charts.scene.Box;
import org.vanatta.charts.scene.Face;
import org.vanatta.charts.scene.Polyline;
import org.vanatta.charts.scene.Shape;

/** Draws shapes with SWT, and owns the fonts and images that this takes. */
final class Easel {
  private record Words(String text, Face face) {}

  private static final int REMEMBERED_TEXTS = 2000;
  private static final int CURVE_COORDINATES = 80;
  private static final double UNSEEN_POINTS = 0.1;

  private final Control control;
  private final Map<Face, Font> fonts = new EnumMap<>(Face.class);
  private final Map<Words, Point> extents = new HashMap<>();
  private final Map<Shape.Raster, Image> images = new IdentityHashMap<>();

  private @Nullable GC lent;

  Easel(Control control) {
    this.control = control;
  }

  void dispose() {
    fonts.values().forEach(Font::dispose);
    forgetImages();
  }

  /** Frees the images of the shapes drawn so far. */
  void forgetImages() {
    images.values().forEach(Image::dispose);
    images.clear();
  }

  /** Runs a paint, and measures its texts with its GC: making one for each is slow. */
  void during(GC gc, Runnable paint) {
    lent = gc;
    try {
      paint.run();
    } finally {
      lent = null;
    }
  }

  double width(String text, Face face) {
    return extent(text, face).x;
  }

  void draw(GC gc, List<Shape> shapes) {
    gc.setAntialias(SWT.ON);
    gc.setFillRule(SWT.FILL_WINDING);
    shapes.forEach(shape -> draw(gc, shape));
    gc.setAlpha(0xFF);
  }

  private void draw(GC gc, Shape shape) {
    switch (shape) {
      case Shape.Strokes strokes -> stroke(gc, strokes);
      case Shape.Fills(List<double[]> paths, int argb) -> fill(gc, path(paths, 0), argb);
      case Shape.Disc(double x, double y, double radius, int argb) -> {
        Path circle = new Path(control.getDisplay());
        circle.addArc(
            (float) (x - radius),
            (float) (y - radius),
            (float) (2 * radius),
            (float) (2 * radius),
            0,
            360);
        fill(gc, circle, argb);
      }
      case Shape.Text text -> text(gc, text);
      case Shape.Raster raster -> {
        Rectangle place = rectangle(raster.box());
        gc.setAlpha(0xFF);
        gc.drawImage(
            images.computeIfAbsent(raster, this::image),
            0,
            0,
            raster.columns(),
            raster.rows(),
            place.x,
            place.y,
            place.width,
            place.height);
      }
      case Shape.Clip(Box box, List<Shape> shapes) -> {
        Rectangle before = gc.getClipping();
        gc.setClipping(before.intersection(rectangle(box)));
        shapes.forEach(each -> draw(gc, each));
        gc.setClipping(before);
      }
    }
  }

  private void stroke(GC gc, Shape.Strokes strokes) {
    if (strokes.paths().isEmpty()) {
      return;
    }
    // Round joins cost time, and do not show on a thin, finely sampled curve.
    boolean curves = strokes.paths().getFirst().length > CURVE_COORDINATES;
    int join = curves && strokes.width() <= 2 ? SWT.JOIN_BEVEL : SWT.JOIN_ROUND;
    LineAttributes line = new LineAttributes((float) strokes.width(), SWT.CAP_FLAT, join);
    if (strokes.dashes().length > 0) {
      line.style = SWT.LINE_CUSTOM;
      line.dash = strokes.dashes().clone();
    }
    gc.setLineAttributes(line);
    gc.setForeground(colour(gc, strokes.argb()));
    if (curves && strokes.argb() >>> 24 == 0xFF) {
      // Cairo looks for crossings within a path, which opaque ink has no need of.
      strokes.paths().forEach(each -> trace(gc, List.of(each), strokes.width()));
    } else {
      trace(gc, strokes.paths(), strokes.width());
    }
  }

  private void trace(GC gc, List<double[]> paths, double width) {
    // SWT moves lines of odd width by half a point, which the shapes have done where it matters.
    Path path = path(paths, (int) width % 2 == 1 ? -0.5 : 0);
    gc.drawPath(path);
    path.dispose();
  }

  private static void fill(GC gc, Path path, int argb) {
    gc.setBackground(colour(gc, argb));
    gc.fillPath(path);
    path.dispose();
  }

  private void text(GC gc, Shape.Text text) {
    Point extent = extent(text.text(), text.face());
    gc.setFont(font(text.face()));
    gc.setForeground(colour(gc, text.argb()));
    // drawString, unlike drawText, takes no '&' for a mnemonic.
    if (text.upright()) {
      gc.drawString(
          text.text(),
          round(text.x() - text.anchor() * extent.x),
          round(text.y() - extent.y / 2.0),
          true);
      return;
    }
    Transform turn = new Transform(gc.getDevice());
    Transform before = new Transform(gc.getDevice());
    gc.getTransform(before);
    gc.getTransform(turn);
    turn.translate(round(text.x()), round(text.y()));
    turn.rotate(-90);
    gc.setTransform(turn);
    gc.drawString(text.text(), round(-text.anchor() * extent.x), -extent.y / 2, true);
    gc.setTransform(before);
    turn.dispose();
    before.dispose();
  }

  private Point extent(String text, Face face) {
    if (extents.size() > REMEMBERED_TEXTS) {
      extents.clear();
    }
    return extents.computeIfAbsent(
        new Words(text, face),
        words -> {
          GC gc = lent instanceof GC painting ? painting : new GC(control);
          gc.setFont(font(face));
          Point extent = gc.stringExtent(text);
          if (gc != lent) {
            gc.dispose();
          }
          return extent;
        });
  }

  private Font font(Face face) {
    return fonts.computeIfAbsent(
        face,
        wanted -> {
          // A font's height counts 72 to the inch; the page counts 96, except on macOS.
          double inch = "cocoa".equals(SWT.getPlatform()) ? 72 : 96;
          String family = control.getDisplay().getSystemFont().getFontData()[0].getName();
          FontData data =
              new FontData(
                  family, round(face.size() * 72 / inch), face.bold() ? SWT.BOLD : SWT.NORMAL);
          return new Font(control.getDisplay(), data);
        });
  }

  private Path path(List<double[]> paths, double shift) {
    Path all = new Path(control.getDisplay());
    for (double[] whole : paths) {
      double[] path = Polyline.simplified(whole, UNSEEN_POINTS);
      all.moveTo((float) (path[0] + shift), (float) (path[1] + shift));
      for (int i = 2; i < path.length; i += 2) {
        all.lineTo((float) (path[i] + shift), (float) (path[i + 1] + shift));
      }
    }
    return all;
  }

  private Image image(Shape.Raster raster) {
    int[] argb = raster.argb();
    ImageData data =
        new ImageData(
            raster.columns(), raster.rows(), 32, new PaletteData(0xFF00, 0xFF0000, 0xFF000000));
    byte[] alphas = new byte[argb.length];
    for (int i = 0; i < argb.length; i++) {
      data.data[4 * i] = (byte) argb[i];
      data.data[4 * i + 1] = (byte) (argb[i] >> 8);
      data.data[4 * i + 2] = (byte) (argb[i] >> 16);
      alphas[i] = (byte) (argb[i] >>> 24);
    }
    data.alphaData = alphas;
    return new Image(control.getDisplay(), data);
  }

  private static Color colour(GC gc, int argb) {
    gc.setAlpha(argb >>> 24);
    return new Color(argb >> 16 & 0xFF, argb >> 8 & 0xFF, argb & 0xFF);
  }

  private static Rectangle rectangle(Box box) {
    return new Rectangle(
        round(box.left()), round(box.top()), round(box.width()), round(box.height()));
  }

  private static int round(double value) {
    return (int) Math.round(value);
  }
}
