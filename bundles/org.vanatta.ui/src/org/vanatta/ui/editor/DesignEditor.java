package org.vanatta.ui.editor;

import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IEditorSite;
import org.eclipse.ui.IPartListener2;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchPartReference;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.part.EditorPart;
import org.eclipse.ui.views.contentoutline.IContentOutlinePage;
import org.eclipse.ui.views.properties.IPropertySheetPage;
import org.vanatta.model.evaluation.Problem;
import org.vanatta.model.io.FileException;
import org.vanatta.ui.files.DesignEditors;
import org.vanatta.ui.files.Document;
import org.vanatta.ui.files.Vigil;
import org.vanatta.ui.outline.OutlinePage;
import org.vanatta.ui.properties.PropertiesPage;
import org.vanatta.ui.session.Change;
import org.vanatta.ui.session.DesignSession;
import org.vanatta.ui.session.Reveal;
import org.vanatta.ui.session.Sessions;
import org.vanatta.ui.widgets.TextField;
import org.vanatta.ui.workbench.DesignCommands;
import org.vanatta.ui.workbench.LatencyProbe;

/** The editor of a design. It adapts to its {@link DesignSession}. */
public final class DesignEditor extends EditorPart {
  /** The id of the editor. */
  public static final String ID = DesignEditors.EDITOR_ID;

  private final IPartListener2 parts = new Fronting();
  private @Nullable Document document;
  private @Nullable EditorForm form;
  private @Nullable Vigil vigil;
  private boolean dirty;

  @Override
  @NonNullByDefault({})
  public void init(IEditorSite site, IEditorInput input) throws PartInitException {
    setSite(site);
    setInput(input);
    setPartName(input.getName());
    try {
      document = new Document(input, this::documentChanged);
    } catch (FileException e) {
      throw new PartInitException(e.getMessage());
    }
  }

  /** The session of its design. */
  public DesignSession session() {
    return document().session();
  }

  /** The tie to its file. */
  public Document document() {
    return Objects.requireNonNull(document);
  }

  /** Follows the file to another place, keeping the edits. */
  public void retarget(IEditorInput input) {
    document().retarget(input);
  }

  /** Selects the object at a {@link Problem#path() path} and shows its properties. */
  public void reveal(String path) {
    Reveal.object(getSite().getPage(), session(), Problem.resolve(session().design(), path), null);
  }

  @Override
  @NonNullByDefault({})
  public void createPartControl(Composite parent) {
    form = new EditorForm(parent, document(), getEditorSite());
    vigil = new Vigil(document(), parent);
    getSite().setSelectionProvider(new SessionSelection(session(), parent));
    session().listen(parent, (session, changes) -> sessionChanged(changes));
    TextField.watchTyping(parent, this::updateDirty);
    getSite().getPage().addPartListener(parts);
    comeToFront();
    LatencyProbe.startIfAsked(getSite().getPage());
  }

  @Override
  public void setFocus() {
    if (form instanceof EditorForm shown) {
      shown.focus();
    }
  }

  /**
   * Text that is still being typed counts, or Save would be out of reach just when it is wanted.
   */
  @Override
  public boolean isDirty() {
    return document instanceof Document open && (open.isDirty() || pendingField().isPresent());
  }

  /** A window that closes lets go of its page before its editors. */
  private Optional<IWorkbenchPage> page() {
    return Optional.ofNullable(getSite().getPage());
  }

  private Optional<TextField> pendingField() {
    return Display.getCurrent() != null
            && page().filter(it -> it.getActiveEditor() == this).isPresent()
        ? TextField.beingTypedIn().filter(field -> field.belongsTo(session()))
        : Optional.empty();
  }

  @Override
  public void doSave(@Nullable IProgressMonitor monitor) {
    pendingField().ifPresent(TextField::commit);
    if (!document().save(getSite().getShell()) && monitor != null) {
      monitor.setCanceled(true);
    }
  }

  @Override
  public void doSaveAs() {
    pendingField().ifPresent(TextField::commit);
    document().saveAs(getSite().getShell());
  }

  @Override
  public boolean isSaveAsAllowed() {
    return true;
  }

  @Override
  @NonNullByDefault({})
  public <T> T getAdapter(Class<T> type) {
    if (document == null) {
      return super.getAdapter(type);
    } else if (type == DesignSession.class) {
      return type.cast(session());
    } else if (type == IContentOutlinePage.class) {
      return type.cast(new OutlinePage(session()));
    } else if (type == IPropertySheetPage.class) {
      return type.cast(new PropertiesPage(session()));
    }
    return super.getAdapter(type);
  }

  @Override
  public void dispose() {
    if (document instanceof Document open) {
      page().ifPresent(page -> page.removePartListener(parts));
      Sessions.closed(open.session());
      open.session().dispose();
      DesignCommands.refresh(getSite().getWorkbenchWindow());
    }
    form = null;
    super.dispose();
  }

  private void comeToFront() {
    Sessions.inFront(session(), this);
    DesignCommands.refresh(getSite().getWorkbenchWindow());
  }

  private void sessionChanged(Set<Change> changes) {
    if (changes.contains(Change.DESIGN) || changes.contains(Change.FILE)) {
      updateDirty();
    }
    if (changes.contains(Change.BASELINE) || changes.contains(Change.OVERLAYS)) {
      DesignCommands.refresh(getSite().getWorkbenchWindow());
    }
  }

  private void documentChanged(IEditorInput input) {
    if (!input.equals(getEditorInput())) {
      setInputWithNotify(input);
      setPartName(input.getName());
      setTitleToolTip(input.getToolTipText());
    }
    if (form instanceof EditorForm shown && vigil instanceof Vigil watching) {
      shown.showFileNotice();
      watching.secure();
      updateDirty();
    }
  }

  private void updateDirty() {
    if (dirty != isDirty()) {
      dirty = !dirty;
      firePropertyChange(PROP_DIRTY);
    }
  }

  @NonNullByDefault({})
  private final class Fronting implements IPartListener2 {
    @Override
    public void partActivated(IWorkbenchPartReference part) {
      partBroughtToTop(part);
    }

    @Override
    public void partBroughtToTop(IWorkbenchPartReference part) {
      if (part.getPart(false) == DesignEditor.this) {
        comeToFront();
        updateDirty();
      }
    }
  }
}
