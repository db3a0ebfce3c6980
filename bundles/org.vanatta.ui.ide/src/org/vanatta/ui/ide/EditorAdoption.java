package org.vanatta.ui.ide;

import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.IPath;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IFileEditorInput;
import org.eclipse.ui.IPartListener2;
import org.eclipse.ui.IWindowListener;
import org.eclipse.ui.IWorkbenchPartReference;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.part.FileEditorInput;
import org.vanatta.ui.editor.DesignEditor;
import org.vanatta.ui.files.DesignEditors;
import org.vanatta.ui.session.Sessions;

/**
 * Keeps a design editor on the workspace's own handle of its file, through renames, and also when
 * the file was opened or saved by its path. Local History and team commands need that handle.
 */
@NonNullByDefault({})
final class EditorAdoption implements IPartListener2, IWindowListener {
  private EditorAdoption() {}

  static void start() {
    EditorAdoption adoption = new EditorAdoption();
    PlatformUI.getWorkbench().addWindowListener(adoption);
    for (IWorkbenchWindow window : PlatformUI.getWorkbench().getWorkbenchWindows()) {
      adoption.windowOpened(window);
    }
  }

  /** Moves the editors of a file after it. Any thread may call it. */
  static void follow(IFile from, IFile to) {
    retarget(new FileEditorInput(from), to);
  }

  private static void retarget(IEditorInput old, IFile file) {
    if (PlatformUI.isWorkbenchRunning()) {
      PlatformUI.getWorkbench().getDisplay().asyncExec(() -> retargetNow(old, file));
    }
  }

  private static void retargetNow(IEditorInput old, IFile file) {
    Sessions.all().stream()
        .flatMap(session -> Sessions.editorOf(session).stream())
        .filter(editor -> old.equals(editor.getEditorInput()))
        .forEach(editor -> ((DesignEditor) editor).retarget(new FileEditorInput(file)));
  }

  @Override
  public void partOpened(IWorkbenchPartReference part) {
    partInputChanged(part);
  }

  @Override
  public void partInputChanged(IWorkbenchPartReference part) {
    if (DesignEditors.EDITOR_ID.equals(part.getId())
        && part.getPart(false) instanceof DesignEditor editor
        && !(editor.getEditorInput() instanceof IFileEditorInput)) {
      IEditorInput input = editor.getEditorInput();
      editor
          .session()
          .file()
          .map(IPath::fromPath)
          .map(ResourcesPlugin.getWorkspace().getRoot()::getFileForLocation)
          .filter(file -> file.getProject().isOpen())
          .ifPresent(file -> adopt(input, file));
    }
  }

  private static void adopt(IEditorInput input, IFile file) {
    ICoreRunnable refresh =
        monitor -> {
          file.refreshLocal(IResource.DEPTH_ZERO, monitor);
          if (file.exists()) {
            retarget(input, file);
          }
        };
    Job.createSystem("Finding a design in the workspace", refresh).schedule();
  }

  @Override
  public void windowOpened(IWorkbenchWindow window) {
    window.getPartService().addPartListener(this);
  }

  @Override
  public void windowClosed(IWorkbenchWindow window) {
    window.getPartService().removePartListener(this);
  }

  @Override
  public void windowActivated(IWorkbenchWindow window) {}

  @Override
  public void windowDeactivated(IWorkbenchWindow window) {}
}
