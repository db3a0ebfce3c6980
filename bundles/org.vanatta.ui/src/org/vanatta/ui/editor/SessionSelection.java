package org.vanatta.ui.editor;

import java.util.List;
import java.util.Objects;
import java.util.concurrent.CopyOnWriteArrayList;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.viewers.ISelection;
import org.eclipse.jface.viewers.ISelectionChangedListener;
import org.eclipse.jface.viewers.ISelectionProvider;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.jface.viewers.SelectionChangedEvent;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.swt.widgets.Widget;
import org.vanatta.ui.session.Change;
import org.vanatta.ui.session.DesignSession;

/** The selected object of a session, as the workbench's selection. */
final class SessionSelection implements ISelectionProvider {
  private final DesignSession session;
  private final List<ISelectionChangedListener> listeners = new CopyOnWriteArrayList<>();

  SessionSelection(DesignSession session, Widget owner) {
    this.session = session;
    session.listen(
        owner,
        (source, changes) -> {
          if (changes.contains(Change.SELECTION)) {
            SelectionChangedEvent event = new SelectionChangedEvent(this, getSelection());
            listeners.forEach(listener -> listener.selectionChanged(event));
          }
        });
  }

  @Override
  public ISelection getSelection() {
    return new StructuredSelection(session.selection().object());
  }

  @Override
  public void setSelection(@Nullable ISelection selection) {
    if (selection instanceof IStructuredSelection chosen
        && chosen.getFirstElement() instanceof EObject object
        && EcoreUtil.isAncestor(session.design(), object)) {
      session.select(object, null);
    }
  }

  @Override
  public void addSelectionChangedListener(@Nullable ISelectionChangedListener listener) {
    listeners.add(Objects.requireNonNull(listener));
  }

  @Override
  public void removeSelectionChangedListener(@Nullable ISelectionChangedListener listener) {
    listeners.remove(listener);
  }
}
