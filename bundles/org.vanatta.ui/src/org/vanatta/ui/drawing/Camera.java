package org.vanatta.ui.drawing;

import org.vanatta.solver.Vec3;

/**
 * From where a scene is seen. At azimuth 0 and elevation 0, x points right and z up.
 *
 * @param zoom 1 fits the scene into the canvas
 * @param panX pixels
 */
record Camera(double azimuth, double elevation, double zoom, double panX, double panY) {
  static final Camera TOP = at(0, 90);
  static final Camera FRONT = at(0, 0);
  static final Camera SIDE = at(90, 0);

  static Camera at(double azimuth, double elevation) {
    return new Camera(azimuth, elevation, 1, 0, 0);
  }

  Vec3 right() {
    return Vec3.X.rotated(Vec3.Z, azimuth);
  }

  /** The direction from the scene to the eye. */
  Vec3 toward() {
    return new Vec3(0, -1, 0).rotated(Vec3.X, -elevation).rotated(Vec3.Z, azimuth);
  }

  Vec3 up() {
    return toward().cross(right());
  }

  Camera turned(double byAzimuth, double byElevation) {
    return new Camera(
        azimuth + byAzimuth, Math.clamp(elevation + byElevation, -90, 90), zoom, panX, panY);
  }

  Camera panned(double dx, double dy) {
    return new Camera(azimuth, elevation, zoom, panX + dx, panY + dy);
  }

  /** Zoomed about a point, given in pixels from the unpanned centre of the scene. */
  Camera zoomed(double factor, double x, double y) {
    double next = Math.clamp(zoom * factor, 0.2, 200);
    double ratio = next / zoom;
    return new Camera(azimuth, elevation, next, x + (panX - x) * ratio, y + (panY - y) * ratio);
  }
}
