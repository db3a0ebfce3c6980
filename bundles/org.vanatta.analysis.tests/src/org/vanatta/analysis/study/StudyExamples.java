package org.vanatta.analysis.study;

import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.function.Executable;
import org.vanatta.analysis.Snapshot;
import org.vanatta.model.design.Variation;
import org.vanatta.model.expression.Expression;
import org.vanatta.model.io.DesignFile;
import org.vanatta.model.io.FileException;

/** The designs and the shorthand that the tests of studies share. */
public final class StudyExamples {
  private StudyExamples() {}

  /** An example, with settings such as line=0.25. */
  public static Snapshot example(String name, String... settings) {
    try {
      Path file = Path.of(System.getProperty("vanatta.root"), "examples", name + ".vanatta");
      Snapshot snapshot = Snapshot.of(DesignFile.read(file).design());
      for (Variation setting : variations(settings)) {
        snapshot = snapshot.with(setting.getParameter(), Expression.of(setting.getRange()));
      }
      return snapshot;
    } catch (FileException e) {
      throw new UncheckedIOException(e);
    }
  }

  public static Snapshot fourDipole(String... settings) {
    return example("four-dipole", settings);
  }

  /** Reads texts such as line=0:1. */
  public static List<Variation> variations(String... texts) {
    return Arrays.stream(texts)
        .map(text -> text.split("=", 2))
        .map(parts -> Studies.variation(parts[0], parts.length > 1 ? parts[1] : ""))
        .toList();
  }

  public static void assertRefused(String words, Executable study) {
    String message = assertThrows(StudyException.class, study).reason();
    assertTrue(message.contains(words), message);
  }
}
