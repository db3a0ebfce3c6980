package org.vanatta.charts.scene;

/** A rectangle on the page, in points, with y running down. */
public record Box(double left, double top, double width, double height) {
  public double right() {
    return left + width;
  }

  public double bottom() {
    return top + height;
  }

  public double middleX() {
    return left + width / 2;
  }

  public double middleY() {
    return top + height / 2;
  }

  public boolean contains(double x, double y) {
    return x >= left && x <= right() && y >= top && y <= bottom();
  }

  boolean overlaps(Box other) {
    return left < other.right()
        && other.left < right()
        && top < other.bottom()
        && other.top < bottom();
  }

  /** What is left inside these margins: never less than one point each way. */
  Box inset(double atLeft, double atTop, double atRight, double atBottom) {
    return new Box(
        left + atLeft,
        top + atTop,
        Math.max(1, width - atLeft - atRight),
        Math.max(1, height - atTop - atBottom));
  }

  Box grown(double margin) {
    return inset(-margin, -margin, -margin, -margin);
  }

  double[] outline() {
    return new double[] {left, top, right(), top, right(), bottom(), left, bottom(), left, top};
  }
}
