package org.vanatta.figures;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.vanatta.analysis.Snapshot;
import org.vanatta.analysis.compare.Comparison;
import org.vanatta.analysis.compare.Variant;
import org.vanatta.charts.Curve;
import org.vanatta.charts.PolarChart;
import org.vanatta.charts.XyChart;
import org.vanatta.figures.compare.Aspect;
import org.vanatta.figures.compare.ComparisonFigures;
import org.vanatta.model.expression.Expression;
import org.vanatta.solver.Progress;

class ComparedFiguresTest {
  private final Snapshot small = Subjects.example("four-dipole");

  /** A thousand times the size, and so 60 dB more cross section. */
  private final Snapshot large = small.with("frequency", Expression.typed("3.21 MHz"));

  private final ComparisonFigures figures =
      new ComparisonFigures(
          Comparison.of(
              List.of(Variant.of("large", large.solve()), Variant.of("small", small.solve()))),
          30,
          ReturnQuantity.DBSM,
          Progress.NONE);

  @Test
  void aMuchWeakerDesignStaysAboveTheFloor() {
    XyChart backscatter = (XyChart) figures.overlaid(Aspect.BACKSCATTER);
    assertEquals(
        60, Subjects.at(backscatter, "large", 30) - Subjects.at(backscatter, "small", 30), 1e-6);
    assertTrue(backscatter.y().min() < Subjects.at(backscatter, "small", 30) - 10);
    PolarChart pattern = (PolarChart) figures.overlaid(Aspect.PATTERN);
    double peak = Subjects.layer(pattern, Curve.class, "small").y().finite().max().orElseThrow();
    assertTrue(pattern.level().min() <= peak - 20);
  }

  @Test
  void longWavesAreDrawnInMetres() {
    assertEquals("m", ((XyChart) figures.overlaid(Aspect.DRAWING)).x().unit());
  }
}
