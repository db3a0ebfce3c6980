package org.vanatta.ui.files;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;
import org.vanatta.model.io.DesignFile;
import org.vanatta.model.io.FileException;
import org.vanatta.ui.harness.FullDisk;
import org.vanatta.ui.harness.Screen;
import org.vanatta.ui.harness.Studio;
import org.vanatta.ui.session.DesignSession;

class FilesTest {
  @RegisterExtension final Studio studio = new Studio();
  @TempDir Path temporary;
  private Path file;
  private DesignSession session;

  @BeforeEach
  void openAFile() throws IOException {
    session = Studio.open("four-dipole", Files.createDirectory(temporary.resolve("Entwürfe & Co")));
    file = session.file().orElseThrow();
  }

  private void changeOnDisk() throws IOException {
    Files.writeString(file, Files.readString(file).replace("value=\"68\"", "value=\"100\""));
  }

  private String onDisk(String parameter) throws FileException {
    return Studio.value(DesignFile.read(session.file().orElseThrow()).design(), parameter);
  }

  private static void save() {
    Studio.page().saveEditor(Studio.editor(), false);
  }

  @Test
  void aCleanEditorFollowsItsFile() throws IOException {
    changeOnDisk();
    Studio.await("the reload", () -> Studio.value(session.design(), "z0").equals("100"));
    assertFalse(Studio.editor().isDirty());
  }

  @Test
  void editsOutliveAChangeOnDiskAndEvenAReload() throws IOException {
    Screen.enter("line", "0.4");
    changeOnDisk();
    Studio.await("the question", () -> Screen.says("has changed on disk"));
    assertEquals("0.4", Studio.value(session.design(), "line"));
    Screen.follow("Reload");
    assertEquals(Files.readString(file), Studio.text(session.design()));
    session.history().undo();
    assertEquals("0.4", Studio.value(session.design(), "line"));
    assertTrue(Studio.editor().isDirty());
  }

  @Test
  void aBrokenFileOnDiskLeavesTheDesign() throws IOException {
    String before = Studio.text(session.design());
    Files.writeString(file, "<<<<<<< HEAD");
    Studio.await("the notice", () -> Screen.says("cannot be read"));
    assertEquals(before, Studio.text(session.design()));
    assertTrue(Studio.editor().isDirty());
  }

  @Test
  void editsFollowARenamedFile() throws IOException {
    Screen.enter("line", "0.4");
    Path moved = Files.move(file, file.resolveSibling("renamed.vanatta"));
    Studio.await("the new name", () -> session.file().equals(Optional.of(moved)));
    assertEquals("renamed.vanatta", Studio.editor().getTitle());
    save();
    assertEquals("0.4", onDisk("line"));
    assertFalse(Files.exists(file));
  }

  @Test
  void aDeletedFileCanBeWrittenAgain() throws IOException {
    Files.delete(file);
    Studio.await("the notice", () -> Screen.says("was deleted"));
    save();
    assertEquals("68", onDisk("z0"));
    assertEquals(List.of(), Screen.notices());
  }

  @Test
  void aFailedSaveKeepsTheEdits() throws IOException {
    Screen.enter("line", "0.4");
    // Permissions do not stop the root user, but a file in the place of the folder does.
    Files.delete(file);
    Files.delete(file.getParent());
    Files.createFile(file.getParent());
    save();
    assertTrue(Screen.says("Not saved"));
    assertTrue(Studio.editor().isDirty());
    assertTrue(Studio.editor().document().saveTo(Studio.shell(), temporary.resolve("b.vanatta")));
    assertEquals("0.4", onDisk("line"));
    assertFalse(Studio.editor().isDirty());
  }

  @Test
  void aFullDiskLeavesTheOldFileWholeAndTheEditsInTheEditor() throws IOException {
    String before = Files.readString(file);
    Screen.enter("line", "0.4");
    FullDisk.during(FilesTest::save);
    assertTrue(Screen.says("Not saved"));
    assertTrue(Studio.editor().isDirty());
    assertEquals(before, Files.readString(file));
    assertArrayEquals(new File[] {file.toFile()}, file.getParent().toFile().listFiles());

    save();
    assertEquals("0.4", onDisk("line"));
    assertEquals(List.of(), Screen.notices());
  }

  @Test
  void aFileHasOneEditor() {
    assertSame(session, Studio.open(file.resolve("..").resolve(file.getFileName())));
  }

  @Test
  void theEditsOfARunThatCrashedAreOffered() throws IOException {
    Screen.enter("line", "0.4");
    Studio.await("the copy", () -> !copies().isEmpty());
    Path copy = copies().getFirst();
    String leftBehind =
        Files.readString(copy).replaceFirst("(?m)^process=(\\d+).*", "process=$1 earlier");
    Studio.closeAll();
    assertEquals(List.of(), copies());

    Files.writeString(copy, leftBehind);
    Studio.open("ring", temporary);
    assertTrue(Screen.says("unsaved edits to four-dipole"));
    Screen.follow("Restore");
    assertEquals(Optional.of(file), Studio.editor().session().file());
    assertEquals("0.4", Studio.value(Studio.editor().session().design(), "line"));
    assertTrue(Studio.editor().isDirty());
    assertEquals("0.23", onDisk("line"));
    assertEquals(List.of(), Screen.notices());
    Studio.await("the end of the old copy", () -> !Files.exists(copy));
  }

  private List<Path> copies() {
    return Stream.ofNullable(RecoveryCopy.folder().toFile().listFiles())
        .flatMap(Stream::of)
        .map(File::toPath)
        .filter(copy -> copy.toString().endsWith(RecoveryCopy.SUFFIX))
        .toList();
  }
}
