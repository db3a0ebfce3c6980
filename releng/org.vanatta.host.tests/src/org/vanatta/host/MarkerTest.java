package org.vanatta.host;

import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.vanatta.ui.harness.Studio.await;

import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.resources.IResource;
import org.eclipse.ui.ide.IDE;
import org.junit.jupiter.api.Test;
import org.vanatta.model.design.Parameter;
import org.vanatta.ui.editor.DesignEditor;
import org.vanatta.ui.session.Selection;

class MarkerTest extends InProject {
  @Test
  void aBrokenDesignGetsAMarkerThatLeadsToItsPlace() throws Exception {
    IFile file = design("broken", "nonsense");

    IMarker marker = awaitMarker(file);

    assertEquals(IMarker.SEVERITY_ERROR, marker.getAttribute(IMarker.SEVERITY, -1));
    assertTrue(marker.getAttribute(IMarker.MESSAGE, "").contains("nonsense"));
    String[] lines = new String(withLine("nonsense"), StandardCharsets.UTF_8).split("\n");
    assertTrue(lines[marker.getAttribute(IMarker.LINE_NUMBER, 1) - 1].contains("nonsense"));
    DesignEditor editor = assertInstanceOf(DesignEditor.class, IDE.openEditor(page, marker));
    Selection selection = editor.session().selection();
    assertEquals("line", assertInstanceOf(Parameter.class, selection.object()).getName());
    assertEquals("value", selection.feature().getName());
  }

  @Test
  void mendingTheDesignRemovesTheMarker() throws Exception {
    IFile file = design("broken", "nonsense");
    awaitMarker(file);

    file.setContents(withLine("0.23"), true, false, null);

    await("the marker is gone", () -> markers(file).length == 0);
  }

  @Test
  void aCutOffFileGetsOneMarkerWithItsLine() throws Exception {
    IFile file = project.getFile("cut.vanatta");
    file.create(Arrays.copyOf(withLine("0.23"), 900), false, false, null);

    assertTrue(awaitMarker(file).getAttribute(IMarker.LINE_NUMBER, 0) > 2);
    assertEquals(1, markers(file).length);
  }

  @Test
  void aFileThatIsNoDesignAnyMoreLosesItsMarker() throws Exception {
    IFile file = design("broken", "nonsense");
    awaitMarker(file);
    IFile text = project.getFile("broken.txt");

    file.move(text.getFullPath(), false, null);

    await("the marker is gone", () -> markers(text).length == 0);
  }

  private static IMarker awaitMarker(IFile file) throws Exception {
    await("there is a marker", () -> markers(file).length > 0);
    return markers(file)[0];
  }

  private static IMarker[] markers(IFile file) {
    return assertDoesNotThrow(() -> file.findMarkers(IMarker.PROBLEM, true, IResource.DEPTH_ZERO));
  }
}
