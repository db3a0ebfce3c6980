package org.vanatta.ui.editor;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.eclipse.core.commands.common.CommandException;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.IWorkbenchCommandConstants;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.vanatta.charts.ChartSpec;
import org.vanatta.model.edit.ParameterEdits;
import org.vanatta.model.expression.Expression;
import org.vanatta.model.io.FileException;
import org.vanatta.solver.Progress;
import org.vanatta.ui.files.RecentFiles;
import org.vanatta.ui.harness.Screen;
import org.vanatta.ui.harness.Studio;
import org.vanatta.ui.session.Background;
import org.vanatta.ui.session.DesignSession;
import org.vanatta.ui.session.Solved;

class EditingTest {
  private static final String UNDO = IWorkbenchCommandConstants.EDIT_UNDO;

  @RegisterExtension final Studio studio = new Studio();
  @TempDir Path folder;
  private DesignSession session;

  @BeforeEach
  void openTheFirstExample() throws FileException {
    session = Studio.open("four-dipole", folder);
  }

  private static String figures() {
    return Screen.all(KeyFigures.class).getFirst().spoken();
  }

  @Test
  void editsMoveTheChartsAndCanBeUndoneSavedAndReopened() throws CommandException {
    List<ChartSpec> first = Screen.charts();
    assertTrue(first.size() >= 3, "pattern, current plane and backscatter are on the first screen");

    Screen.enter("line", "0,79");
    Screen.enter("spacing", "1");
    Screen.enter("reactance", "-15 ohm");
    Screen.enter("z0", "63");
    // A row of the 1966 tables.
    assertTrue(figures().contains("Least return 2.64"), figures());
    assertTrue(figures().contains("Deviation 3.16"), figures());
    List<ChartSpec> edited = Screen.charts();
    for (int chart = 0; chart < first.size(); chart++) {
      assertNotEquals(first.get(chart), edited.get(chart));
    }

    for (int step = 0; step < 4; step++) {
      assertTrue(Studio.editor().isDirty());
      Studio.command(UNDO);
    }
    assertEquals(first, Screen.charts());
    assertFalse(Studio.editor().isDirty());

    for (int step = 0; step < 4; step++) {
      Studio.command(IWorkbenchCommandConstants.EDIT_REDO);
    }
    Studio.command(IWorkbenchCommandConstants.FILE_SAVE);
    assertFalse(Studio.editor().isDirty());
    Studio.closeAll();
    assertEquals(List.of(), Screen.charts());

    Studio.open(session.file().orElseThrow());
    assertEquals("0.79", Screen.beside("line", Text.class).getText());
    assertEquals(edited, Screen.charts());
    assertEquals(session.file().orElseThrow(), RecentFiles.all().getFirst());
  }

  @Test
  void anExactNullIsExplained() {
    assertFalse(explanationOf("worstRcs").contains("exact null"));
    // Lines of a whole wavelength cancel the return at broadside.
    Screen.enter("line", "1");
    assertTrue(explanationOf("worstRcs").contains("exact null"));
    assertTrue(explanationOf("ripple").contains("exact null"));
  }

  private String explanationOf(String metric) {
    return Figure.all(
            List.of(metric), session.solved().orElseThrow(), Optional.empty(), Progress.NONE)
        .getFirst()
        .explanation();
  }

  @Test
  void aDragOfASliderIsOneStep() throws CommandException {
    ValueSlider slider = Screen.beside("line", ValueSlider.class);
    int width = slider.getSize().x;
    Screen.drag(slider, new Point(width / 2, 5), width, 0);
    assertEquals("1", Studio.value(session.design(), "line"));
    Studio.command(UNDO);
    assertEquals("0.23", Studio.value(session.design(), "line"));
    assertFalse(session.domain().getCommandStack().canUndo());
  }

  @Test
  void escapeTakesBackADragAndLeavesNoStep() {
    ValueSlider slider = Screen.beside("line", ValueSlider.class);
    Screen.mouse(slider, SWT.MouseDown, slider.getSize().x - 20, 5);
    assertNotEquals("0.23", Studio.value(session.design(), "line"));
    Screen.key(slider, SWT.ESC);
    assertEquals("0.23", Screen.beside("line", Text.class).getText());
    assertFalse(Studio.editor().isDirty());
  }

  @Test
  void theKeyboardStepsAValueInItsOwnUnit() {
    Screen.key(Screen.beside("count", ValueSlider.class), SWT.ARROW_RIGHT);
    assertEquals("5", Studio.value(session.design(), "count"));
    Screen.enter("spacing", "14 cm");
    Screen.key(Screen.beside("spacing", Text.class), SWT.ARROW_UP);
    assertEquals("14.1 cm", Studio.value(session.design(), "spacing"));
  }

  @Test
  void aFrequencyKeepsItsUnit() {
    Screen.enter("Frequency", "24");
    assertEquals(Expression.of("24 GHz"), session.design().getFrequency());
  }

  @Test
  void aSliderLeavesAFormulaAlone() {
    Screen.enter("line", "spacing / 4");
    Screen.key(Screen.beside("line", ValueSlider.class), SWT.END);
    assertEquals("spacing / 4", Studio.value(session.design(), "line"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"1/0", "5ohm", "spacingg", "spacing + 1", "0", "(1"})
  void anErrorKeepsTheLastResultAndSaysSo(String faulty) throws CommandException {
    List<ChartSpec> good = Screen.charts();
    Screen.enter("spacing", faulty);
    assertEquals(faulty, Studio.value(session.design(), "spacing"));
    assertEquals(good, Screen.charts());
    assertTrue(Screen.says("Out of date"));
    assertTrue(Screen.says(session.problems().getFirst().cause()));
    Studio.command(UNDO);
    assertEquals(List.of(), Screen.notices());
    assertEquals(List.of(), session.problems());
  }

  @Test
  void aPinnedBaselineStaysWhileTheDesignMoves() throws CommandException {
    Solved before = session.solved().orElseThrow();
    Studio.command("org.vanatta.ui.pinBaseline");
    Screen.enter("line", "0.5");
    assertSame(before, session.baseline().orElseThrow().solved());
    List<ChartSpec> pinned = Screen.charts();
    Studio.command("org.vanatta.ui.pinBaseline");
    assertNotEquals(pinned, Screen.charts());
  }

  @Test
  void aGroundLiftsTheArrayOutOfIt() {
    session.edit("Add Ground", () -> GroundEdit.set(session.design(), true));
    Background.awaitIdle();
    assertTrue(session.isCurrent());
    assertEquals(0.25, session.layout().orElseThrow().elements().getFirst().wire().centre().z());
  }

  @Test
  void aCancelledSolveCanBeTakenUp() {
    // Unlike a parameter's field, a plain edit never waits for a quick result.
    session.edit(
        "Set count", () -> ParameterEdits.set(session.design(), "count", Expression.of("6")));
    session.cancelSolve();
    Background.awaitIdle();
    assertEquals(4, session.solved().orElseThrow().result().assembly().elements().size());
    assertTrue(Screen.says("cancelled"));
    Screen.follow("Solve");
    assertEquals(6, session.solved().orElseThrow().result().assembly().elements().size());
    assertEquals(List.of(), Screen.notices());
  }
}
