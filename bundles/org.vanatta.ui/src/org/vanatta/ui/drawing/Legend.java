package org.vanatta.ui.drawing;

import java.util.stream.Stream;
import org.eclipse.swt.graphics.GC;
import org.vanatta.charts.Ink;
import org.vanatta.model.expression.Numbers;
import org.vanatta.solver.Vec3;

/** Paints the caption, the axes and the scale bar in the corners of a drawing. */
final class Legend {
  private static final int AXIS = 19;

  private Legend() {}

  /** The caption keeps to the left of a column. */
  static void paint(Sheet sheet, Scene scene, int room) {
    paintAxis(sheet, Vec3.X, "x");
    paintAxis(sheet, Vec3.Y, "y");
    paintAxis(sheet, Vec3.Z, "z");
    paintScale(sheet, scene.assembly().wavelength());
    paintCaption(sheet, scene, room);
  }

  private static void paintCaption(Sheet sheet, Scene scene, int room) {
    GC gc = sheet.gc();
    int count = scene.wires().size();
    String dipoles = count + (count == 1 ? " dipole" : " dipoles");
    String whole = dipoles + (scene.hasGround() ? " over ground" : "");
    gc.setForeground(sheet.look().ink(Ink.MUTED));
    Stream.of(whole, dipoles)
        .filter(words -> 14 + gc.stringExtent(words).x < room)
        .findFirst()
        .ifPresent(words -> gc.drawString(words, 10, 5, true));
    if (scene.cables().size() > ScenePainter.MOST_LINES) {
      gc.drawString("Point at one to see its line", 10, 7 + gc.getFontMetrics().getHeight(), true);
    }
  }

  private static void paintAxis(Sheet sheet, Vec3 axis, String name) {
    double x = AXIS + 12;
    double y = sheet.size().y - AXIS - 4;
    double dx = sheet.view().right().dot(axis);
    double dy = -sheet.view().up().dot(axis);
    double length = Math.hypot(dx, dy);
    if (length > 0.2) {
      sheet.stroke(
          sheet.look().ink(Ink.MUTED),
          1,
          strokes -> strokes.line(x, y, x + AXIS * dx, y + AXIS * dy));
      double reach = AXIS + 7 / length;
      sheet.label(
          name,
          x + reach * dx + (name.equals("y") ? Math.signum(dx) * 4 : 0),
          y + reach * dy,
          Ink.MUTED);
    }
  }

  private static void paintScale(Sheet sheet, double wavelength) {
    double most = 90 / sheet.view().scale();
    double decade = Math.pow(10, Math.floor(Math.log10(most)));
    double length = decade * (most >= 5 * decade ? 5 : most >= 2 * decade ? 2 : 1);
    double right = sheet.size().x - 10.5;
    double left = right - Math.rint(length * sheet.view().scale());
    double y = sheet.size().y - 7.5;
    sheet.stroke(
        sheet.look().ink(Ink.MUTED),
        1,
        strokes -> {
          strokes.line(left, y, right, y);
          strokes.line(left, y - 3, left, y + 3);
          strokes.line(right, y - 3, right, y + 3);
        });
    String words = Numbers.brief(length) + " λ = " + Numbers.metres(length * wavelength);
    sheet.label(words, right - sheet.gc().stringExtent(words).x / 2.0, y - 11, Ink.MUTED);
  }
}
