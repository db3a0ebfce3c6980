package org.vanatta.host;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.vanatta.ui.harness.Studio.await;

import java.util.Map;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IFolder;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.IStorage;
import org.eclipse.core.runtime.PlatformObject;
import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.ui.IPersistableElement;
import org.eclipse.ui.IStorageEditorInput;
import org.eclipse.ui.part.FileEditorInput;
import org.junit.jupiter.api.Test;
import org.vanatta.analysis.api.ReflectorDesign;
import org.vanatta.model.expression.Expression;
import org.vanatta.ui.editor.DesignEditor;
import org.vanatta.ui.files.DesignEditors;
import org.vanatta.ui.session.Background;

class EditorTest extends InProject {
  @Test
  void aDesignOfAProjectOpensSolvedInOurPerspective() throws Exception {
    IFile file = design("reflector", "0.23");
    page.getWorkbenchWindow()
        .getWorkbench()
        .showPerspective("org.vanatta.ui.perspective", page.getWorkbenchWindow());
    DesignEditor editor = open(file);

    Background.awaitIdle();
    assertTrue(editor.session().isCurrent());
    assertEquals("Van Atta Design", file.getContentDescription().getContentType().getName());
    assertEquals(4, editor.session().layout().orElseThrow().elements().size());
    assertTrue(page.findViewReference("org.eclipse.ui.navigator.ProjectExplorer") != null);
  }

  @Test
  void savingKeepsTheWorkspaceInStepAndTheOldStateInLocalHistory() throws Exception {
    IFile file = design("reflector", "0.23");
    DesignEditor editor = edited(file);

    page.saveEditor(editor, false);

    assertFalse(editor.isDirty());
    assertTrue(file.isSynchronized(IResource.DEPTH_ZERO));
    assertEquals(0.75, lineIn(file));
    try (var before = file.getHistory(null)[0].getContents()) {
      assertArrayEquals(withLine("0.23"), before.readAllBytes());
    }
  }

  @Test
  void unsavedEditsFollowAFileIntoAnotherFolder() throws Exception {
    IFile file = design("reflector", "0.23");
    DesignEditor editor = edited(file);
    IFolder folder = project.getFolder("built");
    folder.create(false, true, null);
    IFile moved = folder.getFile("renamed.vanatta");

    file.move(moved.getFullPath(), false, null);

    await("the editor follows", () -> editor.getEditorInput().equals(new FileEditorInput(moved)));
    assertTrue(editor.isDirty());
    page.saveEditor(editor, false);
    assertEquals(0.75, lineIn(moved));
    assertFalse(file.exists());
  }

  @Test
  void unsavedEditsOutliveTheirFile() throws Exception {
    IFile file = design("reflector", "0.23");
    DesignEditor editor = edited(file);

    file.delete(true, null);
    page.saveEditor(editor, false);

    assertEquals(0.75, lineIn(file));
  }

  @Test
  void aCleanEditorTakesWhatACheckoutWrites() throws Exception {
    IFile file = design("reflector", "0.23");
    DesignEditor editor = open(file);

    file.setContents(withLine("0.125"), true, false, null);

    await("it reloads", () -> lineIn(editor).equals("0.125"));
    assertFalse(editor.isDirty());
  }

  @Test
  void aFileOpenedByItsPathHasOneEditorOnTheWorkspaceFile() throws Exception {
    IFile file = design("reflector", "0.23");

    DesignEditors.open(page, file.getLocation().toPath());

    var editor = page.getActiveEditor();
    await("it is adopted", () -> editor.getEditorInput().equals(new FileEditorInput(file)));
    assertSame(editor, open(file));
  }

  @Test
  void anOldRevisionOpens() throws Exception {
    IFile file = design("reflector", "0.5");
    file.setContents(withLine("0.23"), true, true, null);

    var editor = page.openEditor(new Revision(file.getHistory(null)[0]), DesignEditor.ID);

    assertEquals("0.5", lineIn(assertInstanceOf(DesignEditor.class, editor)));
  }

  private DesignEditor edited(IFile file) throws Exception {
    DesignEditor editor = open(file);
    editor.session().setParameters("Set line", Map.of("line", Expression.of("0.75")));
    return editor;
  }

  private static double lineIn(IFile file) throws Exception {
    try (var content = file.getContents()) {
      return ReflectorDesign.load(content, file.getName()).solve().parameters().get("line");
    }
  }

  private static String lineIn(DesignEditor editor) {
    return editor.session().design().getParameters().getFirst().getValue().text();
  }

  /** What a team provider hands to an editor. */
  private static final class Revision extends PlatformObject implements IStorageEditorInput {
    private final IStorage storage;

    Revision(IStorage storage) {
      this.storage = storage;
    }

    @Override
    public IStorage getStorage() {
      return storage;
    }

    @Override
    public String getName() {
      return storage.getName();
    }

    @Override
    public String getToolTipText() {
      return getName();
    }

    @Override
    public boolean exists() {
      return true;
    }

    @Override
    public ImageDescriptor getImageDescriptor() {
      return ImageDescriptor.getMissingImageDescriptor();
    }

    @Override
    public IPersistableElement getPersistable() {
      return null;
    }
  }
}
