package org.vanatta.ui.exchange;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;
import org.vanatta.charts.Curve;
import org.vanatta.charts.XyChart;
import org.vanatta.exchange.touchstone.Touchstone;
import org.vanatta.model.design.ModelKind;
import org.vanatta.model.expression.Expression;
import org.vanatta.ui.harness.FullDisk;
import org.vanatta.ui.harness.Screen;
import org.vanatta.ui.harness.Studio;
import org.vanatta.ui.session.Background;
import org.vanatta.ui.session.DesignSession;
import org.vanatta.ui.session.Sessions;
import org.vanatta.ui.widgets.Banner;
import org.vanatta.ui.widgets.Notice;

class ExchangeTest {

  /** The published return of the 1966 optimum: line 0.23, spacing 1.54. */
  private static final String OPTIMUM =
      "0\t3.671\n10\t2.825\n20\t3.156\n30\t2.945\n40\t3.653\n50\t3.126\n60\t2.820\n70\t2.898\n80\t3.222\n90\t3.036\n";

  @RegisterExtension final Studio studio = new Studio();
  @TempDir Path folder;

  @AfterEach
  void closeDialogs() {
    OpenDialog.shells().forEach(Shell::close);
  }

  private static double least(DesignSession session) {
    return session.solved().orElseThrow().result().metric("backscatterMin");
  }

  private static List<Curve> measuredCurves() {
    return curves("measured");
  }

  private static List<Curve> curves(String name) {
    return Screen.charts().stream()
        .filter(chart -> chart.caption().title().startsWith("range"))
        .flatMap(chart -> ((XyChart) chart).layers().stream())
        .flatMap(
            layer ->
                layer instanceof Curve curve && curve.name().equals(name)
                    ? Stream.of(curve)
                    : Stream.of())
        .toList();
  }

  @Test
  void aTableIsImportedShownFittedAndUndone() throws Exception {
    DesignSession session = Studio.open("four-dipole", folder);
    session.setParameters(
        "Detune", Map.of("line", Expression.of(0.4), "spacing", Expression.of(1.3)));
    Path table = Files.writeString(folder.resolve("range.txt"), OPTIMUM);
    TableImport.open(
        Studio.shell(), session, table, () -> ExchangeCommands.showMeasurements(Studio.page()));
    assertFalse(OpenDialog.canAccept());
    assertFalse(OpenDialog.notice().contains("--"), OpenDialog.notice());
    OpenDialog.choose("Quantity:", "theta");
    OpenDialog.choose("Measured as:", "the papers' return g");
    OpenDialog.accept();
    Studio.await("the view shows the points", () -> !measuredCurves().isEmpty());
    assertEquals(10, measuredCurves().getFirst().x().size());
    session.toggleOverlay(ModelKind.PATENT);
    Studio.await("the view shows the overlay", () -> !curves("patent").isEmpty());

    Studio.command("org.vanatta.ui.exchange.fit");
    OpenDialog.tick("spacing");
    OpenDialog.accept();
    assertEquals(0.23, Double.parseDouble(Studio.value(session.design(), "line")), 0.002);
    assertEquals(1.54, Double.parseDouble(Studio.value(session.design(), "spacing")), 0.002);

    session.history().undo();
    assertEquals("0.4", Studio.value(session.design(), "line"));
    assertEquals("1.3", Studio.value(session.design(), "spacing"));
    session.history().undo();
    Studio.await("the points are gone", () -> measuredCurves().isEmpty());
  }

  /** A matched line of 0.23 λ in place of one of 0.9 λ gives the papers' optimum. */
  @Test
  void aTwoPortTakesThePlaceOfTheLineInOneStep() throws Exception {
    DesignSession session = Studio.open("four-dipole", folder);
    session.setParameters("Detune", Map.of("line", Expression.of(0.9)));
    String before = Studio.text(session.design());
    NetworkImport.open(
        Studio.shell(),
        session,
        Files.writeString(
            folder.resolve("cable.s2p"), "# GHz S MA R 68\n3.21 0 0 1 -82.8 1 -82.8 0 0\n"));
    OpenDialog.choose("Use:", "In place of the line");
    OpenDialog.accept();
    assertEquals(2.820, least(session), 0.01);
    session.history().undo();
    assertEquals(before, Studio.text(session.design()));
  }

  @Test
  void dataOutsideTheDesignFrequencyIsWarnedOfBeforeItIsEmbedded() throws Exception {
    DesignSession session = Studio.open("four-dipole", folder);
    NetworkImport.open(
        Studio.shell(),
        session,
        Files.writeString(folder.resolve("load.s1p"), "# GHz S RI\n1 0 0\n2 0 0\n"));
    assertTrue(OpenDialog.notice().contains("outside the band"), OpenDialog.notice());
  }

  @Test
  void aFailedExportCanBeRepeatedAndItsDeckOpensWithThePublishedReturn() throws Exception {
    DesignSession session = Studio.open("four-dipole", folder);
    Path deck = folder.resolve("later").resolve("row.nec");
    DeckExport.open(Studio.shell(), session, (shell, kind, extension) -> Optional.of(deck));
    OpenDialog.accept();
    assertTrue(OpenDialog.notice().startsWith("Nothing was written"), OpenDialog.notice());
    Files.createDirectory(deck.getParent());
    OpenDialog.accept();
    assertEquals(List.of(), OpenDialog.shells());

    ExchangeCommands.importDeck(Studio.page(), deck);
    DesignSession imported = Sessions.active(Studio.page()).orElseThrow();
    assertEquals("row", imported.name());
    imported.edit("Model", () -> imported.design().setModel(ModelKind.COUPLED));
    Background.awaitIdle();
    assertEquals(2.820, least(imported), 0.01);
  }

  @Test
  void theTerminalsAreWrittenAtTheFrequenciesThatWereTyped() throws Exception {
    DesignSession session = Studio.open("four-dipole", folder);
    TerminalsExport.open(
        Studio.shell(),
        session,
        (shell, kind, extension) -> Optional.of(folder.resolve("row." + extension)));
    OpenDialog.type("Frequencies:", "3 GHz:4 GHz:0");
    assertFalse(OpenDialog.canAccept());
    assertTrue(OpenDialog.notice().contains("step is zero"), OpenDialog.notice());
    OpenDialog.type("Frequencies:", "3 GHz:4 GHz:500 MHz");
    OpenDialog.type("Reference (Ω):", "37,5");
    OpenDialog.accept();
    List<Touchstone.Point> points = Touchstone.read(folder.resolve("row.s4p")).points();
    assertEquals(
        List.of(3e9, 3.5e9, 4e9), points.stream().map(Touchstone.Point::frequencyHz).toList());
    assertEquals(37.5, points.getFirst().z0().getLast().re());
  }

  @Test
  void aFullDiskLeavesAnOldDeckWhole() throws Exception {
    Path deck = Files.writeString(folder.resolve("row.nec"), "old");
    DeckExport.open(
        Studio.shell(),
        Studio.open("four-dipole", folder),
        (shell, kind, extension) -> Optional.of(deck));
    FullDisk.during(OpenDialog::accept);
    assertTrue(OpenDialog.notice().startsWith("Nothing was written"), OpenDialog.notice());
    assertEquals("old", Files.readString(deck));
  }

  @Test
  void aValueThatIsStillBeingTypedGoesIntoTheDeck() throws Exception {
    Studio.open("four-dipole", folder);
    Text field = Screen.beside("line", Text.class);
    Studio.await(
        "the focus",
        () -> {
          Studio.shell().forceActive();
          field.setFocus();
          return field.isFocusControl();
        });
    field.setText("0.4");
    Studio.command("org.vanatta.ui.exchange.exportDeck");
    assertTrue(OpenDialog.all(Text.class).getLast().getText().contains("line=0.4,"));
  }

  @Test
  void noNoteOfAnImportIsHiddenForGood() {
    List<String> notes = List.of("one", "two", "three", "four", "five", "six");
    FormDialog.open(Studio.shell(), "Notes", "", "OK", form -> form.offer(notes, () -> {}));
    Notice.Choice link =
        OpenDialog.all(Banner.class).getFirst().notice().orElseThrow().choices().getFirst();
    assertEquals("2 more", link.label());

    List<String> listed = new ArrayList<>();
    Shell dialog = OpenDialog.shells().getFirst();
    dialog
        .getDisplay()
        .asyncExec(
            () -> {
              Shell listing = dialog.getShells()[0];
              Screen.within(listing)
                  .filter(Text.class::isInstance)
                  .forEach(text -> listed.add(((Text) text).getText()));
              listing.close();
            });
    link.action().run();
    assertEquals(List.of("One.\n\nTwo.\n\nThree.\n\nFour.\n\nFive.\n\nSix."), listed);
  }
}
