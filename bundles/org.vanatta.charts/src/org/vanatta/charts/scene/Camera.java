package org.vanatta.charts.scene;

/** A parallel view of space on a plane, with z up. */
record Camera(Straight plane, Viewpoint viewpoint) {
  /** A point on the page, and how far it lies towards the reader. */
  record Seen(Spot spot, double depth) {}

  Seen see(double theta, double phi, double radius) {
    double turn = Math.toRadians(phi - viewpoint.azimuth());
    double tilt = Math.toRadians(viewpoint.elevation());
    double out = radius * Math.sin(Math.toRadians(theta));
    double z = radius * Math.cos(Math.toRadians(theta));
    double forward = out * Math.cos(turn);
    double sin = Math.sin(tilt);
    double cos = Math.cos(tilt);
    return new Seen(
        plane.toPage(out * Math.sin(turn), z * cos - forward * sin), forward * cos + z * sin);
  }
}
