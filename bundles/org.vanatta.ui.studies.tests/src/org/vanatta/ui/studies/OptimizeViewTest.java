package org.vanatta.ui.studies;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.stream.Stream;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.swt.widgets.Text;
import org.junit.jupiter.api.Test;
import org.vanatta.analysis.Starter;
import org.vanatta.charts.Curve;
import org.vanatta.model.expression.Expression;
import org.vanatta.ui.files.DesignEditors;
import org.vanatta.ui.harness.Screen;
import org.vanatta.ui.harness.Studio;
import org.vanatta.ui.session.Background;
import org.vanatta.ui.session.Sessions;

class OptimizeViewTest extends Bench {
  private TableItem line(String name) {
    return row(all(Table.class).getLast(), name);
  }

  private void run() {
    press("Run");
    Background.awaitIdle();
  }

  @Test
  void coordinateSearchShowsBeforeAndAfterAndAppliesAsOneStep() throws Exception {
    open("optimize", "four-dipole");
    choose("The 1966 search");
    set("line", 0.25);
    set("spacing", 1.5);
    set("reactance", 0);
    set("z0", 73);
    assertFalse(button("Apply").orElseThrow().isEnabled());
    run();
    assertEquals(
        List.of("1.5", "1.54"),
        List.of(line("spacing (λ)").getText(1), line("spacing (λ)").getText(2)));
    press("Apply");
    Background.awaitIdle();
    assertEquals(2.820, metric("backscatterMin"), 0.001);
    assertEquals("", notices());
    undo();
    assertEquals(
        List.of(0.25, 1.5, 0.0, 73.0),
        Stream.of("line", "spacing", "reactance", "z0").map(this::valueOf).toList());
  }

  @Test
  void freshDesignIsImprovedByASearchThatIsStoppedEarly() throws Exception {
    open(
        "optimize",
        new Starter(Starter.Shape.PLANAR, Expression.of("24 GHz"), 6, 6, true, false).create());
    double before = metric("worstCase");
    press("Run");
    Studio.await(
        "a better design",
        () ->
            button("Apply").orElseThrow().isEnabled()
                && Double.parseDouble(line("Worst case (g)").getText(2)) > before + 0.01);
    button("Stop").ifPresent(any -> press("Stop"));
    Background.awaitIdle();
    press("Apply");
    Background.awaitIdle();
    assertTrue(metric("worstCase") > before);
    assertEquals(Double.parseDouble(line("Worst case (g)").getText(2)), metric("worstCase"), 0.01);
  }

  @Test
  void everyPointOfAFrontIsAppliedByAClick() throws Exception {
    open("optimize", "four-dipole");
    choose("Return against deviation");
    List.of("spacing", "reactance").forEach(this::toggle);
    typeRange("line", "0.1:0.4:0.02");
    typeRange("z0", "40:160:10");
    run();
    Curve front = layers(Curve.class).getFirst();
    assertTrue(front.x().size() > 2);
    for (int point : new int[] {front.x().size() / 2, 0}) {
      click(front.x().get(point), front.y().get(point));
      assertEquals(front.x().get(point), metric("deviation"), 1e-9);
      assertEquals(front.y().get(point), metric("backscatterMin"), 1e-9);
    }
  }

  @Test
  void unmetRequirementIsNamedAndOtherHardwareOutdatesTheResult() throws Exception {
    open("optimize", "four-dipole");
    choose("The 1966 search");
    Screen.enter(all(Text.class).getLast(), "backscatterMin>=9");
    run();
    assertTrue(
        chart().caption().warnings().getFirst().startsWith("No design meets backscatterMin ≥ 9"));
    set("count", 6);
    assertTrue(notices().startsWith("Out of date"), notices());
    undo();
    assertEquals("", notices());
  }

  @Test
  void newSearchOfAnAmplifiedDesignRequiresThatItDoesNotOscillate() throws Exception {
    open("optimize", "amplified");
    choose("New study");
    assertEquals("loopGain<1", all(Text.class).getLast().getText());
  }

  @Test
  void metricOfAnotherPlugInIsOptimisedUnderARequirementFromTheMenu() throws Exception {
    open("optimize", "four-dipole");
    List.of("line", "spacing", "reactance").forEach(this::toggle);
    typeRange("z0", "20:300:1");
    choose("Distance from 50 ohms");
    run();
    assertEquals("50", line("z0 (Ω)").getText(2));
    chooseMore("Require as Good as Now > Worst case");
    assertEquals("worstCase>=2.56", all(Text.class).getLast().getText());
    run();
    assertTrue(Double.parseDouble(line("Worst case (g)").getText(2)) >= 2.56);
  }

  @Test
  void aSearchWithNothingToVarySaysWhatToDo() throws Exception {
    open("optimize", "four-dipole");
    List.of("line", "spacing", "reactance", "z0").forEach(this::toggle);
    assertTrue(notices().contains("Make a parameter"), notices());
    toggle("line");
    assertEquals("", notices());
  }

  @Test
  void findingsLeaveWithTheirDesignAndComeBackWithIt() throws Exception {
    open("optimize", "four-dipole");
    choose("The 1966 search");
    run();
    DesignEditors.openUnsaved(Studio.page(), Studio.example("matched"), "other", List.of());
    assertTrue(button("Apply").filter(Button::isEnabled).isEmpty());
    Background.awaitIdle();
    assertFalse(button("Apply").orElseThrow().isEnabled());
    Studio.page().activate(Sessions.editorOf(session).orElseThrow());
    Background.awaitIdle();
    assertEquals("1.54", line("spacing (λ)").getText(2));
  }
}
