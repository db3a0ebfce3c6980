package org.vanatta.host;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.vanatta.ui.harness.Studio.await;

import java.io.ByteArrayInputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.compare.CompareUI;
import org.eclipse.core.resources.IFile;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.jface.viewers.Viewer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.MenuItem;
import org.eclipse.swt.widgets.Text;
import org.eclipse.team.internal.core.history.LocalFileRevision;
import org.eclipse.team.internal.ui.actions.CompareAction;
import org.eclipse.team.internal.ui.history.CompareFileRevisionEditorInput;
import org.eclipse.team.internal.ui.history.FileRevisionTypedElement;
import org.eclipse.team.ui.synchronize.SaveableCompareEditorInput;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.part.ISetSelectionTarget;
import org.junit.jupiter.api.Test;
import org.vanatta.analysis.compare.Comparison;
import org.vanatta.analysis.compare.Difference;
import org.vanatta.ui.harness.Screen;
import org.vanatta.ui.harness.Studio;

/** Runs the host's own compare actions, which are not API, and expects our comparison. */
class CompareWithTest extends InProject {
  @Test
  void eachOtherShowsTheDifferenceInTheUsersTermsAndAPlugInsMetric() throws Exception {
    compareWithEachOther(design("a", "0.23"), design("b", "0.75"));

    Comparison comparison = awaitComparison();

    assertEquals(List.of("a.vanatta", "b.vanatta"), comparison.labels());
    assertEquals("line: 0.23 λ → 0.75 λ", firstDifference(comparison));
    assertTrue(
        comparison.metrics().stream().anyMatch(row -> row.metric().name().equals("broadside")));
  }

  @Test
  void aRevisionIsTheReferenceForTheFileAsItIsNow() throws Exception {
    IFile file = design("reflector", "0.23");
    file.setContents(withLine("0.75"), true, true, null);
    var revision = new FileRevisionTypedElement(new LocalFileRevision(file.getHistory(null)[0]));

    CompareUI.openCompareEditor(
        new CompareFileRevisionEditorInput(
            SaveableCompareEditorInput.createFileElement(file), revision, page));

    assertEquals("line: 0.23 λ → 0.75 λ", firstDifference(awaitComparison()));
  }

  @Test
  void fourFilesOfTheProjectExplorerAreCompared() throws Exception {
    var files =
        List.of(design("a", "0.1"), design("b", "0.2"), design("c", "0.3"), design("d", "0.4"));
    chooseInExplorer(files, "Compare as Van Atta Designs");

    assertEquals(List.of("a", "b", "c", "d"), awaitComparison().labels());
  }

  @Test
  void anUnreadableSideIsNamedWithItsCause() throws Exception {
    IFile foreign = project.getFile("foreign.vanatta");
    foreign.create("<html/>".getBytes(), false, false, null);

    compareWithEachOther(design("a", "0.23"), foreign);

    await(
        "the cause is shown",
        () ->
            Screen.within(Studio.shell())
                .anyMatch(
                    it ->
                        it instanceof Text text && text.getText().startsWith("foreign.vanatta:")));
  }

  private void compareWithEachOther(IFile... files) throws Exception {
    CompareAction compare = new CompareAction();
    Action item = new Action() {};
    compare.setActivePart(item, page.showView(IPageLayout.ID_PROJECT_EXPLORER));
    compare.selectionChanged(item, new StructuredSelection(files));
    compare.run(item);
  }

  private static String firstDifference(Comparison comparison) {
    return comparison.diff().differences().stream()
        .map(Difference::sentence)
        .findFirst()
        .orElseThrow();
  }

  @Test
  void aDeckOfTheProjectExplorerOpensAsADesign() throws Exception {
    IFile deck = project.getFile("dipole.nec");
    String cards =
        "CE\nGW 1 11 0 -0.25 0 0 0.25 0 0.001\nGE 0\nEX 0 1 6 0 1 0\nFR 0 1 0 0 300 0\nEN\n";
    deck.create(new ByteArrayInputStream(cards.getBytes(StandardCharsets.UTF_8)), false, null);

    chooseInExplorer(List.of(deck), "Open as Van Atta Design");

    assertEquals("org.vanatta.ui.editor", page.getActiveEditor().getSite().getId());
    assertEquals("dipole", page.getActiveEditor().getTitle());
  }

  /** Selects files, and chooses an item of their context menu. */
  private void chooseInExplorer(List<IFile> files, String label) throws Exception {
    var explorer = page.showView(IPageLayout.ID_PROJECT_EXPLORER);
    var viewer = (Viewer) explorer.getSite().getSelectionProvider();
    await(
        "the files are selected",
        () -> {
          ((ISetSelectionTarget) explorer).selectReveal(new StructuredSelection(files));
          return ((StructuredSelection) viewer.getSelection()).size() == files.size();
        });
    Menu menu = viewer.getControl().getMenu();
    menu.notifyListeners(SWT.Show, new Event());
    MenuItem item =
        Stream.of(menu.getItems())
            .filter(each -> each.getText().replace("&", "").equals(label))
            .findFirst()
            .orElseThrow();
    assertTrue(item.isEnabled());
    Event click = new Event();
    click.widget = item;
    item.notifyListeners(SWT.Selection, click);
    menu.notifyListeners(SWT.Hide, new Event());
  }
}
