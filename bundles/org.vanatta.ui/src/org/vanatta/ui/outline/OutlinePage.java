package org.vanatta.ui.outline;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.viewers.DelegatingStyledCellLabelProvider;
import org.eclipse.jface.viewers.ITreeContentProvider;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.jface.viewers.TreeViewer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.views.contentoutline.ContentOutlinePage;
import org.vanatta.model.design.Part;
import org.vanatta.model.design.Study;
import org.vanatta.ui.session.Change;
import org.vanatta.ui.session.DesignSession;
import org.vanatta.ui.session.Reveal;
import org.vanatta.ui.session.UndoRedo;

/** The Outline of a design. Its selection is the session's. */
public final class OutlinePage extends ContentOutlinePage {
  private final DesignSession session;
  private boolean following;
  private List<Object> rows = List.of();
  private boolean behind;

  /** Makes the page of a session. */
  public OutlinePage(DesignSession session) {
    this.session = session;
  }

  @Override
  protected int getTreeStyle() {
    return SWT.SINGLE | SWT.H_SCROLL | SWT.V_SCROLL;
  }

  @Override
  @NonNullByDefault({})
  public void createControl(Composite parent) {
    super.createControl(parent);
    TreeViewer viewer = getTreeViewer();
    OutlineLabels labels = new OutlineLabels(session, viewer.getControl());
    labels.findProblems();
    viewer.setUseHashlookup(true);
    viewer.setContentProvider(new OutlineTree(session.design()));
    viewer.setLabelProvider(new DelegatingStyledCellLabelProvider(labels));
    viewer.setInput(session);
    session.design().getArrays().stream().limit(1).forEach(array -> viewer.expandToLevel(array, 1));
    OutlineActions actions = new OutlineActions(session, viewer, getSite());
    UndoRedo undoRedo = new UndoRedo(() -> Optional.of(session));
    undoRedo.serve(getSite().getActionBars());
    viewer.addSelectionChangedListener(event -> chosen());
    viewer.addDoubleClickListener(event -> open());
    viewer.getTree().addListener(SWT.Expand, event -> event.display.asyncExec(this::catchUp));
    session.listen(
        viewer.getControl(),
        (source, changes) -> {
          following = true;
          if (changes.contains(Change.DESIGN) || changes.contains(Change.PROBLEMS)) {
            labels.findProblems();
            behind = true;
            // Painting the tree costs as much as a chart, and most edits change no row in sight.
            List<Object> now = rowsInSight(labels);
            if (!now.equals(rows)) {
              rows = now;
              catchUp();
            }
          }
          if (changes.contains(Change.SELECTION)) {
            catchUp();
            viewer.setSelection(new StructuredSelection(session.selection().object()), true);
            if (session.selection().object() instanceof Part part) {
              // All there is to edit in a series or shunt element is in its load.
              viewer.expandToLevel(part, 1);
            }
          }
          following = false;
          if (changes.contains(Change.FILE)) {
            undoRedo.update();
            actions.update();
          }
        });
  }

  private void catchUp() {
    if (behind && !getControl().isDisposed()) {
      behind = false;
      boolean before = following;
      following = true;
      getTreeViewer().refresh();
      following = before;
    }
  }

  /** Each node that is not folded away, with all that its row shows. */
  private List<Object> rowsInSight(OutlineLabels labels) {
    ITreeContentProvider tree = (ITreeContentProvider) getTreeViewer().getContentProvider();
    List<Object> found = new ArrayList<>();
    Deque<Object> waiting = new ArrayDeque<>(List.of(tree.getElements(session)));
    while (!waiting.isEmpty()) {
      Object node = waiting.remove();
      found.add(
          List.of(
              node,
              labels.getStyledText(node).getString(),
              labels.getImage(node),
              tree.hasChildren(node)));
      if (getTreeViewer().getExpandedState(node)) {
        waiting.addAll(List.of(tree.getChildren(node)));
      }
    }
    return found;
  }

  private void chosen() {
    if (!following
        && getTreeViewer().getStructuredSelection().getFirstElement() instanceof EObject object) {
      session.select(object, null);
    }
  }

  private void open() {
    Object node = getTreeViewer().getStructuredSelection().getFirstElement();
    if (node instanceof OutlineTree.Group) {
      catchUp();
      getTreeViewer().setExpandedState(node, !getTreeViewer().getExpandedState(node));
    } else if (!(node instanceof Study study && Reveal.study(getSite().getPage(), study))) {
      Reveal.properties(getSite().getPage(), true);
    }
  }
}
