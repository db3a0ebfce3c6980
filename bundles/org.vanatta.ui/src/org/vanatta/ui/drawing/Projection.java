package org.vanatta.ui.drawing;

import java.util.DoubleSummaryStatistics;
import org.eclipse.swt.graphics.Point;
import org.vanatta.solver.Vec3;
import org.vanatta.solver.Wire;

/**
 * The orthographic map from space to the canvas.
 *
 * @param scale pixels a wavelength
 * @param originX the pixel at which the origin lies
 */
record Projection(Vec3 right, Vec3 up, Vec3 toward, double scale, double originX, double originY) {
  private static final int SIDE_MARGIN = 46;
  private static final int FOOT_MARGIN = 24;

  /** The share of the height above the scene that is left to the wave. */
  private static final double SKY = 0.2;

  /** Fits a scene into a canvas, then zooms and pans as the camera says. */
  static Projection of(Scene scene, Camera camera, Point size) {
    Vec3 right = camera.right();
    Vec3 up = camera.up();
    DoubleSummaryStatistics across =
        scene.extent().stream().mapToDouble(right::dot).summaryStatistics();
    DoubleSummaryStatistics high = scene.extent().stream().mapToDouble(up::dot).summaryStatistics();
    double width = Math.max(20, size.x - 2 * Math.min(SIDE_MARGIN, size.x / 14));
    double height = Math.max(20, size.y * (1 - SKY) - FOOT_MARGIN);
    double scale =
        camera.zoom()
            * Math.min(
                width / Math.max(across.getMax() - across.getMin(), scene.least()),
                height / Math.max(high.getMax() - high.getMin(), scene.least()));
    double x = size.x / 2.0 + camera.panX() - scale * (across.getMax() + across.getMin()) / 2;
    double y = middleY(size) + camera.panY() + scale * (high.getMax() + high.getMin()) / 2;
    return new Projection(right, up, camera.toward(), scale, x, y);
  }

  /** The row of pixels on which a fitted scene is centred. */
  static double middleY(Point size) {
    return (size.y * (1 + SKY) - FOOT_MARGIN) / 2;
  }

  float x(Vec3 point) {
    return (float) (originX + scale * right.dot(point));
  }

  float y(Vec3 point) {
    return (float) (originY - scale * up.dot(point));
  }

  /** The shift within the plane of two axes that moves a point by so many pixels. */
  Vec3 shift(double dx, double dy, Vec3 first, Vec3 second) {
    double a = right.dot(first);
    double b = right.dot(second);
    double c = -up.dot(first);
    double d = -up.dot(second);
    double determinant = (a * d - b * c) * scale;
    return Math.abs(a * d - b * c) < 1e-3
        ? Vec3.ZERO
        : first
            .times((d * dx - b * dy) / determinant)
            .plus(second.times((a * dy - c * dx) / determinant));
  }

  /** The pixels between a point of the canvas and a wire. */
  double distance(Wire wire, double px, double py) {
    double ax = x(wire.pointAt(0));
    double ay = y(wire.pointAt(0));
    double dx = x(wire.pointAt(1)) - ax;
    double dy = y(wire.pointAt(1)) - ay;
    double along = ((px - ax) * dx + (py - ay) * dy) / Math.max(dx * dx + dy * dy, 1e-9);
    double t = Math.clamp(along, 0, 1);
    return Math.hypot(px - ax - t * dx, py - ay - t * dy);
  }
}
