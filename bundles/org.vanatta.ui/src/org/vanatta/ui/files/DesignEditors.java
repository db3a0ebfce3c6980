package org.vanatta.ui.files;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.eclipse.core.runtime.Adapters;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PartInitException;
import org.vanatta.exchange.DesignSource;
import org.vanatta.model.design.Design;
import org.vanatta.model.io.FileException;
import org.vanatta.model.io.LoadedDesign;
import org.vanatta.ui.session.DesignSession;
import org.vanatta.ui.session.Sessions;

/** Opens designs in editors. Each call tells the user itself what went wrong. */
public final class DesignEditors {
  /** The id of the design editor. */
  public static final String EDITOR_ID = "org.vanatta.ui.editor";

  private DesignEditors() {}

  /** Opens a design file, or imports a NEC deck as an unsaved design. */
  public static Optional<DesignSession> open(IWorkbenchPage page, Path path) {
    Path file = path.toAbsolutePath().normalize();
    for (DesignSession session : Sessions.all()) {
      if (session.file().equals(Optional.of(file))) {
        Sessions.editorOf(session).ifPresent(editor -> editor.getSite().getPage().activate(editor));
        return Optional.of(session);
      }
    }
    try {
      // Reading first keeps a file that is refused from leaving a broken editor behind.
      LoadedDesign loaded = DesignSource.read(file);
      RecentFiles.add(file);
      String name = String.valueOf(file.getFileName());
      return DesignSource.isDeck(name)
          ? openUnsaved(page, loaded.design(), Document.stem(name), loaded.notices())
          : open(page, new FileInput(file));
    } catch (FileException e) {
      return refuse(page, e);
    }
  }

  /** Opens one of the {@link Examples}. Saving it asks for a new place. */
  public static Optional<DesignSession> openExample(IWorkbenchPage page, String name) {
    try {
      Examples.read(name);
      return open(page, new ExampleInput(name));
    } catch (FileException e) {
      return refuse(page, e);
    }
  }

  /** Opens a copy of a design that is in no file, with notices to show above it. */
  public static Optional<DesignSession> openUnsaved(
      IWorkbenchPage page, Design design, String name, List<String> notices) {
    return open(page, new UnsavedInput(design, name, notices));
  }

  /** Asks for files and opens them. */
  public static void browse(IWorkbenchPage page) {
    FileQuestions.designsToOpen(page.getWorkbenchWindow().getShell())
        .forEach(file -> open(page, file));
  }

  private static Optional<DesignSession> open(IWorkbenchPage page, IEditorInput input) {
    try {
      IEditorPart editor = page.openEditor(input, EDITOR_ID);
      return Optional.ofNullable(Adapters.adapt(editor, DesignSession.class));
    } catch (PartInitException e) {
      return refuse(page, e);
    }
  }

  private static Optional<DesignSession> refuse(IWorkbenchPage page, Exception failure) {
    String message = LegacyActionTools.escapeMnemonics(String.valueOf(failure.getMessage()));
    MessageDialog.openError(
        page.getWorkbenchWindow().getShell(), "Cannot Open the Design", message);
    return Optional.empty();
  }
}
