package org.vanatta.charts.scene;

import java.util.Arrays;
import org.vanatta.charts.Cells;

/** A level in every direction as a shaded solid, drawn with a depth buffer. */
final class Solid {
  private final Cells cells;
  private final Shading shading;
  private final Camera camera;
  private final int width;
  private final int height;
  private final double[] xs;
  private final double[] ys;
  private final double[] depths;
  private final double[] shares;
  private final int[] pixels;
  private final int[] nearestVertex;
  private final float[] nearestDepth;

  Solid(Cells cells, Shading shading, Camera camera, double density) {
    this.cells = cells;
    this.shading = shading;
    this.camera = camera;
    Box box = camera.plane().box();
    width = (int) Math.ceil(box.width() * density);
    height = (int) Math.ceil(box.height() * density);
    int count = cells.values().size();
    xs = new double[count];
    ys = new double[count];
    depths = new double[count];
    shares = new double[count];
    pixels = new int[width * height];
    nearestVertex = new int[pixels.length];
    nearestDepth = new float[pixels.length];
    Arrays.fill(nearestVertex, -1);
    Arrays.fill(nearestDepth, Float.NEGATIVE_INFINITY);
    project();
    rasterise();
  }

  Shape.Raster raster() {
    return new Shape.Raster(camera.plane().box(), width, height, pixels);
  }

  /** The index of the value that shows at a place, or -1. */
  int indexAt(Spot spot) {
    Box box = camera.plane().box();
    int x = (int) Math.floor((spot.x() - box.left()) / box.width() * width);
    int y = (int) Math.floor((spot.y() - box.top()) / box.height() * height);
    return x < 0 || y < 0 || x >= width || y >= height ? -1 : nearestVertex[y * width + x];
  }

  /** How far the solid reaches in a direction, from 0 to 1. */
  double reach(double theta, double phi) {
    double azimuth = theta < 0 ? phi + 180 : phi;
    int column = cells.x().nearest(azimuth - 360 * Math.floor(azimuth / 360));
    int row = cells.y().nearest(Math.abs(theta));
    return column < 0 || row < 0 ? 0 : shares[row * cells.x().size() + column];
  }

  private void project() {
    Box box = camera.plane().box();
    int columns = cells.x().size();
    for (int i = 0; i < shares.length; i++) {
      double value = cells.values().get(i);
      shares[i] = Double.isFinite(value) ? Math.clamp(shading.span().share(value), 0, 1) : 0;
      Camera.Seen seen =
          camera.see(cells.y().get(i / columns), cells.x().get(i % columns), shares[i]);
      xs[i] = (seen.spot().x() - box.left()) / box.width() * width;
      ys[i] = (seen.spot().y() - box.top()) / box.height() * height;
      depths[i] = seen.depth() * width / camera.plane().window().x().length();
    }
  }

  private void rasterise() {
    int columns = cells.x().size();
    double[] light = new double[shares.length];
    Arrays.setAll(light, this::light);
    for (int row = 0; row + 1 < cells.y().size(); row++) {
      for (int column = 0; column + 1 < columns; column++) {
        int corner = row * columns + column;
        triangle(corner, corner + 1, corner + columns, light);
        triangle(corner + 1, corner + columns + 1, corner + columns, light);
      }
    }
  }

  /** Lambert's law for a lamp above the reader's left shoulder, with the normal from neighbours. */
  private double light(int vertex) {
    int columns = cells.x().size();
    int left = vertex % columns == 0 ? vertex : vertex - 1;
    int right = vertex % columns == columns - 1 ? vertex : vertex + 1;
    int above = vertex < columns ? vertex : vertex - columns;
    int below = vertex + columns >= shares.length ? vertex : vertex + columns;
    double ux = xs[right] - xs[left];
    double uy = ys[right] - ys[left];
    double uz = depths[right] - depths[left];
    double vx = xs[below] - xs[above];
    double vy = ys[below] - ys[above];
    double vz = depths[below] - depths[above];
    double nx = uy * vz - uz * vy;
    double ny = uz * vx - ux * vz;
    double nz = ux * vy - uy * vx;
    double length = Math.sqrt(nx * nx + ny * ny + nz * nz);
    return length < 1e-9
        ? 0.85
        : 0.58 + 0.42 * Math.abs(-0.35 * nx - 0.45 * ny + 0.82 * nz) / length;
  }

  private void triangle(int a, int b, int c, double[] light) {
    double area = (xs[b] - xs[a]) * (ys[c] - ys[a]) - (xs[c] - xs[a]) * (ys[b] - ys[a]);
    if (Math.abs(area) < 1e-9) {
      return;
    }
    int left = Math.max(0, (int) Math.ceil(Math.min(xs[a], Math.min(xs[b], xs[c]))));
    int right = Math.min(width - 1, (int) Math.max(xs[a], Math.max(xs[b], xs[c])));
    int top = Math.max(0, (int) Math.ceil(Math.min(ys[a], Math.min(ys[b], ys[c]))));
    int bottom = Math.min(height - 1, (int) Math.max(ys[a], Math.max(ys[b], ys[c])));
    for (int y = top; y <= bottom; y++) {
      for (int x = left; x <= right; x++) {
        double wa = ((xs[b] - x) * (ys[c] - y) - (xs[c] - x) * (ys[b] - y)) / area;
        double wb = ((xs[c] - x) * (ys[a] - y) - (xs[a] - x) * (ys[c] - y)) / area;
        double wc = 1 - wa - wb;
        int pixel = y * width + x;
        float depth = (float) (wa * depths[a] + wb * depths[b] + wc * depths[c]);
        if (wa >= -1e-9 && wb >= -1e-9 && wc >= -1e-9 && depth > nearestDepth[pixel]) {
          nearestDepth[pixel] = depth;
          nearestVertex[pixel] = wa >= wb && wa >= wc ? a : wb >= wc ? b : c;
          int shade = shading.shade(wa * shares[a] + wb * shares[b] + wc * shares[c]);
          pixels[pixel] = dimmed(shade, wa * light[a] + wb * light[b] + wc * light[c]);
        }
      }
    }
  }

  private static int dimmed(int argb, double light) {
    int level = (int) (256 * Math.min(1, light));
    return 0xFF000000
        | (argb & 0xFF00FF) * level >>> 8 & 0xFF00FF
        | (argb & 0xFF00) * level >>> 8 & 0xFF00;
  }
}
