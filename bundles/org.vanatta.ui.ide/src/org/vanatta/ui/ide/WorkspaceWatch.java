package org.vanatta.ui.ide;

import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.IResourceChangeEvent;
import org.eclipse.core.resources.IResourceDelta;
import org.eclipse.core.resources.IResourceProxy;
import org.eclipse.core.resources.IWorkspace;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ILog;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.ui.IStartup;
import org.eclipse.ui.PlatformUI;
import org.vanatta.model.io.DesignFile;

/**
 * Watches the designs of the workspace. It listens in place of a builder, so that a design gets its
 * markers in any project and no project's files have to change. The solver and the editor are not
 * loaded until there is a design.
 */
@NonNullByDefault({})
public final class WorkspaceWatch implements IStartup {
  private final MarkerJob markers = new MarkerJob();

  @Override
  public void earlyStartup() {
    IWorkspace workspace = ResourcesPlugin.getWorkspace();
    workspace.addResourceChangeListener(this::changed, IResourceChangeEvent.POST_CHANGE);
    PlatformUI.getWorkbench().getDisplay().asyncExec(EditorAdoption::start);
    try {
      workspace.getRoot().accept(this::found, IResource.NONE);
    } catch (CoreException e) {
      ILog.get().log(e.getStatus());
    }
  }

  private boolean found(IResourceProxy proxy) {
    if (proxy.getType() == IResource.FILE && isDesign(proxy.getName())) {
      markers.check((IFile) proxy.requestResource());
    }
    return !proxy.isDerived();
  }

  private void changed(IResourceChangeEvent event) {
    try {
      event.getDelta().accept(this::visit);
    } catch (CoreException e) {
      ILog.get().log(e.getStatus());
    }
  }

  private boolean visit(IResourceDelta delta) {
    if (delta.getResource() instanceof IFile file && isDesign(file.getName())) {
      if ((delta.getFlags() & IResourceDelta.MOVED_TO) != 0) {
        IFile moved = file.getWorkspace().getRoot().getFile(delta.getMovedToPath());
        EditorAdoption.follow(file, moved);
        // Markers move with their file, which may no longer be a design.
        markers.check(moved);
      } else if (delta.getKind() == IResourceDelta.ADDED
          || (delta.getFlags() & IResourceDelta.CONTENT) != 0) {
        markers.check(file);
      }
    }
    return true;
  }

  static boolean isDesign(String fileName) {
    return fileName.endsWith("." + DesignFile.EXTENSION);
  }
}
