package org.vanatta.charts.scene;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.awt.geom.Line2D;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class PolylineTest {
  @Test
  void aStraightRunKeepsItsEndsAndASpikeItsTip() {
    assertArrayEquals(
        new double[] {0, 0, 3, 3}, Polyline.simplified(new double[] {0, 0, 1, 1, 2, 2, 3, 3}, 0.1));
    assertArrayEquals(
        new double[] {0, 0, 0, 9, 0, 1},
        Polyline.simplified(new double[] {0, 0, 0, 4, 0, 9, 0, 1}, 0.1));
  }

  @Test
  void noPointStraysFurtherThanTheTolerance() {
    Random random = new Random(1966);
    for (int trial = 0; trial < 200; trial++) {
      double[] path = new double[400];
      double heading = 0;
      for (int i = 2; i < path.length; i += 2) {
        heading += random.nextInt(30) == 0 ? random.nextDouble(7) : random.nextDouble(-0.05, 0.05);
        double step = random.nextInt(20) == 0 ? 0 : random.nextDouble(2);
        path[i] = path[i - 2] + step * Math.cos(heading);
        path[i + 1] = path[i - 1] + step * Math.sin(heading);
      }
      double[] kept = Polyline.simplified(path, 0.1);
      assertTrue(kept.length < path.length / 2, "most points are left out");
      for (int i = 0; i < path.length; i += 2) {
        assertTrue(distance(kept, path[i], path[i + 1]) <= 0.1 + 1e-9, "trial " + trial);
      }
    }
  }

  private static double distance(double[] path, double x, double y) {
    return IntStream.range(1, path.length / 2)
        .map(i -> 2 * i)
        .mapToDouble(i -> Line2D.ptSegDist(path[i - 2], path[i - 1], path[i], path[i + 1], x, y))
        .min()
        .orElseThrow();
  }
}
