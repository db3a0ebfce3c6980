package org.vanatta.charts.scene;

/**
 * An angle in degrees and a distance from the centre, on the unit circle of a plane.
 *
 * @param radial the values at the centre and at the rim
 * @param compass true if angles run clockwise from the top, false if anticlockwise from the right
 * @param map whether the distance is a place, as on a disc, and not a level
 */
record Round(Straight plane, Span radial, boolean compass, boolean half, boolean map)
    implements Projection {
  /** The place at a share of the radius. */
  Spot at(double degrees, double share) {
    double along = share * Math.cos(Math.toRadians(degrees));
    double across = share * Math.sin(Math.toRadians(degrees));
    return compass ? plane.toPage(across, along) : plane.toPage(along, across);
  }

  /** The place so many points outside the rim. */
  Spot beyond(double degrees, double points) {
    return at(degrees, 1 + points / radius());
  }

  double radius() {
    return plane.box().width() / plane.window().x().length();
  }

  double[] ring(double share) {
    int steps = half ? 90 : 180;
    return Outlines.through(steps + 1, i -> at(2 * i - 90, share));
  }

  @Override
  public Spot toPage(double x, double y) {
    return at(x, Math.clamp(radial.share(y), 0, 1));
  }

  @Override
  public Spot fromPage(Spot spot) {
    Spot unit = plane.fromPage(spot);
    double value = radial.at(Math.sqrt(unit.x() * unit.x() + unit.y() * unit.y()));
    if (compass) {
      double degrees = Math.toDegrees(Math.atan2(unit.x(), unit.y()));
      return new Spot(half ? Math.clamp(degrees, -90, 90) : degrees, value);
    }
    double degrees = Math.toDegrees(Math.atan2(unit.y(), unit.x()));
    return new Spot(degrees < 0 ? degrees + 360 : degrees, value);
  }

  @Override
  public boolean covers(Spot spot) {
    Spot centre = at(0, 0);
    return plane.covers(spot)
        && spot.distance(centre) < radius() + 24
        && !(half && spot.y() > centre.y() + 10);
  }

  @Override
  public double[] alongX(double x) {
    return Outlines.line(at(x, 0), at(x, 1));
  }

  @Override
  public double[] alongY(double y) {
    return ring(Math.clamp(radial.share(y), 0, 1));
  }

  @Override
  public double[] closing(double[] path) {
    Spot centre = at(0, 0);
    return new double[] {centre.x(), centre.y()};
  }
}
