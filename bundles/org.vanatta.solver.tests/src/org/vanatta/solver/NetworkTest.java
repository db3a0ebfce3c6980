package org.vanatta.solver;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.vanatta.solver.Phasors.assertClose;
import static org.vanatta.solver.Reflectors.RESISTANCE;
import static org.vanatta.solver.Reflectors.at;
import static org.vanatta.solver.Reflectors.mates;
import static org.vanatta.solver.Reflectors.papers;
import static org.vanatta.solver.Reflectors.row;
import static org.vanatta.solver.Reflectors.tuned;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.vanatta.solver.results.DrivenResponse;
import org.vanatta.solver.results.PowerBudget;
import org.vanatta.solver.results.ShiftedReturn;
import org.vanatta.solver.results.Solution;
import org.vanatta.solver.results.Solver;

/** Lines, loads, amplifiers, mixers and sources. */
class NetworkTest {
  private static final Complex DIPOLE = new Complex(73.079, 42.515);

  private static Solution solved(Model model, int count, List<Block> blocks) {
    return Solver.solve(tuned(row(count, 0.6), model, 0, blocks));
  }

  private static double idealReturn(TwoPort line) {
    return solved(Model.PATENT, 4, mates(4, line)).response(at(20)).backscatter().dbLambda2();
  }

  @Test
  void lossAndGainChangeTheIdealReturnDecibelForDecibel() {
    TwoPort line = TwoPort.line(0.3, 0, RESISTANCE);
    assertEquals(-3, idealReturn(TwoPort.line(0.3, 3, RESISTANCE)) - idealReturn(line), 1e-6);
    assertEquals(
        10,
        idealReturn(line.then(TwoPort.amplifier(10, true, RESISTANCE))) - idealReturn(line),
        1e-6);
  }

  @Test
  void aLineMeasuredAgainstOtherImpedancesIsTheSameLine() {
    TwoPort line = TwoPort.line(0.37, 1.2, 93);
    assertArrayEquals(
        papers(tuned(row(4, 0.6), Model.COUPLED, 0, mates(4, line))).backscatter(),
        papers(tuned(row(4, 0.6), Model.COUPLED, 0, mates(4, line.renormalised(50, 75))))
            .backscatter(),
        1e-9);
  }

  @ParameterizedTest
  @ValueSource(doubles = {0, 0.17, 0.25, 0.5, 1})
  void twoLinesInParallelAreOneOfHalfTheImpedance(double length) {
    List<Block> doubled = mates(4, TwoPort.line(length, 0, 120));
    doubled.addAll(mates(4, TwoPort.line(length, 0, 120)));
    for (Model model : Model.values()) {
      assertArrayEquals(
          papers(tuned(row(4, 0.6), model, 0, mates(4, TwoPort.line(length, 0, 60)))).backscatter(),
          papers(tuned(row(4, 0.6), model, 0, doubled)).backscatter(),
          1e-8);
    }
  }

  @Test
  void aLineWithBothEndsOnOnePortIsTwoOpenStubsOfHalfItsLength() {
    Block loop = new Block.Link(0, 0, TwoPort.line(0.3, 1, 100));
    Block stub = Block.Termination.stub(0, 0.15, 0.5, 50, true);
    assertClose(
        solved(Model.COUPLED, 1, List.of(stub)).response(at(0)).currents().get(0),
        solved(Model.COUPLED, 1, List.of(loop)).response(at(0)).currents().get(0),
        1e-9);
  }

  @ParameterizedTest
  @EnumSource(names = {"COUPLED", "FULL_WAVE"})
  void theBudgetClosesWithLossAndGainEverywhere(Model model) {
    SplittableRandom random = new SplittableRandom(6);
    for (int trial = 0; trial < 8; trial++) {
      Geometry bare = Reflectors.randomGeometry(random, model);
      List<Wire> wires =
          bare.wires().stream().map(w -> w.withImpedancePerLength(new Complex(20, 20))).toList();
      Geometry geometry = new Geometry(wires, bare.ports(), bare.ground(), model, 0, false);
      Network lossy = Reflectors.randomNetwork(random, 1.5);
      List<Block> blocks = new ArrayList<>(lossy.blocks());
      blocks.add(
          new Block.Link(
              2,
              3,
              List.of(
                  TwoPort.line(0.2, 1, 50),
                  TwoPort.amplifier(6, true, 75),
                  TwoPort.series(new Complex(5, 9), 60))));
      List<Source> sources = List.of(new Source(0, Complex.ONE), new Source(3, Complex.J));
      Solution solution =
          Solver.solve(new Reflector(geometry, new Network(lossy.series(), blocks, sources)));
      PowerBudget lit = solution.response(Reflectors.randomWave(random)).budget();
      for (PowerBudget budget : List.of(lit, solution.driven().budget())) {
        assertEquals(0, budget.imbalance(), 1e-5);
        assertTrue(budget.wireLoss() > 0 && budget.lineLoss() > 0 && budget.loadLoss() > 0);
        assertTrue(budget.added() > 0);
      }
    }
  }

  @Test
  void aMatchedDipoleScattersAsMuchAsItsLoadTakes() {
    Block load = Block.Termination.load(0, Complex.of(RESISTANCE), 50);
    PowerBudget budget = solved(Model.COUPLED, 1, List.of(load)).response(at(0)).budget();
    double available = 1 / (Math.PI * Math.PI) / (8 * RESISTANCE);
    assertEquals(available, budget.loadLoss(), 1e-5 * available);
    assertEquals(available, budget.scattered(), 1e-5 * available);
  }

  /** Each end reflects Γ = (R − 50)/(R + 50), so the pair oscillates once the gain is 1/Γ. */
  @Test
  void theLoopGainIsOneWhereAnAmplifiedPairBeginsToOscillate() {
    double threshold = 20 * Math.log10((RESISTANCE + 50) / (RESISTANCE - 50));
    Solution edge = solved(Model.UNCOUPLED, 2, mates(2, TwoPort.amplifier(threshold, true, 50)));
    assertEquals(1, edge.loopGain(), 1e-5);
    assertTrue(edge.response(at(0)).backscatter().g() > 1e4, "the currents run away");
    assertEquals(
        0, solved(Model.UNCOUPLED, 2, mates(2, TwoPort.amplifier(40, false, 50))).loopGain(), 1e-9);
    assertEquals(
        0,
        solved(Model.UNCOUPLED, 2, mates(2, TwoPort.amplifier(10, true, RESISTANCE))).loopGain(),
        1e-5);
  }

  /** Two dipoles half a wavelength apart have an even and an odd mode, with Z₁₁ ± Z₁₂. */
  @Test
  void theLoopGainOfACoupledPairIsThatOfItsWorseMode() {
    Complex even = new Complex(RESISTANCE - 12.523, -29.908);
    Complex odd = new Complex(RESISTANCE + 12.523, 29.908);
    double worse =
        Math.max(
            even.minus(50).abs() / even.plus(50).abs(), odd.minus(50).abs() / odd.plus(50).abs());
    Reflector pair =
        tuned(row(2, 0.5), Model.COUPLED, 0, mates(2, TwoPort.amplifier(20, true, 50)));
    assertEquals(10 * worse, Solver.solve(pair).loopGain(), 1e-3);
  }

  @Test
  void aNegativeResistanceOscillatesWhenItCancelsTheRadiation() {
    Block load = Block.Termination.load(0, Complex.of(-RESISTANCE), 50);
    assertEquals(1, solved(Model.COUPLED, 1, List.of(load)).loopGain(), 1e-5);
    Geometry one = Geometry.ofDipoles(row(1, 1), Model.COUPLED);
    Network series = new Network(List.of(DIPOLE.negate()), List.of());
    assertEquals(1, Solver.solve(new Reflector(one, series)).loopGain(), 1e-5);
  }

  @Test
  void reversingTheLinesPhaseDoublesTheDifferentialField() {
    TwoPort line = TwoPort.line(0.3, 0, RESISTANCE);
    Solution straight = solved(Model.UNCOUPLED, 4, mates(4, line));
    Solution crossed = solved(Model.UNCOUPLED, 4, mates(4, line.crossed()));
    straight
        .differential(crossed, Reflectors.PAPERS_SCAN)
        .forEach(difference -> assertEquals(2 * 2.737, difference.g(), 0.002));
  }

  private static Solution mixing(double ratio) {
    List<Block> mixers = new ArrayList<>();
    for (int i = 0; i < 4; i++) {
      mixers.add(new Block.Mixer(i, 7 - i, TwoPort.line(0.3, 0, RESISTANCE)));
    }
    return Solver.solve(tuned(row(8, 0.5 * ratio), Model.UNCOUPLED, 0, mixers));
  }

  /** The phase slope k sin θ is kept, so sin θ′ = sin θ · f/(f + Δf). */
  @Test
  void aShiftedReturnPointsOffByTheRatioOfTheFrequencies() {
    ShiftedReturn same = mixing(1).shiftedReturns(mixing(1), 1, List.of(at(40))).get(0);
    assertEquals(2 * 2.737, same.crossSection().g(), 0.002);
    assertEquals(0, same.pointingOffset(), 1e-3);
    ShiftedReturn shifted = mixing(1).shiftedReturns(mixing(1.1), 1.1, List.of(at(40))).get(0);
    double expected = Math.toDegrees(Math.asin(Math.sin(Math.toRadians(40)) / 1.1)) - 40;
    assertEquals(expected, shifted.pointingOffset(), 1e-3);
  }

  private static DrivenResponse driven(List<Block> blocks) {
    Network network = new Network(List.of(), blocks, List.of(new Source(0, new Complex(2, 1))));
    return Solver.solve(new Reflector(Geometry.ofDipoles(row(2, 1), Model.UNCOUPLED), network))
        .driven();
  }

  @Test
  void aSourceSeesItsDipoleInParallelWithItsLines() {
    DrivenResponse alone = driven(List.of());
    assertClose(DIPOLE, alone.feeds().get(0).impedance(), 1e-5);
    assertEquals(1.641, alone.gain(alone.radiation().crossSection(at(0)).total()), 0.001);
    Complex transformed = Complex.of(100 * 100).dividedBy(DIPOLE);
    assertClose(
        DIPOLE.reciprocal().plus(transformed.reciprocal()).reciprocal(),
        driven(mates(2, TwoPort.line(0.25, 0, 100))).feeds().get(0).impedance(),
        1e-5);
    assertClose(
        DIPOLE.times(0.5),
        driven(mates(2, TwoPort.line(0.5, 0, 100))).feeds().get(0).impedance(),
        1e-5);
  }
}
