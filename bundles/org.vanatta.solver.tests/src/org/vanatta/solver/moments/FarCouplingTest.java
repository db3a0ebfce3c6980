package org.vanatta.solver.moments;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Objects;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.vanatta.solver.Geometry;
import org.vanatta.solver.Model;
import org.vanatta.solver.Progress;
import org.vanatta.solver.Vec3;
import org.vanatta.solver.Wire;

class FarCouplingTest {
  private final SplittableRandom random = new SplittableRandom(1968);

  private Vec3 direction() {
    Vec3 any = new Vec3(random.nextGaussian(), random.nextGaussian(), random.nextGaussian());
    return any.times(1 / any.norm());
  }

  private Basis combined(double length) {
    Wire wire = new Wire(Vec3.ZERO, Vec3.Z, length, length / 2000);
    List<Double> ports = List.of(random.nextDouble(0.2, 0.8));
    ElementKey key = ElementKey.of(wire, ports, Model.FULL_WAVE, Geometry.AUTOMATIC, 1);
    return CombinedModes.of(Element.of(key, Progress.NONE), 0, Progress.NONE).basis();
  }

  @Test
  void pointsGiveTheImpedancesOfTheWiresFromTheLeastDistanceOn() {
    for (int trial = 0; trial < 200; trial++) {
      Basis first = combined(random.nextDouble(0.05, trial % 4 == 0 ? 2.2 : 0.7));
      Basis second = combined(random.nextDouble(0.05, 0.7));
      PointSources from = Objects.requireNonNull(first.points());
      PointSources to = Objects.requireNonNull(second.points());
      double distance = Math.max(from.span(), to.span()) * (trial % 2 == 0 ? 2 : 9);
      assertTrue(from.isFarFrom(to, distance));
      Vec3 axis1 = direction();
      Vec3 axis2 = direction();
      Vec3 offset = (trial % 3 == 0 ? axis1 : direction()).times(distance);
      double[] plain = new double[2 * first.size() * second.size()];
      double[] quick = plain.clone();
      new Coupling().skew(first, axis1, second, axis2, offset, plain);
      new FarCoupling().between(from, axis1, to, axis2, offset, quick);
      double largest = 0;
      for (double part : plain) {
        largest = Math.max(largest, Math.abs(part));
      }
      for (int i = 0; i < plain.length; i++) {
        assertEquals(plain[i], quick[i], 1e-4 * largest, "trial " + trial);
      }
    }
  }

  @Test
  void aLongWireKeepsThePlainCoupling() {
    assertNull(combined(3).points());
  }
}
