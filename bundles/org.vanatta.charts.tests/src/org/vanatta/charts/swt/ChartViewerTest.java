package org.vanatta.charts.swt;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.RGB;
import org.eclipse.swt.layout.FillLayout;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Shell;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.vanatta.charts.Gallery;
import org.vanatta.charts.Ink;
import org.vanatta.charts.Pen;
import org.vanatta.charts.Pick;
import org.vanatta.charts.Rule;
import org.vanatta.charts.Theme;
import org.vanatta.charts.scene.Scene;
import org.vanatta.charts.scene.Span;
import org.vanatta.charts.scene.Spot;
import org.vanatta.charts.scene.Window;

class ChartViewerTest {
  private final List<Pick> picks = new ArrayList<>();
  private Shell shell;
  private ChartViewer viewer;

  @BeforeEach
  void open() {
    shell = new Shell(Display.getDefault());
    shell.setLayout(new FillLayout());
    viewer = new ChartViewer(shell, (file, content) -> {});
    shell.setSize(640, 400);
    shell.layout();
  }

  @AfterEach
  void close() {
    shell.dispose();
  }

  private Scene scene() {
    return viewer.scene().orElseThrow();
  }

  private void mouse(int type, Spot spot) {
    Event event = new Event();
    event.button = 1;
    event.x = (int) Math.round(spot.x());
    event.y = (int) Math.round(spot.y());
    viewer.control().getPlotArea().getControl().notifyListeners(type, event);
  }

  private void click(Spot spot) {
    mouse(SWT.MouseDown, spot);
    mouse(SWT.MouseUp, spot);
  }

  private void keys(int... codes) {
    for (int code : codes) {
      Event event = new Event();
      event.keyCode = code;
      event.character = code < 128 ? (char) code : 0;
      viewer.control().getPlotArea().getControl().notifyListeners(SWT.KeyDown, event);
    }
  }

  @Test
  void aClickAndTheKeyboardPickTheSameCell() {
    viewer.show(Gallery.map());
    viewer.onPick(picks::add);
    click(scene().onPage(12, 2));
    keys(SWT.ARROW_RIGHT, SWT.ARROW_RIGHT, SWT.ARROW_UP, SWT.CR);
    Pick cell = new Pick(10, 2, 0, "", 4);
    assertEquals(List.of(cell, cell), picks);
  }

  @Test
  void theCursorFollowsADragAndTheArrowKeys() {
    viewer.show(Gallery.polar(true));
    viewer.onCursor(picks::add);
    mouse(SWT.MouseDown, scene().onPage(30, 5));
    mouse(SWT.MouseMove, scene().onPage(-45, 5));
    assertEquals(-45, picks.getLast().x(), 0.5);
    keys(SWT.ARROW_LEFT);
    assertEquals(29, picks.getLast().x());
  }

  @Test
  void zoomOutlivesNewDataButNotNewAxes() {
    viewer.show(Gallery.lines());
    keys('+');
    Window zoomed = scene().window();
    assertEquals(54, zoomed.x().length(), 1e-9);
    viewer.show(Gallery.lines().with(Rule.atY("limit", Pen.of(Ink.RED), 9)));
    assertEquals(zoomed, scene().window());
    viewer.show(Gallery.bars());
    assertEquals(3, scene().window().y().length());
  }

  @Test
  void zoomHasALimitAndZeroResetsIt() {
    viewer.show(Gallery.lines());
    keys(IntStream.generate(() -> '+').limit(100).toArray());
    assertTrue(scene().window().x().length() > 0.1);
    keys('0');
    assertEquals(new Span(0, 90), scene().window().x());
  }

  @Test
  void aClickOnTheLegendHidesItsLayer() {
    viewer.show(Gallery.phasors());
    Spot entry =
        IntStream.range(0, 100)
            .mapToObj(y -> new Spot(20, y))
            .filter(spot -> scene().legendEntryAt(spot).isPresent())
            .skip(2)
            .findFirst()
            .orElseThrow();
    click(entry);
    assertEquals(Set.of("sum"), viewer.viewpoint().hidden());
  }

  @Test
  void aDarkParentGivesTheDarkTheme() {
    viewer.show(Gallery.lines());
    shell.setBackground(new Color(47, 47, 47));
    assertEquals(Theme.DARK, scene().page().theme());
  }

  @Test
  void theExportedPictureHasTheCellsColour() {
    viewer.show(Gallery.map());
    ImageData picture = new ImageData(new ByteArrayInputStream(viewer.png()));
    assertEquals(1600, picture.width);
    assertEquals(new RGB(0x44, 0x01, 0x54), picture.palette.getRGB(picture.getPixel(250, 750)));
  }
}
