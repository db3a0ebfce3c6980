package org.vanatta.host;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.vanatta.ui.harness.Studio.await;

import java.util.List;
import org.eclipse.compare.CompareUI;
import org.eclipse.core.resources.IFile;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.swt.widgets.Text;
import org.eclipse.team.internal.core.history.LocalFileRevision;
import org.eclipse.team.internal.ui.actions.CompareAction;
import org.eclipse.team.internal.ui.history.CompareFileRevisionEditorInput;
import org.eclipse.team.internal.ui.history.FileRevisionTypedElement;
import org.eclipse.team.ui.synchronize.SaveableCompareEditorInput;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.handlers.IHandlerService;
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
    var explorer = page.showView(IPageLayout.ID_PROJECT_EXPLORER);
    var selection = explorer.getSite().getSelectionProvider();
    await(
        "the files are selected",
        () -> {
          ((ISetSelectionTarget) explorer).selectReveal(new StructuredSelection(files));
          return ((StructuredSelection) selection.getSelection()).size() == files.size();
        });

    explorer
        .getSite()
        .getService(IHandlerService.class)
        .executeCommand("org.vanatta.ui.compare.compare", null);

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
}
