package org.vanatta.figures;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.vanatta.figures.Subjects.alone;
import static org.vanatta.figures.Subjects.at;
import static org.vanatta.figures.Subjects.example;
import static org.vanatta.figures.Subjects.layer;
import static org.vanatta.figures.Subjects.with;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.vanatta.analysis.Snapshot;
import org.vanatta.charts.Curve;
import org.vanatta.charts.Mark;
import org.vanatta.charts.XyChart;
import org.vanatta.model.design.ModelKind;
import org.vanatta.model.design.PolarizationKind;
import org.vanatta.model.expression.Expression;
import org.vanatta.solver.Wave;

/** The expected values are those of Appel-Hansen's optimum of 1966, or follow from a formula. */
class BackscatterFigureTest {
  private static final double WAVELENGTH_DB = 20 * Math.log10(299_792_458 / 3.21e9);

  private final List<Shown> optimum = alone(example("four-dipole"));

  private XyChart figure(ReturnQuantity quantity) {
    return BackscatterFigure.of(optimum, quantity, Style.PLAIN);
  }

  @Test
  void aScanInSeveralPlanesSaysWhatItsCutLeavesOut() {
    List<Shown> shown =
        alone(
            Subjects.design(
                Subjects.DRIVEN_DIPOLE
                    + "<scan><directions theta='10' phi='0'/><directions theta='50' phi='130' psi='20'/></scan>"));
    String detail = BackscatterFigure.of(shown, ReturnQuantity.G, Style.PLAIN).caption().detail();
    assertTrue(
        detail.endsWith("φ = 130°, ψ = 20°: the worst cut, with 1 of the scan's 2 directions"),
        detail);
    ScanCut cut = ScanCut.of(shown.getFirst().result());
    assertEquals("incidence (off this cut, at φ = 0°)", cut.cursor(Subjects.THIRTY).name());
    assertEquals("incidence", cut.cursor(cut.at(30)).name());
  }

  @Test
  void oneDipoleIsInPhaseWithItselfWithoutRounding() {
    List<Shown> one = alone(example("four-dipole").with("count", Expression.of(1)));
    XyChart chart = BackscatterFigure.of(one, ReturnQuantity.DEVIATION, Style.PLAIN);
    assertEquals(0, layer(chart, Curve.class, "coupled").y().finite().max().orElseThrow());
  }

  @Test
  void theDotsAreThePublishedReturnsAndLieOnTheCurve() {
    double[] published = {3.671, 2.825, 3.156, 2.945, 3.653, 3.126, 2.820, 2.898, 3.222, 3.036};
    XyChart chart = figure(ReturnQuantity.G);
    for (int i = 0; i < published.length; i++) {
      assertEquals(published[i], at(chart, "scan angles", 10 * i), 0.01);
      assertEquals(published[i], at(chart, "coupled", 10 * i), 0.01);
    }
  }

  @Test
  void theDipBetweenTheScanAnglesIsMarked() {
    Mark worst = layer(figure(ReturnQuantity.G), Mark.class, "");
    assertEquals(65.1, worst.x(), 0.1);
    assertEquals(2.564, worst.y(), 0.001);
    assertEquals("worst 2.564 at 65.1°", worst.label());
  }

  @Test
  void theCurveOfALongRowIsRightBetweenItsScanAngles() {
    List<Shown> row = alone(example("four-dipole").with("count", Expression.of(120)));
    XyChart chart = BackscatterFigure.of(row, ReturnQuantity.G, Style.PLAIN);
    double solved = row.getFirst().response(Wave.linear(33.3, 0, 90)).backscatter().g();
    assertEquals(solved, at(chart, "coupled", 33.3), 1e-4 * solved);
  }

  @Test
  void eachQuantityHasItsValueAtThirtyDegrees() {
    assertEquals(5.99, at(figure(ReturnQuantity.DB_LAMBDA2), "coupled", 30), 0.01);
    assertEquals(5.99 + WAVELENGTH_DB, at(figure(ReturnQuantity.DBSM), "coupled", 30), 0.01);
    assertEquals(0.340, at(figure(ReturnQuantity.DEVIATION), "coupled", 30), 0.001);
    assertEquals(0.867, at(figure(ReturnQuantity.IN_PHASE), "coupled", 30), 0.001);
    assertEquals(0.86, at(figure(ReturnQuantity.POINTING), "coupled", 30), 0.01);
  }

  @Test
  void theRangeFollowsTheRadarEquation() {
    List<Shown> shown =
        alone(example("four-dipole", "<radar power='40' gain='10' sensitivity='-80'/>"));
    double fourthPowerDb =
        40 + 2 * 10 + 80 + 2 * WAVELENGTH_DB + 5.99 - 30 * Math.log10(4 * Math.PI);
    XyChart chart = BackscatterFigure.of(shown, ReturnQuantity.RANGE, Style.PLAIN);
    assertEquals(fourthPowerDb, 40 * Math.log10(at(chart, "coupled", 30)), 0.01);
  }

  @Test
  void aMatchedUncoupledRowSendsAsMuchToTheMirrorAsBack() {
    List<Shown> shown = alone(example("matched").withModel(ModelKind.UNCOUPLED));
    assertEquals(
        at(BackscatterFigure.of(shown, ReturnQuantity.DBSM, Style.PLAIN), "uncoupled", 20),
        at(BackscatterFigure.of(shown, ReturnQuantity.SPECULAR, Style.PLAIN), "uncoupled", 20),
        0.01);
  }

  @Test
  void aPlateOfOneSquareWavelengthHasFourPiAtBroadside() {
    XyChart chart =
        BackscatterFigure.of(
            alone(example("matched")), ReturnQuantity.DB_LAMBDA2, with(Style.Extra.PLATE));
    assertEquals(10 * Math.log10(4 * Math.PI), at(chart, "flat plate", 0), 1e-6);
  }

  @Test
  void parallelDipolesSplitACircularWaveEqually() {
    Snapshot circular =
        example("four-dipole").edited(it -> it.getScan().setPolarization(PolarizationKind.RHCP));
    XyChart chart =
        BackscatterFigure.of(
            alone(circular), ReturnQuantity.DB_LAMBDA2, with(Style.Extra.POLARISATIONS));
    assertEquals(5.99 - 3.01, at(chart, "coupled", 30), 0.01);
    assertEquals(5.99 - 6.02, at(chart, "co-polar", 30), 0.01);
    assertEquals(5.99 - 6.02, at(chart, "cross-polar", 30), 0.01);
  }

  @Test
  void reversingThePhaseOfAnIdealTagDoublesTheField() {
    List<Shown> tag = alone(example("modulated-tag").withModel(ModelKind.PATENT));
    assertEquals(
        at(BackscatterFigure.of(tag, ReturnQuantity.DBSM, Style.PLAIN), "patent", 20) + 6.02,
        at(BackscatterFigure.of(tag, ReturnQuantity.DIFFERENTIAL, Style.PLAIN), "patent", 20),
        0.01);
    assertFalse(ReturnQuantity.DIFFERENTIAL.appliesTo(optimum.getFirst().result()));
  }

  @Test
  void aShiftedBeamSquintsByTheRatioOfTheFrequencies() {
    Snapshot shifted =
        example("matched")
            .withModel(ModelKind.PATENT)
            .edited(it -> it.setFrequencyOffset(Expression.typed("0.05 * frequency")));
    XyChart chart =
        BackscatterFigure.of(alone(shifted), ReturnQuantity.SHIFTED_POINTING, Style.PLAIN);
    assertEquals(Math.toDegrees(Math.asin(0.5 / 1.05)) - 30, at(chart, "patent", 30), 0.01);
  }

  @Test
  void measuredPointsOnTheCutAreShownInTheUnitOfTheAxis() {
    Snapshot measured =
        example(
            "four-dipole",
            "<measurements name='range' axis='theta' unit='db-lambda2'>"
                + "<points>-20 1</points><points>20 4.5</points></measurements>"
                + "<measurements name='broken' axis='nothing'/>");
    XyChart chart = BackscatterFigure.of(alone(measured), ReturnQuantity.DBSM, Style.PLAIN);
    assertEquals(4.5 + WAVELENGTH_DB, at(chart, "range", 20), 1e-6);
    assertEquals(1, layer(chart, Curve.class, "range").x().size());
  }

  @Test
  void anExactNullIsCalledNoReturnAndStaysOnTheFloor() {
    Snapshot crossed = example("four-dipole").edited(it -> it.getScan().setPsi(Expression.of(0)));
    XyChart chart = BackscatterFigure.of(alone(crossed), ReturnQuantity.DBSM, Style.PLAIN);
    assertTrue(layer(chart, Mark.class, "").label().startsWith("no return"));
    assertFalse(chart.caption().detail().contains("300"), chart.caption().detail());
  }

  @Test
  void convergenceComparesTwiceTheSegments() {
    XyChart chart = ConvergenceFigure.of(alone(example("four-dipole").withModes(11)));
    double coarse = at(chart, "full-wave, 11 modes", 0);
    double fine = at(chart, "full-wave, 23 modes", 0);
    assertNotEquals(coarse, fine);
    assertEquals(fine, coarse, 0.05 * fine);
    assertEquals(3.671, at(chart, "coupled", 0), 0.01);
  }
}
