package org.vanatta.ui.results;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Event;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.XMLMemento;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;
import org.vanatta.charts.ChartSpec;
import org.vanatta.charts.Cursor;
import org.vanatta.charts.Curve;
import org.vanatta.charts.Dots;
import org.vanatta.charts.Layer;
import org.vanatta.charts.PolarChart;
import org.vanatta.charts.Rule;
import org.vanatta.charts.XyChart;
import org.vanatta.charts.scene.Scene;
import org.vanatta.charts.swt.ChartViewer;
import org.vanatta.figures.SpaceFigure;
import org.vanatta.figures.Style;
import org.vanatta.model.design.Design;
import org.vanatta.model.design.ModelKind;
import org.vanatta.model.expression.Expression;
import org.vanatta.model.io.FileException;
import org.vanatta.ui.harness.Clipping;
import org.vanatta.ui.harness.Screen;
import org.vanatta.ui.harness.Studio;
import org.vanatta.ui.session.Background;
import org.vanatta.ui.session.Baseline;
import org.vanatta.ui.session.DesignSession;
import org.vanatta.ui.widgets.Banner;

/** The expected values are those of Appel-Hansen's reports of 1966. */
class ResultViewsTest {
  @RegisterExtension final Studio studio = new Studio();

  private static DesignSession open(String example) throws FileException {
    return Studio.open(Studio.example(example));
  }

  private static void set(DesignSession session, String name, String value) {
    session.setParameters("Edit", Map.of(name, Expression.typed(value)));
    Background.awaitIdle();
  }

  @AfterEach
  void restoreTheFirstScreen() throws PartInitException {
    for (String id : Shows.IDS.reversed()) {
      Shows.view(id);
    }
  }

  @Test
  void anEditMovesTheCurveAndTheBaselineStays() throws Exception {
    DesignSession session = open("four-dipole");
    Shows backscatter = Shows.view("backscatter");
    assertEquals(2.820, backscatter.at("coupled", 60), 0.01);
    Studio.command("org.vanatta.ui.pinBaseline");
    Map.of("line", "0.79", "spacing", "1", "reactance", "-15", "z0", "63")
        .forEach((name, value) -> set(session, name, value));
    Curve dots = backscatter.layer(Curve.class, "scan angles");
    assertEquals(2.64, dots.y().stream().min().orElseThrow(), 0.01);
    assertEquals(2.820, backscatter.at(session.baseline().orElseThrow().name(), 60), 0.01);
  }

  @Test
  void everyPageOfEveryViewShowsTheBaseline() throws Exception {
    DesignSession session = open("four-dipole");
    session.setBaseline(Optional.of(new Baseline("pinned & kept", session.solved().orElseThrow())));
    set(session, "spacing", "1");
    for (String id : Shows.IDS) {
      Shows shows = Shows.view(id);
      for (String label : "matrix".equals(id) ? List.of("Change") : shows.view().bar().labels()) {
        Content content = shows.page(label).view().stage().content();
        Focus focus = Focus.of(session);
        Stream<String> words =
            Stream.concat(
                content.plots().stream()
                    .map(plot -> plot.chart().apply(focus))
                    .map(
                        chart ->
                            chart.caption().detail()
                                + Scene.layers(chart).stream().map(Layer::name).toList()),
                content.table().stream()
                    .map(rows -> rows.at(focus, 4))
                    .map(table -> table.caption().detail() + table.csv()));
        assertTrue(words.anyMatch(text -> text.contains("pinned & kept")), id + " " + label);
      }
    }
  }

  @Test
  void allViewsShareTheIncidence() throws Exception {
    DesignSession session = open("four-dipole");
    Shows plane = Shows.view("currentPlane");
    Shows backscatter = Shows.view("backscatter");
    Shows pattern = Shows.view("pattern");
    pattern.click(60, ((PolarChart) pattern.chart()).level().max());
    double theta = session.incidence().theta();
    assertEquals(60, theta, 2);
    assertEquals(theta, backscatter.layer(Cursor.class, "incidence").x());
    assertEquals(-theta, pattern.layer(Rule.class, "mirror").value());

    session.setIncidence(29);
    Background.awaitIdle();
    Screen.key(backscatter.canvas(), SWT.ARROW_RIGHT);
    Background.awaitIdle();
    assertEquals(
        "θ = 30°: deviation 0.340, in-phase ratio 0.867", plane.chart().caption().detail());

    Shows.view("space").click(90, 45);
    assertEquals(90, session.incidence().phi(), 5);
    assertEquals(45, session.incidence().theta(), 5);
  }

  @Test
  void aDipoleThatIsSelectedInOneViewIsSelectedInTheOthers() throws Exception {
    DesignSession session = open("four-dipole");
    Shows currents = Shows.view("currents");
    Shows plane = Shows.view("currentPlane");
    Dots.Dot first = plane.layer(Dots.class, "coupled").dots().getFirst();
    plane.click(first.x(), first.y());
    assertEquals(Set.of(0), session.selectedDipoles());
    assertArrayEquals(new int[] {0}, currents.table().getSelectionIndices());

    currents.table().getColumn(1).notifyListeners(SWT.Selection, new Event());
    assertEquals("3", currents.table().getItem(0).getText(0), "the weakest current");
    assertArrayEquals(new int[] {1}, currents.table().getSelectionIndices());
    currents.table().setSelection(0);
    currents.table().notifyListeners(SWT.Selection, new Event());
    assertEquals(Set.of(2), session.selectedDipoles());
  }

  @Test
  void anInvalidDesignLeavesTheLastChartAndSaysSo() throws Exception {
    DesignSession session = open("four-dipole");
    Shows pattern = Shows.view("pattern");
    ChartSpec good = pattern.chart();
    set(session, "spacing", "0");
    assertEquals(good, pattern.chart());
    assertTrue(Screen.says("Out of date"));
    set(session, "spacing", "1");
    assertNotEquals(good, pattern.chart());
    assertFalse(Screen.says("Out of date"));
  }

  @Test
  void aHiddenViewWaitsUntilItIsShown() throws Exception {
    DesignSession session = open("four-dipole");
    Shows matrix = Shows.view("matrix");
    Content before = matrix.view().stage().content();
    Shows.view("backscatter");
    set(session, "spacing", "0.5");
    assertSame(before, matrix.view().stage().content());
    Studio.page().activate(matrix.view());
    Background.awaitIdle();
    assertEquals("−12.52 − j29.91", matrix.table().getItem(0).getText(2));
  }

  @Test
  void anOverlayIsChosenOnceForAllViewsAndAnOptionForOne() throws Exception {
    open("matched");
    Shows pattern = Shows.view("pattern");
    Shows backscatter = Shows.view("backscatter");
    pattern.choose("Overlay Patent Model");
    assertEquals(2.737, backscatter.at("patent", 40), 0.01);
    backscatter.choose("Co- and Cross-Polar Parts");
    assertTrue(backscatter.names().contains("cross-polar"));
    assertFalse(pattern.names().contains("cross-polar"));
    backscatter.choose("Overlay Patent Model");
    assertFalse(pattern.names().contains("patent"));
  }

  @Test
  void aModelThatCannotSolveTheDesignIsLeftOutWithItsReason() throws Exception {
    Design design = Studio.example("four-dipole");
    design.setModel(ModelKind.FULL_WAVE);
    design.getArrays().getFirst().getDipole().setLength(Expression.of(1));
    Studio.open(design);
    Shows pattern = Shows.view("pattern");
    pattern.choose("Overlay Coupled Model");
    assertTrue(Screen.says("The coupled model is left out"));
    assertTrue(pattern.names().contains("full-wave"));
  }

  @Test
  void aPageIsOfferedForTheDesignsThatHaveIt() throws Exception {
    open("modulated-tag");
    Shows backscatter = Shows.view("backscatter").page("Modulation");
    assertEquals("Differential cross section", ((XyChart) backscatter.chart()).y().label());
    open("four-dipole");
    assertFalse(backscatter.view().bar().labels().contains("Modulation"));
    assertEquals(3.671, backscatter.at("coupled", 0), 0.01);
  }

  @Test
  void everyPageCopesWithAWireThatHasNoTerminals(@TempDir Path folder) throws Exception {
    Studio.open(
        Files.writeString(
            folder.resolve("rod.nec"),
            "GW 1 11 0 -0.24 0 0 0.24 0 0.001\nGE 0\nFR 0 1 0 0 299.8\nEX 1 1 1 0 0 0 90\nXQ\nEN\n"));
    turnAllPages();
    assertTrue(Shows.view("matrix").viewer().message().contains("no terminals"));
    assertTrue(Shows.view("backscatter").at("full-wave", 0) > 0);
  }

  @Test
  void aLongTableHasEveryRowAndAWideOneFollowsTheSelection() throws Exception {
    DesignSession session = open("four-dipole");
    set(session, "count", "100");
    Shows matrix = Shows.view("matrix");
    session.selectDipoles(Set.of(59));
    Background.awaitIdle();
    assertEquals(100, matrix.table().getItemCount());
    assertEquals("60", matrix.table().getColumn(2).getText());
    assertTrue(matrix.table().getItem(59).getText(2).startsWith("73.08 + j"));
    assertEquals(List.of(), Clipping.within(matrix.table().getParent()));
  }

  @Test
  void anExportThatLeavesColumnsOutSaysSo() throws Exception {
    DesignSession session = open("four-dipole");
    TablePane table = Shows.view("matrix").view().stage().table();
    assertEquals(1 + 4, table.exported().columns().size());
    assertEquals(List.of(), Screen.notices());

    set(session, "spacing", "0.02");
    set(session, "count", "514");
    assertEquals(1 + 512, table.exported().columns().size());
    assertTrue(Screen.says("Only 512 columns"));
  }

  @Test
  void theKeyboardTurnsThePages() throws Exception {
    open("four-dipole");
    Shows pattern = Shows.view("pattern");
    Studio.page().toggleZoom(Studio.page().getReference(pattern.view()));
    Background.awaitIdle();
    Control bar = pattern.view().bar().control();
    Screen.key(bar, SWT.ARROW_RIGHT);
    Screen.key(bar, SWT.CR);
    Screen.key(bar, SWT.ARROW_LEFT);
    Studio.page().toggleZoom(Studio.page().getReference(pattern.view()));
    Background.awaitIdle();
    assertInstanceOf(XyChart.class, pattern.chart());
  }

  @Test
  void anOscillationIsAnnouncedAboveATable() throws Exception {
    DesignSession session = open("amplified");
    Shows currents = Shows.view("currents");
    set(session, "gain", "20 dB");
    assertTrue(
        Screen.within(currents.view().stage().table().control())
            .anyMatch(
                it ->
                    it instanceof Banner banner
                        && banner.notice().toString().contains("oscillate")));
  }

  @Test
  void choicesOutliveTheWindowAndForeignOnesAreDropped() {
    XMLMemento memento = XMLMemento.createWriteRoot("view");
    Choices.INITIAL.with(Option.PLATE, 1).with(Option.RANGE, 3).write(memento);
    memento.putInteger(Option.PART.name(), 7);
    Choices read = Choices.read(memento);
    assertEquals(new Style(Set.of(Style.Extra.PLATE), 60), read.style());
    assertEquals(SpaceFigure.Part.TOTAL, read.part());
  }

  @Test
  void turningAllPagesLeavesNoHandleBehind() throws Exception {
    DesignSession session = open("four-dipole");
    session.setOverlays(Set.of(ModelKind.PATENT));
    turnAllPages();
    Display display = Display.getCurrent();
    boolean tracking = display.isTracking();
    display.setTracking(true);
    try {
      turnAllPages();
      List<Object> before = Arrays.asList(display.getDeviceData().objects);
      long widgets = Screen.within(Studio.shell()).count();
      turnAllPages();
      assertEquals(widgets, Screen.within(Studio.shell()).count());
      assertEquals(handles(before), handles(Arrays.asList(display.getDeviceData().objects)));
    } finally {
      display.setTracking(tracking);
    }
  }

  /** Colours hold no handle. */
  private static long handles(List<Object> objects) {
    return objects.stream().filter(it -> it != null && !(it instanceof Color)).count();
  }

  private static void turnAllPages() throws PartInitException {
    for (String id : Shows.IDS.reversed()) {
      Shows shows = Shows.view(id);
      for (String label : shows.view().bar().labels().reversed()) {
        shows.page(label).view().stage().viewers().forEach(ResultViewsTest::paint);
      }
    }
  }

  private static void paint(ChartViewer viewer) {
    Image image = new Image(Display.getCurrent(), 8, 8);
    Event event = new Event();
    event.gc = new GC(image);
    viewer.control().getPlotArea().getControl().notifyListeners(SWT.Paint, event);
    event.gc.dispose();
    image.dispose();
  }
}
