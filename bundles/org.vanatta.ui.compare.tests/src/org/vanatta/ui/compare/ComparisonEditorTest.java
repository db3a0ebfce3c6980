package org.vanatta.ui.compare;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.vanatta.ui.compare.Desk.cells;
import static org.vanatta.ui.compare.Desk.pane;
import static org.vanatta.ui.harness.Studio.page;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.eclipse.core.commands.common.CommandException;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Spinner;
import org.eclipse.swt.widgets.TreeItem;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IWorkbenchCommandConstants;
import org.eclipse.ui.XMLMemento;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.vanatta.analysis.compare.Comparison;
import org.vanatta.charts.Arrows;
import org.vanatta.charts.ChartSpec;
import org.vanatta.charts.Curve;
import org.vanatta.charts.Dots;
import org.vanatta.charts.Ink;
import org.vanatta.charts.Layer;
import org.vanatta.charts.PolarChart;
import org.vanatta.charts.XyChart;
import org.vanatta.model.design.Design;
import org.vanatta.model.io.DesignFile;
import org.vanatta.model.io.FileException;
import org.vanatta.ui.files.DesignEditors;
import org.vanatta.ui.harness.Screen;
import org.vanatta.ui.harness.Studio;
import org.vanatta.ui.session.Background;
import org.vanatta.ui.session.DesignSession;
import org.vanatta.ui.session.Sessions;

@ExtendWith(Studio.class)
class ComparisonEditorTest {
  private static final String LEAST = "Least return (g)";

  @TempDir Path folder = Path.of("");
  private Path best = Path.of("");
  private Path grid = Path.of("");

  /** The 1966 study gives 2.82 for its best reflector, and 2.618 for the best of its grid. */
  @BeforeEach
  void writeDesigns() throws FileException {
    best = Desk.write(folder.resolve("best.vanatta"));
    grid =
        Desk.write(
            folder.resolve("grid.vanatta"), "line=0.75", "spacing=1", "reactance=0", "z0=60");
  }

  @Test
  void showsWhatDiffersAndTheBestMetricAndFoldsTheRest() {
    Desk.compare(best, grid);
    assertEquals(List.of("0.23 λ", "0.75 λ"), cells("line"));
    assertEquals(List.of("2.820 ★", "2.618 (−0.202)"), cells(LEAST));
    assertEquals(List.of(), cells("count"));

    Event unfold = new Event();
    TreeItem equal = Desk.table().getItem(Desk.table().getItemCount() - 1);
    unfold.item = equal;
    Desk.table().notifyListeners(SWT.Expand, unfold);
    equal.setExpanded(true);
    assertEquals(List.of("4", "4"), cells("count"));
  }

  @Test
  void followsEditsAndFallsBackToTheFileWhenTheyAreDiscarded() {
    Desk.compare(best, grid);
    IEditorPart comparison = page().getActiveEditor();
    DesignSession session = DesignEditors.open(page(), best).orElseThrow();
    page().activate(comparison);
    Map.of("line", "0.75", "spacing", "1", "reactance", "0", "z0", "60")
        .forEach((name, value) -> Desk.set(session, name, value));
    assertEquals("Nothing differs", Desk.table().getItem(0).getText());
    assertEquals(List.of("2.618", "2.618 (±0.000)"), cells(LEAST));

    page().closeEditor(Sessions.editorOf(session).orElseThrow(), false);
    Background.awaitIdle();
    assertEquals(List.of("0.23 λ", "0.75 λ"), cells("line"));
  }

  @Test
  void followsTheFileOnDiskAndOutlivesIt() throws IOException {
    Desk.compare(best, grid);
    Desk.write(grid, "line=0.4");
    Studio.await("the file is followed", () -> cells("line").contains("0.4 λ"));
    Files.delete(grid);
    Studio.await("the file is followed", () -> Screen.says("grid is shown as it last was"));
    assertEquals(List.of("0.23 λ", "0.4 λ"), cells("line"));
  }

  @Test
  void copiesGoIntoTheEditorsAndAreUndoneAndRedoneInTurn() throws IOException, CommandException {
    Desk.compare(best, grid);
    copy("line", 0, 1);
    copy("z0", 1, 0);
    assertEquals(List.of(), cells("line"));
    assertEquals(List.of(), cells("z0"));
    assertEquals(2, page().getDirtyEditors().length);
    assertTrue(Files.readString(grid).contains("value=\"0.75\""), "a copy saves nothing");

    Studio.command(IWorkbenchCommandConstants.EDIT_UNDO);
    assertEquals(List.of("68 Ω", "60 Ω"), cells("z0"));
    assertEquals(List.of(), cells("line"));
    Studio.command(IWorkbenchCommandConstants.EDIT_UNDO);
    assertEquals(List.of("0.23 λ", "0.75 λ"), cells("line"));
    assertEquals(0, page().getDirtyEditors().length);
    Studio.command(IWorkbenchCommandConstants.EDIT_REDO);
    assertEquals(List.of(), cells("line"));
    assertEquals(List.of("68 Ω", "60 Ω"), cells("z0"));
  }

  private static void copy(String what, int from, int to) {
    Desk.table().setSelection(Desk.row(what).orElseThrow());
    Desk.work(Desk.table());
    List<Combo> choices = Desk.inside(Desk.table().getParent(), Combo.class);
    choices.getFirst().select(from);
    Desk.work(choices.getFirst());
    choices.getLast().select(to);
    Desk.work(choices.getLast());
    assertTrue(Desk.button(pane(), "Copy Value").isEnabled());
    Desk.work(Desk.button(pane(), "Copy Value"));
  }

  @Test
  void chartsSideBySideShareAxesAndAngleAndKeepTheirColours() throws FileException {
    Desk.compare(best, grid, Desk.write(folder.resolve("long.vanatta"), "count=8"));
    assertEquals(4, Desk.charts().size());
    Desk.button(pane(), "Side by side").setSelection(true);
    Spinner angle = Desk.inside(pane(), Spinner.class).getFirst();
    angle.setSelection(425);
    Desk.work(angle);

    List<ChartSpec> charts = Desk.charts();
    assertEquals(12, charts.size());
    for (int i = 0; i < charts.size(); i++) {
      ChartSpec first = charts.get(i - i % 3);
      List<Layer> layers;
      if (charts.get(i) instanceof XyChart chart) {
        assertEquals(
            List.of(((XyChart) first).x(), ((XyChart) first).y()), List.of(chart.x(), chart.y()));
        assertTrue(Double.isFinite(chart.y().max() - chart.y().min() + chart.x().max()));
        layers = chart.layers();
      } else {
        assertEquals(((PolarChart) first).level(), ((PolarChart) charts.get(i)).level());
        assertTrue(charts.get(i).caption().detail().contains("42.5°"));
        layers = ((PolarChart) charts.get(i)).layers();
      }
      assertEquals(Set.of(Ink.series(i % 3)), inks(layers, charts.get(i).caption().title()));
    }
  }

  private static Set<Ink> inks(List<Layer> layers, String design) {
    return layers.stream()
        .filter(layer -> layer.name().equals(design))
        .map(
            layer ->
                switch (layer) {
                  case Curve curve -> curve.pen().ink();
                  case Arrows arrows -> arrows.pen().ink();
                  default -> ((Dots) layer).ink();
                })
        .collect(Collectors.toSet());
  }

  @Test
  void eightDesignsOfAnyKindCompareAndAnInvalidOneKeepsItsColumn() throws FileException {
    Path broken = Desk.write(folder.resolve("broken.vanatta"), "spacing=1/0");
    Desk.compare(
        best,
        broken,
        Desk.example("ring"),
        Desk.example("planar-over-ground"),
        Desk.example("modulated-tag"),
        Desk.example("dual-polarised"),
        Desk.example("five-with-stub"),
        grid);
    assertEquals(8, cells(LEAST).size());
    assertFalse(cells(LEAST).get(1).matches(".*\\d.*"));
    assertTrue(cells(LEAST).getLast().startsWith("2.618"));
    assertTrue(Screen.says("broken: ") && Screen.says("The scans differ"));
    assertEquals("dBsm", ((XyChart) Desk.charts().getFirst()).y().unit());
    Desk.button(pane(), "Side by side").setSelection(true);
    Desk.work(Desk.button(pane(), "Side by side"));
    assertEquals(4 * 7, Desk.charts().size());
  }

  @Test
  void beginsAtTheAngleThatTheUserWasLookingAt() {
    Studio.open(grid).setIncidence(64.5);
    Desk.compare(best, grid);
    assertEquals("For a wave from θ = 64.5°", Desk.charts().get(1).caption().detail());
  }

  @Test
  void anotherReferenceTurnsTheChangesRound() {
    Desk.compare(best, grid);
    pane().lineup().makeReference(pane().lineup().sources().getLast());
    Background.awaitIdle();
    assertEquals(List.of("2.618", "2.820 (+0.202) ★"), cells(LEAST));
    assertEquals("grid ↔ best", page().getActiveEditor().getTitle());
  }

  @Test
  void filesOfOneNameAreToldApartByTheirFolders() throws IOException {
    Path other = Desk.write(Files.createDirectory(folder.resolve("old é")).resolve("best.vanatta"));
    Desk.compare(best, other);
    assertEquals("old é/best", Desk.table().getColumn(2).getText());
  }

  @Test
  void comesBackAfterRestartWithoutTheFileThatHasGone() throws IOException {
    Path gone = Desk.write(folder.resolve("gone.vanatta"));
    Desk.compare(best, gone, grid);
    XMLMemento memento = XMLMemento.createWriteRoot("input");
    page().getActiveEditor().getEditorInput().getPersistable().saveState(memento);
    page().closeAllEditors(false);
    Files.delete(gone);
    var restored = (ComparisonInput) new ComparisonInput.Factory().createElement(memento);
    ComparisonEditor.open(page(), restored.sources());
    Background.awaitIdle();
    assertEquals(List.of("0.23 λ", "0.75 λ"), cells("line"));
    assertTrue(Screen.says("gone is left out"));
  }

  @Test
  void takesTheWholeWindowOnlyWhileItIsInFront() {
    DesignSession session = DesignEditors.open(page(), best).orElseThrow();
    Desk.compare(best, grid);
    assertTrue(page().isPageZoomed());
    page().activate(Sessions.editorOf(session).orElseThrow());
    Background.awaitIdle();
    assertFalse(page().isPageZoomed());

    Desk.compare(best, grid);
    assertEquals(2, page().getEditorReferences().length);
    assertTrue(page().isPageZoomed());
    page().closeAllEditors(false);
    Background.awaitIdle();
    assertFalse(page().isPageZoomed());
  }

  @Test
  void designsInMemoryAreShownInAnyComposite() throws FileException {
    Shell shell = new Shell(page().getWorkbenchWindow().getShell());
    List<Design> designs = List.of(DesignFile.read(best).design(), DesignFile.read(grid).design());
    Comparisons.show(shell, List.of("old", "new"), designs);
    Background.awaitIdle();
    Comparison shown = Comparisons.shownIn(shell).orElseThrow();
    shell.dispose();
    assertEquals(List.of("old", "new"), shown.labels());
    assertEquals("line: 0.23 λ → 0.75 λ", shown.diff().differences().getFirst().sentence());
  }
}
