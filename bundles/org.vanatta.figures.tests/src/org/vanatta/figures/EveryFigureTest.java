package org.vanatta.figures;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.vanatta.figures.Subjects.THIRTY;
import static org.vanatta.figures.Subjects.alone;
import static org.vanatta.figures.Subjects.example;
import static org.vanatta.figures.Subjects.with;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.vanatta.charts.ChartSpec;
import org.vanatta.charts.Ink;
import org.vanatta.charts.export.Csv;
import org.vanatta.charts.export.Svg;
import org.vanatta.model.expression.Expression;

/** What holds for all figures. */
class EveryFigureTest {
  private static List<ChartSpec> charts(List<Shown> shown) {
    Style style = with(Style.Extra.POLARISATIONS, Style.Extra.PLATE, Style.Extra.CORNER);
    List<ChartSpec> charts = new ArrayList<>();
    for (ReturnQuantity quantity : ReturnQuantity.values()) {
      if (quantity.appliesTo(shown.getFirst().result())) {
        charts.add(BackscatterFigure.of(shown, quantity, style));
      }
    }
    PatternFigure pattern = PatternFigure.reradiated(shown, THIRTY, ReturnQuantity.DBSM, style);
    charts.addAll(
        List.of(
            pattern.polar(),
            pattern.rectangular(THIRTY),
            CurrentPlaneFigure.of(shown, THIRTY, Set.of(0, 99)).chart(),
            FourPartsFigure.of(shown, THIRTY, Set.of(0, 99)).chart(),
            BistaticFigure.of(shown, style).getFirst(),
            SpaceFigure.hemisphere(shown, SpaceFigure.Part.CROSS, false, style).getFirst(),
            SpaceFigure.reradiated(shown, THIRTY, SpaceFigure.Part.TOTAL, style).getFirst(),
            BudgetFigure.ofWave(shown, THIRTY),
            LoopGainFigure.of(shown),
            ConvergenceFigure.of(shown)));
    return charts;
  }

  private static void assertSound(List<Shown> shown) {
    for (ChartSpec chart : charts(shown)) {
      String title = chart.caption().title();
      assertFalse(chart.caption().explanation().isBlank(), title);
      String words = Svg.of(chart, 240, 180).replaceAll("base64,[^\"]*", "") + Csv.of(chart);
      assertFalse(words.contains("NaN") || words.contains("Infinity"), title);
    }
  }

  @Test
  void anOscillationIsAnnouncedOnEachOfThem() {
    List<Shown> shown = alone(example("amplified").with("gain", Expression.typed("20 dB")));
    Stream.concat(
            charts(shown).stream().map(ChartSpec::caption),
            Stream.of(
                CurrentsTable.ofWave(shown, THIRTY, false).caption(),
                MatrixFigure.impedance(shown.getFirst()).table(Set.of(), 4).caption()))
        .forEach(
            caption ->
                assertTrue(caption.warnings().toString().contains("oscillate"), caption.title()));
    assertEquals(List.of(), Captions.warnings(alone(example("amplified"))));
  }

  @Test
  void aBaselineOfAnotherSizeAndFrequencyIsDrawnWithTheSubject() {
    Shown small = Shown.of("small", example("five-with-stub").solve(), Ink.BLUE);
    Shown large = Shown.of("large", example("modulated-tag").solve(), Ink.MUTED);
    assertSound(List.of(small, large));
    assertSound(List.of(large, small));
  }

  @Test
  void aWaveThatDrivesNoCurrentLeavesNoNonNumber() {
    assertSound(alone(example("matched").edited(it -> it.getScan().setPsi(Expression.of(0)))));
  }

  @Test
  void oneDipoleAndOneAngleAreEnough() {
    assertSound(
        alone(
            Subjects.design(
                Subjects.DRIVEN_DIPOLE + "<scan thetaFrom='90' thetaTo='90' phi='90'/>")));
  }
}
