package org.vanatta.cli.common;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Locale;
import org.eclipse.jdt.annotation.Nullable;
import org.vanatta.model.io.AtomicFile;
import picocli.CommandLine.Option;

/** The options that say in which form a result is written, and where. */
public final class OutputOptions {
  /** The forms of a result. */
  public enum Format {
    TEXT,
    JSON,
    CSV
  }

  /** A result. It leaves the writer open. */
  @FunctionalInterface
  public interface Content {
    /** Writes all of it. */
    void writeTo(Writer out) throws IOException;
  }

  @Option(
      names = "--format",
      paramLabel = "text|json|csv",
      description = "The default is text, or what the extension of --out says.")
  private @Nullable Format format;

  @Option(names = "--out", paramLabel = "FILE", description = "Writes the result to this file.")
  private @Nullable Path out;

  /** The form that was asked for. */
  public Format format() {
    if (format instanceof Format given) {
      return given;
    }
    return hasExtension(".json") ? Format.JSON : hasExtension(".csv") ? Format.CSV : Format.TEXT;
  }

  /** Whether the file of --out ends in an extension such as ".html". */
  public boolean hasExtension(String extension) {
    return out instanceof Path file && file.toString().toLowerCase(Locale.ROOT).endsWith(extension);
  }

  /** Whether the result goes to a file, and not to standard output. */
  public boolean toFile() {
    return out != null;
  }

  /** Streams a result to standard output, or atomically to the file. */
  public void write(Console console, Content content) throws IOException {
    console.clearProgress();
    if (out instanceof Path file) {
      AtomicFile.write(
          file,
          stream -> {
            Writer writer =
                new BufferedWriter(new OutputStreamWriter(stream, StandardCharsets.UTF_8));
            content.writeTo(writer);
            writer.flush();
          });
    } else {
      content.writeTo(console.out());
      console.out().flush();
    }
  }
}
