package org.vanatta.figures;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.vanatta.figures.Subjects.THIRTY;
import static org.vanatta.figures.Subjects.alone;
import static org.vanatta.figures.Subjects.cell;
import static org.vanatta.figures.Subjects.example;
import static org.vanatta.figures.Subjects.layer;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.vanatta.charts.Arrows;
import org.vanatta.charts.Bars;
import org.vanatta.charts.Dots;
import org.vanatta.charts.Pick;
import org.vanatta.charts.Samples;
import org.vanatta.charts.XyChart;
import org.vanatta.model.design.ModelKind;
import org.vanatta.solver.Complex;

/** The expected values are those of Appel-Hansen's optimum of 1966, and textbook impedances. */
class CurrentsTest {
  private final List<Shown> optimum = alone(example("four-dipole"));

  private static void assertPhasor(double re, double im, DataTable.Cell cell, double tolerance) {
    Complex value = ((DataTable.Phasor) cell).value();
    assertEquals(re, value.re(), tolerance);
    assertEquals(im, value.im(), tolerance);
  }

  @Test
  void theTableHoldsTheCurrentsAndTheirFourParts() {
    DataTable table = CurrentsTable.ofWave(optimum, THIRTY, true);
    assertPhasor(-0.522, -1.082, cell(table, "Current (mA)", 0), 0.001);
    assertPhasor(3.173, 3.593, cell(table, "Current (mA)", 3), 0.001);
    assertPhasor(1.310, -1.915, cell(table, "Own scattering (mA)", 0), 0.001);
    assertPhasor(-1.859, 1.126, cell(table, "From the mate (mA)", 0), 0.001);
    assertPhasor(0.185, -0.228, cell(table, "Coupling (mA)", 0), 0.001);
    assertPhasor(-0.158, -0.065, cell(table, "Coupling via mate (mA)", 0), 0.001);
    assertArrayEquals(new int[] {3, 1, 0, 2}, table.sortedBy(1, false));
  }

  @Test
  void aTableIsExportedWithRealAndImaginaryPartsApart() {
    List<String> lines = CurrentsTable.ofWave(optimum, THIRTY, true).csv().lines().toList();
    assertEquals(5, lines.size());
    assertTrue(lines.getFirst().startsWith("Dipole,Re Current (mA),Im Current (mA),Phase (°),"));
    assertEquals(-3.551, Double.parseDouble(lines.get(2).split(",")[2]), 0.001);
  }

  @Test
  void theCentreOfMassIsAsLongAsTheInPhaseRatio() {
    DipoleChart plane = CurrentPlaneFigure.of(optimum, THIRTY, Set.of());
    Arrows.Arrow centre = layer(plane.chart(), Arrows.class, "centre of mass").arrows().getFirst();
    assertEquals(0.867, Math.hypot(centre.toX(), centre.toY()), 0.001);
    Dots dots = layer(plane.chart(), Dots.class, "coupled");
    dots.dots().forEach(dot -> assertEquals(1, Math.hypot(dot.x(), dot.y()), 1e-9));
    Pick third = new Pick(0, 0, plane.chart().layers().indexOf(dots), "", 2);
    assertEquals(Optional.of(2), plane.wireAt(third));
  }

  @Test
  void theChainOfASelectedDipoleEndsAtItsCurrent() {
    XyChart chart = FourPartsFigure.of(optimum, THIRTY, Set.of(1)).chart();
    List<Arrows.Arrow> last = layer(chart, Arrows.class, "coupling via mate").arrows();
    double wavelength = 299_792_458 / 3.21e9;
    assertEquals(1, last.size());
    assertEquals(-3.024, last.getFirst().toX() / wavelength, 0.001);
    assertEquals(-3.551, last.getFirst().toY() / wavelength, 0.001);
  }

  @Test
  void theMatrixHoldsTheMutualImpedances() {
    DataTable table =
        MatrixFigure.impedance(alone(example("matched")).getFirst()).table(Set.of(), 9);
    assertPhasor(-12.523, -29.908, cell(table, "2", 0), 0.01);
    assertEquals("4.01 + j17.73", cell(table, "3", 0).text());
  }

  @Test
  void aWideMatrixShowsTheColumnsAroundTheSelection() {
    MatrixFigure figure = MatrixFigure.impedance(alone(example("planar-over-ground")).getFirst());
    assertEquals(
        List.of("Dipole", "14", "15", "16"),
        figure.table(Set.of(15), 3).columns().stream().map(DataTable.Column::heading).toList());
    assertEquals(
        Optional.empty(),
        MatrixFigure.change(optimum.getFirst(), alone(example("ring")).getFirst()));
  }

  @Test
  void aFeedHasItsImpedanceAndStandingWaveRatio() {
    DataTable feeds = CurrentsTable.feeds(alone(Subjects.design(Subjects.DRIVEN_DIPOLE)));
    assertEquals(73.079, cell(feeds, "Resistance (Ω)", 0).rank(), 0.01);
    assertEquals(42.515, cell(feeds, "Reactance (Ω)", 0).rank(), 0.01);
    double reflected = Math.hypot(23.079, 42.515) / Math.hypot(123.079, 42.515);
    assertEquals((1 + reflected) / (1 - reflected), cell(feeds, "SWR at 50 Ω", 0).rank(), 0.01);
  }

  @Test
  void aParasiticWireHasTheCurrentThatTheMutualImpedanceInduces() {
    String wires =
        "<arrays xsi:type='vanatta:FreeArray' wiring='pairs'><dipole radius='1e-6' length='0.5'/>"
            + "<elements xsi:type='vanatta:Dipole' x='-0.5' parasitic='true'/>"
            + "<elements xsi:type='vanatta:Dipole'/></arrays><sources element='2' voltage='1'/>";
    List<Shown> pair = alone(Subjects.design(wires));
    Complex self = new Complex(73.079, 42.515);
    Complex mutual = new Complex(-12.523, -29.908);
    Complex induced = mutual.times(-1e3).dividedBy(self.times(self).minus(mutual.times(mutual)));
    DataTable driven = CurrentsTable.ofSources(pair);
    assertEquals(2, driven.rows());
    assertPhasor(induced.re(), induced.im(), cell(driven, "Current (mA)", 0), 0.01);
    DataTable lit = CurrentsTable.ofWave(pair, THIRTY, true);
    assertEquals("–", cell(lit, "Coupling (mA)", 0).text());
    assertFalse(lit.csv().contains("NaN"));
  }

  @Test
  void theCurrentAtAFeedIsItsVoltageOverItsImpedance() {
    List<Shown> thick =
        alone(
            Subjects.design(Subjects.DRIVEN_DIPOLE.replace("1e-6", "0.005"))
                .withModel(ModelKind.FULL_WAVE));
    DataTable feeds = CurrentsTable.feeds(thick);
    Complex current =
        new Complex(1e3, 0)
            .dividedBy(
                new Complex(
                    cell(feeds, "Resistance (Ω)", 0).rank(),
                    cell(feeds, "Reactance (Ω)", 0).rank()));
    assertPhasor(
        current.re(), current.im(), cell(CurrentsTable.ofSources(thick), "Current (mA)", 0), 1e-6);
  }

  @Test
  void theBarsOfALossyBudgetBalance() {
    XyChart chart = BudgetFigure.ofWave(alone(example("experiment-1968-lossy")), THIRTY);
    Samples bars = layer(chart, Bars.class, "coupled").values();
    double taken = bars.get(chart.y().categories().indexOf("Taken from the wave"));
    assertTrue(bars.get(chart.y().categories().indexOf("Lost in lines")) > 0.01 * taken);
    assertEquals(taken, bars.stream().skip(2).sum(), 1e-3 * taken);
  }
}
