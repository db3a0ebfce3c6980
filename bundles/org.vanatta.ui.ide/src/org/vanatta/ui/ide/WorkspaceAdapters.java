package org.vanatta.ui.ide;

import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.IAdapterFactory;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.ui.IFileEditorInput;
import org.eclipse.ui.IStorageEditorInput;
import org.eclipse.ui.ide.IGotoMarker;
import org.vanatta.exchange.DesignSource;
import org.vanatta.ui.editor.DesignEditor;
import org.vanatta.ui.files.DesignContent;
import org.vanatta.ui.files.DesignEntry;
import org.vanatta.ui.files.DesignStorage;

/** Joins the workspace's types to those of the editor, which knows nothing of a workspace. */
@NonNullByDefault({})
public final class WorkspaceAdapters implements IAdapterFactory {
  @Override
  public <T> T getAdapter(Object object, Class<T> type) {
    Object adapter =
        switch (object) {
          case IFileEditorInput input -> new WorkspaceStorage(input.getFile());
          case IStorageEditorInput input -> new StoredDesign(input);
          case DesignEditor editor -> (IGotoMarker) marker -> ProblemMarkers.reveal(marker, editor);
          case IFile file when holdsDesign(file) ->
              new DesignEntry.OnDisk(file.getLocation().toPath());
          default -> null;
        };
    return type.isInstance(adapter) ? type.cast(adapter) : null;
  }

  private static boolean holdsDesign(IFile file) {
    return file.getLocation() != null
        && (WorkspaceWatch.isDesign(file.getName()) || DesignSource.isDeck(file.getName()));
  }

  @Override
  public Class<?>[] getAdapterList() {
    return new Class<?>[] {
      DesignStorage.class, DesignContent.class, DesignEntry.class, IGotoMarker.class
    };
  }
}
