package org.vanatta.charts.swt;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.eclipse.swt.SWT;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SaveDialogTest {
  private final List<String> told = new ArrayList<>();
  @TempDir Path folder;

  private Optional<Path> accept(String name, int filter, int answer) {
    return SaveDialog.accept(
        folder + "/" + name,
        List.of("png", "svg"),
        filter,
        (style, words) -> {
          told.add(words);
          return answer;
        });
  }

  private Optional<Path> file(String name) {
    return Optional.of(folder.resolve(name));
  }

  @Test
  void aNameWithoutAnExtensionGetsThatOfTheFilter() {
    assertEquals(file("return.svg"), accept("return", 1, SWT.NO));
    assertEquals(file("line 0.25.png"), accept("line 0.25", -1, SWT.NO));
    assertEquals(List.of(), told);
  }

  @Test
  void aTypedExtensionWinsOverTheFilter() {
    assertEquals(file("return.SVG"), accept("return.SVG", 0, SWT.NO));
  }

  @Test
  void aFileThatTheDialogDidNotAskAboutIsReplacedOnlyWithConsent() throws IOException {
    Path old = Files.createFile(folder.resolve("return.png"));
    assertEquals(Optional.of(old), accept("return.png", 0, SWT.NO));
    assertEquals(List.of(), told);
    assertEquals(Optional.empty(), accept("return", 0, SWT.NO));
    assertEquals(List.of(old + " exists. Replace it?"), told);
    assertEquals(Optional.of(old), accept("return", 0, SWT.YES));
  }

  @Test
  void aNameThatCannotBeUsedGetsOneMessage() {
    assertEquals(Optional.empty(), accept("a\0b", 0, SWT.OK));
    assertEquals(1, told.size());
    assertTrue(told.getFirst().startsWith("Nothing was written."), told.getFirst());
    assertTrue(told.getFirst().contains(folder.toString()), told.getFirst());
  }

  @Test
  void theNextExportBeginsWhereTheLastOneWent() {
    accept("first/return", 0, SWT.OK);
    accept("second/a\0b", 0, SWT.OK);
    assertEquals(file("first"), SaveDialog.lastFolder());
  }
}
