package org.vanatta.ui.drawing;

import org.eclipse.swt.graphics.Point;
import org.vanatta.charts.Ink;
import org.vanatta.model.expression.Numbers;
import org.vanatta.solver.Vec3;

/** Paints the caption, the axes and the scale bar in the corners of a drawing. */
final class Legend {
  private static final int AXIS = 19;

  private Legend() {}

  static void paint(Sheet sheet, Scene scene) {
    paintAxis(sheet, Vec3.X, "x");
    paintAxis(sheet, Vec3.Y, "y");
    paintAxis(sheet, Vec3.Z, "z");
    paintScale(sheet, scene.assembly().wavelength());
    paintCaption(sheet, scene);
  }

  private static void paintCaption(Sheet sheet, Scene scene) {
    int count = scene.wires().size();
    String dipoles = count + (count == 1 ? " dipole" : " dipoles");
    if (!(scene.hasGround() && paintLine(sheet, dipoles + " over ground", 0))) {
      paintLine(sheet, dipoles, 0);
    }
    if (scene.cables().size() > ScenePainter.MOST_LINES) {
      paintLine(sheet, "Point at one to see its line", 1);
    }
  }

  private static boolean paintLine(Sheet sheet, String words, int line) {
    Point extent = sheet.extent(words);
    return sheet.label(
        words, 10 + extent.x / 2.0, 5 + (line + 0.5) * extent.y + 2 * line, Ink.MUTED);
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
      // Where two axes point the same way, the later name steps aside.
      for (int aside : new int[] {0, 6, -6, 12, -12}) {
        if (sheet.label(name, x + reach * dx + aside, y + reach * dy, Ink.MUTED)) {
          return;
        }
      }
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
    sheet.label(words, right - sheet.extent(words).x / 2.0, y - 11, Ink.MUTED);
  }
}
