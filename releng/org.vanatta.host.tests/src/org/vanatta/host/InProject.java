package org.vanatta.host;

import static org.junit.jupiter.api.Assertions.assertInstanceOf;

import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.ide.IDE;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.extension.ExtendWith;
import org.vanatta.analysis.compare.Comparison;
import org.vanatta.ui.compare.Comparisons;
import org.vanatta.ui.editor.DesignEditor;
import org.vanatta.ui.harness.Screen;
import org.vanatta.ui.harness.Studio;
import org.vanatta.ui.session.Background;

/** Gives each test a plain project in the host's workspace. */
@ExtendWith(Studio.class)
abstract class InProject {
  static final Path EXAMPLE =
      Path.of(System.getProperty("vanatta.root"), "examples/four-dipole.vanatta");

  final IWorkbenchPage page = Studio.page();
  final IProject project = ResourcesPlugin.getWorkspace().getRoot().getProject("Prüf stand");

  @BeforeEach
  void createProject() throws Exception {
    project.create(null);
    project.open(null);
  }

  @AfterEach
  void deleteProjects() throws Exception {
    Studio.closeAll();
    project.getWorkspace().getRoot().delete(true, true, null);
  }

  /** The text of the 1966 reflector with another line length. */
  static byte[] withLine(String line) throws Exception {
    return Files.readString(EXAMPLE)
        .replace("name=\"line\" value=\"0.23\"", "name=\"line\" value=\"" + line + "\"")
        .getBytes(StandardCharsets.UTF_8);
  }

  IFile design(String name, String line) throws Exception {
    IFile file = project.getFile(name + ".vanatta");
    file.create(withLine(line), false, false, null);
    return file;
  }

  DesignEditor open(IFile file) throws Exception {
    return assertInstanceOf(DesignEditor.class, IDE.openEditor(page, file));
  }

  static Comparison awaitComparison() {
    Studio.await("our comparison is shown", () -> shownComparison().isPresent());
    Background.awaitIdle();
    return shownComparison().orElseThrow();
  }

  private static Optional<Comparison> shownComparison() {
    return Screen.within(Studio.shell())
        .flatMap(control -> Comparisons.shownIn(control).stream())
        .findFirst();
  }
}
