package org.vanatta.figures;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.vanatta.figures.Subjects.THIRTY;
import static org.vanatta.figures.Subjects.alone;
import static org.vanatta.figures.Subjects.at;
import static org.vanatta.figures.Subjects.example;
import static org.vanatta.figures.Subjects.layer;
import static org.vanatta.figures.Subjects.with;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.vanatta.analysis.Result;
import org.vanatta.charts.Cells;
import org.vanatta.charts.Cursor;
import org.vanatta.charts.Ink;
import org.vanatta.charts.PolarChart;
import org.vanatta.charts.Rule;
import org.vanatta.charts.XyChart;
import org.vanatta.model.expression.Expression;
import org.vanatta.solver.Wave;

class PatternFigureTest {
  /** The return of the 1966 optimum at 30°: 5.99 dB over λ², at 3.21 GHz. */
  private static final double RETURN_DBSM = 5.99 + 20 * Math.log10(299_792_458 / 3.21e9);

  private final List<Shown> optimum = alone(example("four-dipole"));

  @Test
  void thePatternPassesThroughTheReturnAndMarksTheMirror() {
    PolarChart chart =
        PatternFigure.reradiated(optimum, THIRTY, ReturnQuantity.DBSM, Style.PLAIN).polar();
    assertEquals(RETURN_DBSM, at(chart, "coupled", 30), 0.01);
    assertEquals(-30, layer(chart, Rule.class, "mirror").value());
    assertEquals(30, layer(chart, Cursor.class, "incidence").x());
    assertTrue(chart.half());
  }

  @Test
  void anAzimuthCutMeetsTheOtherCutAtTheReturnAndTheMirror() {
    Wave wave = THIRTY.atTheta(-30);
    PolarChart through =
        PatternFigure.reradiated(optimum, wave, ReturnQuantity.DBSM, Style.PLAIN).polar();
    PatternFigure figure =
        PatternFigure.reradiated(optimum, wave, ReturnQuantity.DBSM, with(Style.Extra.AZIMUTH));
    PolarChart around = figure.polar();
    assertEquals(180, layer(around, Cursor.class, "incidence").x());
    assertEquals(RETURN_DBSM, at(around, "coupled", 180), 0.01);
    assertEquals(at(through, "coupled", 30), at(around, "coupled", 0), 1e-9);
    assertEquals(Wave.linear(30, 350, 90), figure.at(-10));
  }

  @Test
  void aReflectorThatIsNotFlatIsShownAllTheWayRound() {
    List<Shown> ring = alone(example("ring"));
    assertFalse(
        PatternFigure.reradiated(ring, THIRTY, ReturnQuantity.DBSM, Style.PLAIN).polar().half());
  }

  @Test
  void aHalfWaveDipoleHasItsTextbookGainAndNull() {
    List<Shown> dipole = alone(Subjects.design(Subjects.DRIVEN_DIPOLE));
    assertEquals(
        2.15, at(PatternFigure.driven(dipole, THIRTY, Style.PLAIN).polar(), "coupled", 0), 0.01);
    PolarChart around = PatternFigure.driven(dipole, THIRTY, with(Style.Extra.AZIMUTH)).polar();
    assertEquals(2.15, at(around, "coupled", 180), 0.01);
    assertTrue(at(around, "coupled", 90) < -100);
  }

  @Test
  void theMapsAndTheSolidHoldTheSameReturn() {
    Cells bistatic = layer(BistaticFigure.of(optimum, Style.PLAIN).getFirst(), Cells.class, "");
    assertEquals(RETURN_DBSM, at(bistatic, 30, 30), 0.01);
    assertEquals(at(bistatic, 20, 50), at(bistatic, 50, 20), 1e-9, "reciprocity");
    Cells disc =
        SpaceFigure.hemisphere(optimum, SpaceFigure.Part.TOTAL, true, Style.PLAIN)
            .getFirst()
            .cells();
    assertEquals(RETURN_DBSM, at(disc, 0, 30), 0.01);
    assertEquals(at(disc, 0, 0), at(disc, 90, 0), 1e-9, "a steady field at broadside");
    Cells solid =
        SpaceFigure.reradiated(optimum, THIRTY, SpaceFigure.Part.CO, Style.PLAIN)
            .getFirst()
            .cells();
    assertEquals(RETURN_DBSM, at(solid, 0, 30), 0.01);
    assertEquals(at(bistatic, 30, -30), at(solid, 180, 30), 1e-9);
  }

  @Test
  void mapsSideBySideShareTheirScale() {
    Result large = example("planar-over-ground").solve();
    List<XyChart> maps =
        BistaticFigure.of(
            List.of(optimum.getFirst(), Shown.of("large", large, Ink.RED)), Style.PLAIN);
    assertEquals(
        layer(maps.getFirst(), Cells.class, "").scale(),
        layer(maps.getLast(), Cells.class, "").scale());
  }

  /**
   * A row of 100 is 152 λ long, so its lobes are 0.38° wide: finer than a map, but not than a cut.
   */
  @Test
  void aChartWhoseStepsCanMissLobesSaysSo() {
    List<Shown> row = alone(example("four-dipole").with("count", Expression.of(100)));
    assertTrue(
        BistaticFigure.of(row, Style.PLAIN)
            .getFirst()
            .caption()
            .detail()
            .contains("can miss lobes"));
    assertFalse(
        BistaticFigure.of(optimum, Style.PLAIN).getFirst().caption().detail().contains("miss"));
    assertFalse(cutOf(row).contains("miss"));
    assertTrue(
        cutOf(alone(example("four-dipole").with("spacing", Expression.of(300))))
            .contains("steps of 0.1° can miss lobes"));
  }

  private static String cutOf(List<Shown> shown) {
    return PatternFigure.reradiated(shown, Wave.linear(30, 0, 90), ReturnQuantity.DBSM, Style.PLAIN)
        .polar()
        .caption()
        .detail();
  }
}
