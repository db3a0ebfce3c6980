package org.vanatta.solver;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.vanatta.solver.results.CrossSection;
import org.vanatta.solver.results.PreparedGeometry;
import org.vanatta.solver.results.Solution;
import org.vanatta.solver.results.Solver;

/** Combined modes, the cache, and long work. */
class LargeArrayTest {
  private final SplittableRandom random = new SplittableRandom(7);

  private static Network lines(Geometry geometry, double length) {
    return new Network(
        List.of(), Reflectors.mates(geometry.ports().size(), TwoPort.line(length, 0, 73)));
  }

  private void assertWithinItsEstimate(Geometry geometry) {
    Network network = lines(geometry, random.nextDouble());
    Solution quick = Solver.solve(new Reflector(geometry, network));
    Solution exact = Solver.solve(new Reflector(geometry.withExact(true), network));
    assertTrue(quick.prepared().isApproximate());
    assertFalse(exact.prepared().isApproximate());
    List<Wave> waves = IntStream.range(0, 60).mapToObj(i -> Reflectors.randomWave(random)).toList();
    double peak = 0;
    double error = 0;
    List<CrossSection> found = quick.backscatter(waves);
    List<CrossSection> expected = exact.backscatter(waves);
    for (int i = 0; i < waves.size(); i++) {
      peak = Math.max(peak, expected.get(i).g());
      error = Math.max(error, expected.get(i).minus(found.get(i)).g());
    }
    double estimate = quick.prepared().approximationError();
    assertTrue(error / peak <= estimate, error / peak + " is above the estimate " + estimate);
    assertTrue(estimate <= 0.01);
    assertEquals(0, quick.response(waves.get(0)).budget().imbalance(), 1e-5);
  }

  @ParameterizedTest
  @CsvSource({
    "0.62, 0, 0, false",
    "0.62, 0.03, 0, true",
    "0.48, 0, 0, false",
    "0.7, 0.05, 0.8, false",
    "0.55, 0.02, 0.2, true"
  })
  void combinedModesStayWithinTheirEstimate(
      double spacing, double move, double tilt, boolean ground) {
    List<Wire> wires = Reflectors.square(7, spacing, move, tilt, random);
    assertWithinItsEstimate(Geometry.ofDipoles(wires, Model.FULL_WAVE).withGround(ground));
  }

  @Test
  void combinedModesServeLongLossyAndParasiticWiresWithPortsAnywhere() {
    List<Wire> wires = new ArrayList<>();
    List<Port> ports = new ArrayList<>();
    for (int i = 0; i < 30; i++) {
      Vec3 centre = new Vec3(0.3 * i, random.nextDouble(-0.2, 0.2), 0);
      Wire wire = new Wire(centre, Vec3.Y, random.nextDouble(0.3, 1.6), 1e-3);
      wires.add(wire.withImpedancePerLength(new Complex(30, 30)));
      if (i % 3 != 0) {
        ports.add(new Port(i, random.nextDouble(0.2, 0.8)));
      }
    }
    assertWithinItsEstimate(new Geometry(wires, ports, false, Model.FULL_WAVE, 0, false));
  }

  @Test
  void anEqualGeometryIsNotFilledAgain() {
    List<Wire> wires = Reflectors.square(5, 0.63, 0.01, 0, random);
    Solver.prepare(Geometry.ofDipoles(wires, Model.FULL_WAVE), Progress.NONE);
    // Only work that is really done looks for cancellation.
    assertEquals(
        275, Solver.prepare(Geometry.ofDipoles(wires, Model.FULL_WAVE), () -> true).modes());
  }

  @Test
  void workThatIsCancelledAtAnyPointCanBeTakenUpAgain() {
    Geometry geometry =
        Geometry.ofDipoles(Reflectors.square(7, 0.6, 0.02, 0, random), Model.FULL_WAVE);
    Reflector reflector = new Reflector(geometry, lines(geometry, 0.3));
    double expected = Reflectors.papers(reflector).worstCase().g();
    for (int patience : new int[] {0, 20, 70, 110}) {
      Solver.clearCache();
      AtomicInteger asked = new AtomicInteger();
      Progress impatient = () -> asked.getAndIncrement() >= patience;
      assertThrows(
          CancellationException.class,
          () -> Solver.solve(reflector, impatient).scan(Reflectors.PAPERS_SCAN).worstCase());
      assertEquals(expected, Reflectors.papers(reflector).worstCase().g(), 1e-9);
    }
  }

  @Test
  void threadsThatShareAGeometryGetTheAnswersOfOneThread() {
    Geometry geometry =
        Geometry.ofDipoles(Reflectors.square(4, 0.6, 0.02, 0, random), Model.FULL_WAVE);
    PreparedGeometry prepared = Solver.prepare(geometry, Progress.NONE);
    IntToDoubleFunction worst =
        i ->
            prepared
                .connect(lines(geometry, i / 40.0), Progress.NONE)
                .scan(Reflectors.PAPERS_SCAN)
                .worstCase()
                .g();
    assertArrayEquals(
        IntStream.range(0, 40).parallel().mapToDouble(worst).toArray(),
        IntStream.range(0, 40).mapToDouble(worst).toArray(),
        1e-12);
  }

  @Test
  void theIdealModelNeedsNoMatrixHoweverLargeTheArray() {
    List<Block> lines = Reflectors.mates(20_000, TwoPort.line(0.3, 0, Reflectors.RESISTANCE));
    Reflector reflector = Reflectors.tuned(Reflectors.row(20_000, 0.5), Model.PATENT, 0, lines);
    assertEquals(2.737, Reflectors.papers(reflector).backscatterMin() / 5000, 0.001);
  }
}
