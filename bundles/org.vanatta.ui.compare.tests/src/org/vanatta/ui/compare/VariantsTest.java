package org.vanatta.ui.compare;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.vanatta.ui.harness.Studio.page;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.eclipse.jface.dialogs.Dialog;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.swt.widgets.Text;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.vanatta.analysis.compare.Comparison;
import org.vanatta.analysis.compare.Variant;
import org.vanatta.model.design.Design;
import org.vanatta.model.io.DesignFile;
import org.vanatta.model.io.FileException;
import org.vanatta.solver.Progress;
import org.vanatta.ui.compare.pane.Export;
import org.vanatta.ui.files.DesignEditors;
import org.vanatta.ui.harness.Clipping;
import org.vanatta.ui.harness.FullDisk;
import org.vanatta.ui.harness.Screen;
import org.vanatta.ui.harness.Studio;
import org.vanatta.ui.session.Background;
import org.vanatta.ui.session.Baseline;
import org.vanatta.ui.session.DesignSession;
import org.vanatta.ui.widgets.Notice;

@ExtendWith(Studio.class)
class VariantsTest {
  @TempDir Path folder = Path.of("");

  private DesignSession edited() throws FileException {
    Path file = Desk.write(folder.resolve("tag.vanatta"));
    DesignSession session = DesignEditors.open(page(), file).orElseThrow();
    Desk.set(session, "line", "0.75");
    return session;
  }

  private static Shell opened(Dialog dialog) {
    dialog.setBlockOnOpen(false);
    dialog.open();
    return dialog.getShell();
  }

  @Test
  void oneStepKeepsTheEditsInAnotherFileAndLeavesTheEditorAlone() throws FileException {
    DesignSession session = edited();
    Desk.work(Desk.button(opened(new VariantDialog(page(), session)), "Save"));
    Design variant = DesignFile.read(folder.resolve("tag-v1.vanatta")).design();
    assertEquals("tag-v1", variant.getName());
    assertEquals("From tag, with line: 0.23 λ → 0.75 λ.", variant.getNotes());
    assertEquals("0.75", variant.getParameters().getFirst().getValue().text());
    assertEquals("tag", session.name());
    assertTrue(session.history().isDirty());
    assertEquals("tag-v2", new VariantDraft(session).proposedName());
  }

  @Test
  void noFileIsReplacedAndAnyNameStaysInTheFolder() throws IOException {
    Shell dialog = opened(new VariantDialog(page(), edited()));
    List<Text> fields = Desk.inside(dialog, Text.class);
    for (String refused : List.of("tag", " ")) {
      fields.getFirst().setText(refused);
      assertFalse(Desk.button(dialog, "Save").isEnabled(), refused);
    }
    fields.getFirst().setText("a/b <é>");
    fields.getLast().setText("bell\u0007 & more");
    Desk.work(Desk.button(dialog, "Save and Compare"));
    Design variant = DesignFile.read(folder.resolve("a-b -é-.vanatta")).design();
    assertEquals(
        List.of("a/b <é>", "bell  & more"), List.of(variant.getName(), variant.getNotes()));
    assertEquals(List.of("0.23 λ", "0.75 λ"), Desk.cells("line"));
  }

  @Test
  void chooserProposesWhereTheDesignBeganAndOffersItsNeighbours() throws FileException {
    Desk.write(folder.resolve("other.vanatta"));
    DesignSession session = edited();
    Shell dialog =
        opened(
            new DesignChooser(
                page().getWorkbenchWindow().getShell(), Candidates.likeliest(page())));
    List<TableItem> items = List.of(Desk.inside(dialog, Table.class).getFirst().getItems());
    assertEquals(
        List.of("tag as saved", "tag"),
        items.stream().filter(TableItem::getChecked).map(TableItem::getText).toList());
    assertEquals(1, items.stream().filter(item -> item.getText().equals("other")).count());
    Desk.work(Desk.button(dialog, "Cancel"));

    session.setBaseline(session.solved().map(solved -> new Baseline("pinned", solved)));
    Desk.set(session, "line", "0.5");
    ComparisonEditor.open(page(), Candidates.likeliest(page()));
    Background.awaitIdle();
    assertEquals(List.of("0.75 λ", "0.5 λ"), Desk.cells("line"));
  }

  @Test
  void designThatWasNeverSavedIsComparedWithItsBeginning() throws FileException {
    DesignSession session = Studio.open(Studio.example("four-dipole"));
    Desk.set(session, "line", "0.5");
    assertEquals("From copy, with line: 0.23 λ → 0.5 λ.", new VariantDraft(session).proposedNote());
    ComparisonEditor.open(page(), Candidates.likeliest(page()));
    Background.awaitIdle();
    assertEquals(List.of("0.23 λ", "0.5 λ"), Desk.cells("line"));
  }

  @Test
  void oneDesignIsExportedWithItsUnsavedEdits() throws IOException {
    DesignSession session = edited();
    CompareCommands.export(session, Export.HTML, folder.resolve("r.html"));
    CompareCommands.export(session, Export.CSV, folder.resolve("r.csv"));
    Background.awaitIdle();
    assertTrue(Files.readString(folder.resolve("r.html")).contains(">0.75 λ<"));
    assertTrue(Files.readString(folder.resolve("r.csv")).contains("metric,backscatterMin,g,"));
  }

  @Test
  void failedExportSaysSo() throws FileException {
    Variant variant = Variant.solve("tag", edited().snapshot(), Progress.NONE);
    List<Notice> told = new ArrayList<>();
    Export.CSV.write(
        progress -> Comparison.of(List.of(variant)),
        0,
        folder.resolve("tag.vanatta/r.csv"),
        told::add);
    Background.awaitIdle();
    assertEquals(Notice.Level.ERROR, told.getFirst().level());
    assertTrue(told.getFirst().text().contains("r.csv"));
  }

  @Test
  void aFullDiskLeavesAnOldReportWholeAndIsToldInTheComparison() throws IOException {
    DesignSession session = edited();
    ComparisonEditor.open(page(), Candidates.likeliest(page()));
    Background.awaitIdle();
    Path report = Files.writeString(folder.resolve("r.html"), "old");
    FullDisk.during(() -> CompareCommands.export(session, Export.HTML, report));
    assertEquals("old", Files.readString(report));
    assertTrue(page().getActiveEditor() instanceof ComparisonEditor);
    assertTrue(Screen.says("Nothing was written"));
  }

  @Test
  void theDialogsCutNoWordsOff() throws FileException {
    for (Dialog dialog :
        List.of(
            new VariantDialog(page(), edited()),
            new DesignChooser(Studio.shell(), Candidates.likeliest(page())))) {
      List<String> cut = Clipping.within(opened(dialog));
      dialog.close();
      assertEquals(List.of(), cut);
    }
  }
}
