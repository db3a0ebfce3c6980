package org.vanatta.solver;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.vanatta.solver.Reflectors.at;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.vanatta.solver.results.Convergence;
import org.vanatta.solver.results.CrossSection;
import org.vanatta.solver.results.ReferenceTargets;
import org.vanatta.solver.results.Response;
import org.vanatta.solver.results.ScanResult;
import org.vanatta.solver.results.Solution;
import org.vanatta.solver.results.Solver;

/** The figures of a scan, against the plain way of finding them. */
class ScanTest {
  private final SplittableRandom random = new SplittableRandom(1968);

  private Solution randomSolution(Model model) {
    return Solver.solve(
        new Reflector(
            Reflectors.randomGeometry(random, model), Reflectors.randomNetwork(random, 0)));
  }

  /** No finely sampled angle is worse, and the angle that is named really has that return. */
  private static void assertWorstCase(Solution solution, Wave from, Wave to) {
    List<Wave> fine = new ArrayList<>();
    for (int i = 0; i <= 3000; i++) {
      double theta = from.theta() + (to.theta() - from.theta()) * i / 3000;
      fine.add(
          new Wave(theta, from.phi() + (to.phi() - from.phi()) * i / 3000, from.polarization()));
    }
    ScanResult.WorstCase worst = solution.scan(List.of(from, to)).worstCase();
    assertTrue(worst.g() <= solution.scan(fine).backscatterMin() + 1e-4, "a dip was missed");
    assertEquals(solution.response(worst.wave()).backscatter().g(), worst.g(), 1e-4);
  }

  @Test
  void theWorstCaseIsFoundInAnyCutOfAnyReflector() {
    for (int trial = 0; trial < 24; trial++) {
      Solution solution = randomSolution(Model.values()[trial % 4]);
      Wave wave = Reflectors.randomWave(random);
      assertWorstCase(solution, wave, wave.atTheta(random.nextDouble(-85, 85)));
      assertWorstCase(
          solution, wave, new Wave(wave.theta(), wave.phi() + 300, wave.polarization()));
    }
  }

  @Test
  void theWorstCaseIsFoundAmongTheNarrowDipsOfWideArrays() {
    for (int trial = 0; trial < 40; trial++) {
      double spacing = Math.pow(10, random.nextDouble(-0.8, 1.6));
      Reflector reflector =
          Reflectors.four(
              Model.COUPLED, random.nextDouble(), spacing, random.nextDouble(-99, 99), 70);
      assertWorstCase(Solver.solve(reflector), at(trial % 2 == 0 ? 0 : -90), at(90));
    }
  }

  /** Decks often hang a line on such a stub. Its fringes are countless and hardly differ. */
  @Test
  void aTinyWireFarAwayLeavesTheFiguresOfADipole() {
    Wire dipole = Reflectors.halfWave(0);
    Wire stub = new Wire(new Vec3(0, 0, 1500), Vec3.Y, 0.01, 1e-4);
    ScanResult[] scans = new ScanResult[2];
    for (List<Wire> wires : List.of(List.of(dipole), List.of(dipole, stub))) {
      Geometry geometry = Geometry.ofDipoles(wires, Model.COUPLED);
      scans[wires.size() - 1] = Reflectors.papers(new Reflector(geometry, Network.SHORTED));
    }
    assertEquals(scans[0].worstCase().g(), scans[1].worstCase().g(), 1e-4);
    assertEquals(0, scans[1].ripple(), 1e-3);
    assertEquals(90, scans[1].width(3), 1e-9);
  }

  @Test
  void theInterpolatedReturnIsTheSolvedOne() {
    for (int trial = 0; trial < 10; trial++) {
      Geometry geometry = Reflectors.randomGeometry(random, Model.FULL_WAVE);
      Solution solution =
          Solver.solve(new Reflector(geometry, Reflectors.randomNetwork(random, 0.5)));
      Wave any = Reflectors.randomWave(random);
      ScanResult scan = solution.scan(List.of(any.atTheta(-70), any.atTheta(80)));
      List<Wave> waves = List.of(any.atTheta(80), any.atTheta(random.nextDouble(-70, 80)));
      List<CrossSection> read = scan.interpolated(waves).orElseThrow();
      for (int i = 0; i < waves.size(); i++) {
        assertEquals(0, solution.response(waves.get(i)).backscatter().minus(read.get(i)).g(), 1e-4);
      }
      assertEquals(Optional.empty(), scan.interpolated(List.of(any.atTheta(81))));
      Wave aside = new Wave(10, any.phi() + 1, any.polarization());
      assertEquals(Optional.empty(), scan.interpolated(List.of(aside)));
    }
  }

  @Test
  void atTheEdgeOfAFlatArrayTheMaximumInFrontIsTheNearest() {
    for (int trial = 0; trial < 20; trial++) {
      Solution solution =
          Solver.solve(
              Reflectors.four(Model.COUPLED, random.nextDouble(), random.nextDouble(1, 2), 0, 73));
      for (int sign : new int[] {-1, 1}) {
        Wave edge = Reflectors.at(90 * sign);
        double offset = solution.response(edge).radiation().pointingOffset(edge);
        assertTrue(sign * offset <= 1e-2, "the offset is " + offset);
      }
    }
  }

  @Test
  void aScanThatPassesBeneathTheGroundHasNoReturnThere() {
    Wire upright = new Wire(new Vec3(0, 0, 0.3), Vec3.Z, 0.5, 1e-3);
    Geometry geometry = Geometry.ofDipoles(List.of(upright), Model.COUPLED).withGround(true);
    Solution solution = Solver.solve(new Reflector(geometry, Network.SHORTED));
    Wave horizon = Wave.linear(90, 0, 0);
    ScanResult scan = solution.scan(List.of(horizon.atTheta(60), horizon.atTheta(120)));
    assertEquals(0, scan.worstCase().g());
    assertEquals(120, scan.worstCase().wave().theta());
    assertEquals(25, solution.response(horizon.atTheta(65)).pointingError(), 0.01);
  }

  /** A half-wave dipole's pattern is 78.08° wide at half power, and the return is its square. */
  @Test
  void theWidthOfOneDipolesReturnIsThatOfItsPattern() {
    Solution one =
        Solver.solve(Reflectors.tuned(Reflectors.row(1, 1), Model.COUPLED, 0, List.of()));
    ScanResult scan = one.scan(List.of(Wave.linear(-80, 90, 0), Wave.linear(80, 90, 0)));
    assertEquals(78.08, scan.width(20 * Math.log10(2)), 0.01);
    double edge =
        Math.cos(Math.PI / 2 * Math.sin(Math.toRadians(80))) / Math.cos(Math.toRadians(80));
    assertEquals(-40 * Math.log10(edge), scan.ripple(), 1e-3);
    assertEquals(0, one.response(at(30)).pointingError(), "a flat pattern points nowhere else");
  }

  @Test
  void batchesAndMapsGiveWhatSingleWavesGive() {
    Solution solution = randomSolution(Model.FULL_WAVE);
    List<Wave> waves = new ArrayList<>();
    for (int i = 0; i < 1100; i++) {
      waves.add(Reflectors.randomWave(random));
    }
    ScanResult scan = solution.scan(waves);
    double[][] map = solution.bistatic(waves, waves);
    for (int i = 0; i < waves.size(); i += 157) {
      Response single = solution.response(waves.get(i));
      Wave mirror = waves.get(i).specular();
      assertEquals(single.backscatter().total(), scan.returns().get(i).total(), 1e-9);
      assertEquals(single.currentPlane().deviation(), scan.deviations()[i], 1e-9);
      assertEquals(single.currentPlane().inPhaseRatio(), scan.inPhaseRatios()[i], 1e-9);
      assertEquals(single.currentPlane(mirror).deviation(), scan.specularDeviations()[i], 1e-9);
      assertEquals(
          single.radiation().crossSection(mirror).g(), scan.specularReturns().get(i).g(), 1e-9);
      assertEquals(single.pointingError(), scan.pointingErrors()[i], 1e-3);
      assertEquals(
          single.radiation().crossSection(waves.get(1099 - i)).total(), map[i][1099 - i], 1e-9);
    }
  }

  @Test
  void aWaveThatTheDipolesCannotSeeGivesZerosAndNoNaN() {
    ScanResult scan =
        Solver.solve(Reflectors.four(Model.FULL_WAVE, 0.3, 0.6, 0, 73))
            .scan(List.of(Wave.linear(0, 0, 0), Wave.linear(50, 0, 0)));
    assertEquals(0, scan.backscatterMax());
    assertEquals(0, scan.worstCase().g());
    assertEquals(0, scan.deviation());
    assertEquals(0, scan.width(3));
    assertEquals(0, scan.ripple());
    assertEquals(0, scan.returnOverSpecular());
    assertEquals(0, scan.pointingErrors()[1]);
    assertEquals(-300, scan.returns().get(0).dbLambda2());
  }

  @Test
  void theConvergenceCheckComparesWithTwiceTheSegments() {
    Reflector tuned = Reflectors.four(Model.FULL_WAVE, 0.3, 0.6, 0, 73);
    Reflector coarse = new Reflector(tuned.geometry().withModes(3), tuned.network());
    Reflector fine = new Reflector(tuned.geometry().withModes(7), tuned.network());
    Convergence check = Convergence.check(coarse, List.of(at(20)), Progress.NONE);
    double before = Solver.solve(coarse).response(at(20)).backscatter().g();
    double after = Solver.solve(fine).response(at(20)).backscatter().g();
    assertEquals(7, check.refinedModes());
    assertEquals(Math.abs(after - before) / Math.max(before, after), check.change(), 1e-9);
  }

  @Test
  void theReferenceTargetsHaveTheirTextbookPeaksAndWidths() {
    assertEquals(4 * Math.PI * 4, ReferenceTargets.plate(2, 4, 0), 1e-9);
    assertEquals(0, ReferenceTargets.plate(2, 4, Math.toDegrees(Math.asin(1 / 8.0))), 1e-9);
    assertEquals(4 * Math.PI * 16 / 3, ReferenceTargets.corner(2, 0), 1e-9);
    double half = ReferenceTargets.cornerPeak(2) / 2;
    assertTrue(
        ReferenceTargets.corner(2, 19) > half && ReferenceTargets.corner(2, 21) < half,
        "about 40° wide");
    assertEquals(0, ReferenceTargets.corner(2, 45));
  }
}
