package org.vanatta.benchmark;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;

/** Starts programs in a working folder, under GNU time. A failure is an IllegalStateException. */
final class Programs {
  private static final int MOST_MINUTES = 10;

  private final Path product;
  private final Path folder;

  Programs(Path product, Path folder) {
    this.product = product.toAbsolutePath();
    this.folder = folder.toAbsolutePath();
  }

  /** The four-dipole reflector that comes with the product. */
  String example() {
    return product.resolve("examples/four-dipole.vanatta").toString();
  }

  Run vanatta(String... arguments) {
    return vanatta(Map.of(), List.of(arguments));
  }

  Run vanatta(Map<String, String> environment, List<String> arguments) {
    List<String> command = new ArrayList<>(List.of(product.resolve("vanatta").toString()));
    command.addAll(arguments);
    return run(environment, command);
  }

  Run run(Map<String, String> environment, List<String> command) {
    String memory = newFile(".memory", "");
    String output = newFile(".out", "");
    String errors = newFile(".err", "");
    List<String> timed = new ArrayList<>(List.of("/usr/bin/time", "-f", "%M", "-o", memory));
    timed.addAll(command);
    ProcessBuilder builder =
        new ProcessBuilder(timed)
            .directory(folder.toFile())
            .redirectOutput(folder.resolve(output).toFile())
            .redirectError(folder.resolve(errors).toFile());
    builder.environment().putAll(environment);
    long start = System.nanoTime();
    int status = status(builder);
    double seconds = (System.nanoTime() - start) / 1e9;
    if (status != 0) {
      throw new IllegalStateException("status " + status + ", see " + folder.resolve(errors));
    }
    return new Run(seconds, Double.parseDouble(read(memory)) / 1024, read(output));
  }

  private static int status(ProcessBuilder builder) {
    try {
      Process process = builder.start();
      if (!process.waitFor(MOST_MINUTES, TimeUnit.MINUTES)) {
        process.descendants().forEach(ProcessHandle::destroyForcibly);
      }
      return process.waitFor();
    } catch (IOException | InterruptedException e) {
      throw new IllegalStateException(e);
    }
  }

  /** Writes a file in the working folder, and gives its name. nec2c takes only short ones. */
  String newFile(String extension, String text) {
    try {
      Path file = Files.writeString(Files.createTempFile(folder, "", extension), text);
      return String.valueOf(file.getFileName());
    } catch (IOException e) {
      throw new IllegalStateException(e);
    }
  }

  String read(String name) {
    try {
      return Files.readString(folder.resolve(name), StandardCharsets.ISO_8859_1);
    } catch (IOException e) {
      throw new IllegalStateException(e);
    }
  }

  Path folder() {
    return folder;
  }
}
