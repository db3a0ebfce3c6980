package org.vanatta.charts.scene;

/**
 * Two straight axes.
 *
 * @param downwards whether y grows down the page, as in a matrix or a list
 * @param floor lower values of y are drawn at this one
 */
record Straight(Box box, Window window, boolean downwards, double floor) implements Projection {
  /** Graphics libraries keep coordinates in fixed point, and fail far off the page. */
  private static final double FAR = 1e6;

  static Straight square(Box box, Window window) {
    return new Straight(box, window.squaredIn(box), false, Double.NEGATIVE_INFINITY);
  }

  double pageX(double x) {
    return Math.clamp(box.left() + box.width() * window.x().share(x), -FAR, FAR);
  }

  double pageY(double y) {
    double share = window.y().share(Math.max(y, floor));
    return Math.clamp(box.top() + box.height() * (downwards ? share : 1 - share), -FAR, FAR);
  }

  @Override
  public Straight plane() {
    return this;
  }

  @Override
  public Spot toPage(double x, double y) {
    return new Spot(pageX(x), pageY(y));
  }

  @Override
  public Spot fromPage(Spot spot) {
    double share = (spot.y() - box.top()) / box.height();
    return new Spot(
        window.x().at((spot.x() - box.left()) / box.width()),
        window.y().at(downwards ? share : 1 - share));
  }

  @Override
  public boolean covers(Spot spot) {
    return box.grown(6).contains(spot.x(), spot.y());
  }

  @Override
  public double[] alongX(double x) {
    double place = Outlines.crisp(pageX(x));
    return new double[] {place, box.top(), place, box.bottom()};
  }

  @Override
  public double[] alongY(double y) {
    double place = Outlines.crisp(pageY(y));
    return new double[] {box.left(), place, box.right(), place};
  }

  @Override
  public double[] closing(double[] path) {
    return new double[] {path[path.length - 2], box.bottom(), path[0], box.bottom()};
  }
}
