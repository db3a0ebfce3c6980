package org.vanatta.ui.compare;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IEditorReference;
import org.eclipse.ui.IEditorSite;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.part.EditorPart;
import org.vanatta.ui.compare.lineup.Lineup;
import org.vanatta.ui.compare.lineup.Source;
import org.vanatta.ui.compare.pane.ComparisonPane;

/** Two to eight designs side by side. It has nothing to save: a copy edits the design itself. */
public final class ComparisonEditor extends EditorPart {
  static final String ID = "org.vanatta.ui.compare.editor";

  private @Nullable ComparisonPane pane;

  /** Opens the editor, or brings to the front the one that compares these designs already. */
  static void open(IWorkbenchPage page, List<Source> sources) {
    for (IEditorReference reference : page.getEditorReferences()) {
      if (reference.getEditor(false) instanceof ComparisonEditor editor
          && editor.input().holds(sources)) {
        page.activate(editor);
        return;
      }
    }
    try {
      page.openEditor(new ComparisonInput(sources), ID);
    } catch (PartInitException e) {
      ILog.of(ComparisonEditor.class).log(e.getStatus());
    }
  }

  @Override
  @NonNullByDefault({})
  public void init(IEditorSite site, IEditorInput input) throws PartInitException {
    if (!(input instanceof ComparisonInput)) {
      throw new PartInitException("Choose Design > Compare to compare designs.");
    }
    setSite(site);
    setInput(input);
  }

  @Override
  @NonNullByDefault({})
  public void createPartControl(Composite parent) {
    IWorkbenchPage page = getSite().getPage();
    ComparisonPane shown = new ComparisonPane(parent, input().sources(), Optional.of(page));
    pane = shown;
    Lineup lineup = shown.lineup();
    shown.addTool(
        "Desi&gns…",
        "compare",
        "Add designs to the comparison, or take some out",
        () -> DesignChooser.choose(page, lineup.sources()).ifPresent(lineup::set));
    var actions = (ComparisonActions) getEditorSite().getActionBarContributor();
    Runnable follow =
        () -> {
          setPartName(input().getName());
          setTitleToolTip(input().getToolTipText());
          actions.update();
        };
    lineup.listen(follow);
    follow.run();
    Spread.keep(this, parent);
  }

  ComparisonPane pane() {
    return Objects.requireNonNull(pane);
  }

  private ComparisonInput input() {
    return (ComparisonInput) getEditorInput();
  }

  @Override
  public void setFocus() {
    pane().setFocus();
  }

  @Override
  public boolean isDirty() {
    return false;
  }

  @Override
  public boolean isSaveAsAllowed() {
    return false;
  }

  @Override
  public void doSave(@Nullable IProgressMonitor monitor) {
    // It is never dirty.
  }

  @Override
  public void doSaveAs() {
    // It is not allowed.
  }
}
