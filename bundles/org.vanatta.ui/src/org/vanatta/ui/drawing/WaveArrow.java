package org.vanatta.ui.drawing;

import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.eclipse.swt.graphics.Point;
import org.vanatta.charts.Ink;
import org.vanatta.model.expression.Numbers;
import org.vanatta.solver.Complex;
import org.vanatta.solver.Vec3;
import org.vanatta.solver.Wave;
import org.vanatta.solver.Wire;
import org.vanatta.ui.widgets.Look;

/**
 * The incident wave on the canvas: an arrow to the centre of the scene, with its fronts and field.
 *
 * @param length in wavelengths; it is chosen to fit the canvas and means nothing
 */
record WaveArrow(Wave wave, Projection view, Vec3 target, double length) {
  static WaveArrow of(Wave wave, Scene scene, Projection view, Point size) {
    Vec3 target = scene.centre();
    double dx = view.right().dot(wave.direction());
    double dy = view.up().dot(wave.direction());
    double roomX = (dx > 0 ? size.x - view.x(target) : view.x(target)) - 70;
    double roomY = dy > 0 ? view.y(target) : size.y - view.y(target);
    // Towards the corners it keeps clear of the words that stand there.
    roomY -= roomY * Math.abs(dx) < (roomX - 110) * Math.abs(dy) ? 16 : 34;
    double room =
        Math.min(roomX / Math.max(Math.abs(dx), 1e-3), roomY / Math.max(Math.abs(dy), 1e-3));
    return new WaveArrow(wave, view, target, Math.clamp(room, 30, 190) / view.scale());
  }

  private Vec3 tail() {
    return target.plus(wave.direction().times(length));
  }

  boolean isGrabbedAt(int x, int y) {
    Wire shaft =
        new Wire(
            target.plus(wave.direction().times(0.8 * length)), wave.direction(), 0.4 * length, 0);
    return view.distance(shaft, x, y) < 10;
  }

  /** The angle in the wave's plane at which the arrow would point from a pixel. */
  double thetaAt(int x, int y) {
    Vec3 sideways = Vec3.X.rotated(Vec3.Z, wave.phi());
    Vec3 shift = view.shift(x - view.x(target), y - view.y(target), sideways, Vec3.Z);
    return shift.norm() == 0
        ? wave.theta()
        : Math.rint(Math.toDegrees(Math.atan2(shift.dot(sideways), shift.z()))) + 0.0;
  }

  void paint(Sheet sheet) {
    Vec3 tail = tail();
    Vec3 head = target.plus(wave.direction().times(0.14 * length));
    Vec3 front = wave.atTheta(wave.theta() + 90).direction().times(13 / view.scale());
    Look look = sheet.look();
    sheet.stroke(
        look.frame(),
        1,
        strokes -> {
          for (int dash = 0; dash < 14; dash += 2) {
            strokes.line(onNormal(dash), onNormal(dash + 1));
          }
        });
    sheet.stroke(
        look.tint(Ink.RED, 0.55),
        1.3,
        strokes -> {
          for (double along : new double[] {0.62, 0.74, 0.86}) {
            Vec3 middle = target.plus(wave.direction().times(along * length));
            strokes.line(middle.minus(front), middle.plus(front));
          }
        });
    sheet.stroke(
        look.ink(Ink.RED),
        2.1,
        strokes -> strokes.arrow(view.x(tail), view.y(tail), view.x(head), view.y(head), 9));
    paintField(sheet, tail);
    sheet.dot(view.x(tail), view.y(tail), 4, look.ink(Ink.RED));
  }

  /** The angle stands beside the tail: on the outer side, or else wherever there is room. */
  void paintAngle(Sheet sheet) {
    String words = "θ = " + Numbers.significant(wave.theta(), 3) + "°";
    if (wave.phi() != 0) {
      words += ", φ = " + Numbers.significant(wave.phi(), 3) + "°";
    }
    double x = view.x(tail());
    double aside = (x >= view.x(target) ? 1 : -1) * (16 + sheet.extent(words).x / 2.0);
    for (int down : new int[] {0, 16, -16, 32}) {
      double y = view.y(tail()) + down;
      if (sheet.label(words, x + aside, y, Ink.RED) || sheet.label(words, x - aside, y, Ink.RED)) {
        return;
      }
    }
  }

  private Vec3 onNormal(int step) {
    return target.plus(Vec3.Z.times(length * step / 18));
  }

  /** The path of the field's tip over a period: a line, or a circle. */
  private void paintField(Sheet sheet, Vec3 tail) {
    Vec3 alongTheta = wave.atTheta(wave.theta() + 90).direction();
    Vec3 alongPhi = Vec3.Y.rotated(Vec3.Z, wave.phi());
    IntFunction<Vec3> tip =
        step -> {
          Complex phase = Complex.ofDegrees(20 * step).times(Complex.of(13 / view.scale()));
          return tail.plus(alongTheta.times(wave.polarization().alongTheta().times(phase).re()))
              .plus(alongPhi.times(wave.polarization().alongPhi().times(phase).re()));
        };
    sheet.stroke(
        sheet.look().ink(Ink.RED),
        1.3,
        strokes ->
            IntStream.range(0, 18).forEach(i -> strokes.line(tip.apply(i), tip.apply(i + 1))));
  }
}
