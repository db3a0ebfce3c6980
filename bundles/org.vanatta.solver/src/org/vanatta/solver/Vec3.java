package org.vanatta.solver;

/** A point or a direction in space. */
public record Vec3(double x, double y, double z) {
  public static final Vec3 ZERO = new Vec3(0, 0, 0);
  public static final Vec3 X = new Vec3(1, 0, 0);
  public static final Vec3 Y = new Vec3(0, 1, 0);
  public static final Vec3 Z = new Vec3(0, 0, 1);

  public Vec3 plus(Vec3 other) {
    return new Vec3(x + other.x, y + other.y, z + other.z);
  }

  public Vec3 minus(Vec3 other) {
    return new Vec3(x - other.x, y - other.y, z - other.z);
  }

  public Vec3 times(double factor) {
    return new Vec3(x * factor, y * factor, z * factor);
  }

  public double dot(Vec3 other) {
    return x * other.x + y * other.y + z * other.z;
  }

  public Vec3 cross(Vec3 other) {
    return new Vec3(
        y * other.z - z * other.y, z * other.x - x * other.z, x * other.y - y * other.x);
  }

  public double norm() {
    return Math.sqrt(dot(this));
  }

  /** This direction with length 1; the zero vector stays as it is. */
  public Vec3 unit() {
    double norm = norm();
    return norm == 0 || norm == 1 ? this : new Vec3(x / norm, y / norm, z / norm);
  }

  /** Turned about an axis through the origin, by the right-hand rule (Rodrigues' formula). */
  public Vec3 rotated(Vec3 axis, double degrees) {
    Vec3 n = axis.unit();
    Complex turn = Complex.ofDegrees(degrees);
    return times(turn.re())
        .plus(n.cross(this).times(turn.im()))
        .plus(n.times(n.dot(this) * (1 - turn.re())));
  }

  public boolean isFinite() {
    return Double.isFinite(x) && Double.isFinite(y) && Double.isFinite(z);
  }
}
