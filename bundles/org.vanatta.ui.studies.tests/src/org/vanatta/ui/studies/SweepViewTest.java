package org.vanatta.ui.studies;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Table;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.vanatta.analysis.Starter;
import org.vanatta.analysis.study.Studies;
import org.vanatta.analysis.study.sweep.Part;
import org.vanatta.analysis.study.sweep.Sweep;
import org.vanatta.analysis.study.sweep.SweepTable;
import org.vanatta.charts.Cells;
import org.vanatta.charts.Curve;
import org.vanatta.charts.Mark;
import org.vanatta.model.design.DesignFactory;
import org.vanatta.model.design.SweepStudy;
import org.vanatta.model.expression.Expression;
import org.vanatta.solver.Progress;
import org.vanatta.ui.harness.Studio;
import org.vanatta.ui.session.Background;

class SweepViewTest extends Bench {
  @Test
  void clickOnACurveAppliesItsPointAsOneUndoStep() throws Exception {
    open("sweep", "four-dipole");
    Curve least = layers(Curve.class).getFirst();
    assertEquals(2.820, least.y().get(23), 0.001);
    assertEquals(0.23, layers(Mark.class).getFirst().x());
    click(0.7, least.y().get(70));
    assertEquals(0.7, valueOf("line"));
    assertEquals(0.7, layers(Mark.class).getFirst().x());
    undo();
    assertEquals(0.23, valueOf("line"));
    assertFalse(session.domain().getCommandStack().canUndo());
  }

  @Test
  void quickSweepFollowsEveryEdit() throws Exception {
    open("sweep", "four-dipole");
    set("spacing", 1);
    set("reactance", -15);
    set("z0", 63);
    assertEquals(2.64, layers(Curve.class).getFirst().y().get(79), 0.01);
    assertEquals("", notices());
  }

  @Test
  void secondParameterGivesAFamilyOrAMapWhoseCellsApply() throws Exception {
    open("sweep", "four-dipole");
    typeRange("line", "0:1:0.1");
    typeRange("spacing", "0.5,1,1.5");
    Background.awaitIdle();
    assertEquals(
        List.of("spacing 0.5 λ", "spacing 1 λ", "spacing 1.5 λ"),
        layers(Curve.class).stream()
            .map(Curve::name)
            .filter(name -> name.startsWith("Least"))
            .map(name -> name.substring(name.indexOf("spacing")))
            .toList());
    choose("Heat map");
    assertEquals(1, layers(Cells.class).size());
    click(0.8, 1);
    assertEquals(List.of(0.8, 1.0), List.of(valueOf("line"), valueOf("spacing")));
  }

  @Test
  void gridOf1966IsATableWithItsBestFirstThatSortsAndApplies() throws Exception {
    open("sweep", "four-dipole");
    choose("The 1966 grid");
    Table table = all(Table.class).getLast();
    assertEquals(1600, table.getItemCount());
    assertEquals("2.618", table.getItem(0).getText(4));
    activate(table.getItem(0));
    Background.awaitIdle();
    assertEquals(
        List.of(0.75, 1.0, 0.0, 60.0),
        Stream.of("line", "spacing", "reactance", "z0").map(this::valueOf).toList());
    table.getColumn(2).notifyListeners(SWT.Selection, new Event());
    Background.awaitIdle();
    assertEquals("−42", table.getItem(0).getText(2));
  }

  @Test
  void invalidPointIsAGapWithItsReason() throws Exception {
    open("sweep", "four-dipole");
    typeRange("line", "-0.2:0.4:0.1");
    Background.awaitIdle();
    Curve least = layers(Curve.class).getFirst();
    assertTrue(Double.isNaN(least.y().get(0)) && least.y().get(4) > 0);
    assertTrue(least.notes().get(0).contains("length"), least.notes().toString());
    assertTrue(chart().caption().detail().contains("2 invalid"));
  }

  @Test
  void badRangeIsExplainedUntilItIsMended() throws Exception {
    open("sweep", "four-dipole");
    typeRange("line", "0:1:0");
    Background.awaitIdle();
    assertTrue(notices().contains("line: the step is zero"), notices());
    typeRange("line", "0:1:0,25");
    Background.awaitIdle();
    assertEquals("", notices());
    assertEquals(5, layers(Curve.class).getFirst().x().size());
  }

  @Test
  void longSweepShowsPartialResultsAndStops() throws Exception {
    open("sweep", "four-dipole");
    set("count", 16);
    typeRange("line", "0:1:0.001");
    typeRange("spacing", "0.5:1.4:0.001");
    Studio.await("the estimate", () -> notices().startsWith("Not run yet"));
    press("Run");
    Studio.await(
        "partial results", () -> chart().caption().detail().contains(" of 901,901 designs"));
    press("Stop");
    Background.awaitIdle();
    assertEquals("Stopped before the end.", notices());
    assertEquals(1, layers(Cells.class).size());
    set("z0", 50);
    assertTrue(notices().startsWith("Out of date"), notices());
  }

  @Test
  void frequencySweepTellsTheBandwidthAndAppliesNothing() throws Exception {
    open("sweep", "four-dipole");
    choose("Bandwidth");
    assertTrue(chart().caption().detail().startsWith("3 dB bandwidth"));
    click(3, 2);
    assertFalse(session.domain().getCommandStack().canUndo());
  }

  @Test
  void freshDesignHasASweepThatIsSavedOnlyOnRequest() throws Exception {
    open(
        "sweep",
        new Starter(Starter.Shape.LINEAR, Expression.of("24 GHz"), 6, 1, false, false).create());
    assertEquals(101, layers(Curve.class).getFirst().x().size());
    toggle("line");
    toggle("z0");
    assertEquals("z0 (Ω)", chart().x().title());
    assertFalse(session.domain().getCommandStack().canUndo());
    view.save("Match");
    Background.awaitIdle();
    SweepStudy saved = (SweepStudy) session.design().getStudies().getFirst();
    assertEquals("z0", saved.getVariations().getFirst().getParameter());
    assertEquals("Match", all(Combo.class).getFirst().getText());
    undo();
    assertEquals(List.of(), session.design().getStudies());
  }

  @Test
  void exportHasEveryRowWithAllParameters(@TempDir Path folder) throws Exception {
    open("sweep", "four-dipole");
    SweepStudy study = DesignFactory.eINSTANCE.createSweepStudy();
    study.getMetrics().add("backscatterMin");
    study.getVariations().add(Studies.variation("spacing", "0,1.54"));
    SweepTable table = new SweepTable(new Sweep(session.snapshot(), study));
    table.sweep().run(Part.WHOLE, Progress.NONE, table);
    SweepExport.write(table, folder.resolve("rows.csv"));
    List<String> lines = Files.readAllLines(folder.resolve("rows.csv"));
    assertEquals("spacing,line,reactance,z0,count,backscatterMin,problem", lines.get(0));
    assertTrue(lines.get(1).startsWith("0,0.23,5,68,4,,\"array"), lines.get(1));
    assertEquals(2.820, Double.parseDouble(lines.get(2).split(",")[5]), 0.001);
  }

  @Test
  void otherModelIsOverlaid() throws Exception {
    open("sweep", "matched");
    chooseMore("Overlay the patent Model");
    Curve ideal =
        layers(Curve.class).stream()
            .filter(each -> each.name().equals("Least return, patent"))
            .findFirst()
            .orElseThrow();
    assertEquals(2.737, ideal.y().get(25), 0.002);
  }

  @Test
  void metricOfAnotherPlugInIsSwept() throws Exception {
    open("sweep", "four-dipole");
    choose("Distance from 50 ohms");
    assertEquals(18, layers(Curve.class).getFirst().y().get(0));
  }
}
