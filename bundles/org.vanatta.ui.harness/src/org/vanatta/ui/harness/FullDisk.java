package org.vanatta.ui.harness;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import org.vanatta.ui.session.Background;

/** Has the kernel refuse this process any file over 100 bytes, as a full disk would. */
public final class FullDisk {
  private FullDisk() {}

  /** Runs something, and all jobs that it starts, with the disk full. */
  public static void during(Runnable work) throws IOException {
    String former = prlimit("--fsize", "--output=SOFT", "--noheadings").strip();
    prlimit("--fsize=100:");
    try {
      work.run();
      Background.awaitIdle();
    } finally {
      prlimit("--fsize=" + former + ":");
    }
  }

  private static String prlimit(String... options) throws IOException {
    List<String> command =
        new ArrayList<>(List.of("prlimit", "--pid=" + ProcessHandle.current().pid()));
    command.addAll(List.of(options));
    Process process = new ProcessBuilder(command).redirectErrorStream(true).start();
    String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    assertEquals(0, process.onExit().join().exitValue(), output);
    return output;
  }
}
