package org.vanatta.ui.compare.pane;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.junit.jupiter.api.Test;
import org.vanatta.ui.widgets.Notice;

class ExportTest {
  private final List<Notice> told = new ArrayList<>();

  private void followTheLink(Predicate<String> desktop) {
    Export.wrote(Path.of("r.html"), desktop, told::add).choices().getFirst().action().run();
  }

  @Test
  void theLinkHandsTheFileToTheDesktop() {
    List<String> opened = new ArrayList<>();
    followTheLink(opened::add);
    assertEquals(List.of("r.html"), opened);
    assertEquals(List.of(), told);
  }

  @Test
  void theLinkSaysSoWhenNoProgramTakesTheFile() {
    followTheLink(file -> false);
    assertEquals(List.of(Notice.warning("This desktop has no program to open r.html")), told);
  }
}
