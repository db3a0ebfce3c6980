package org.vanatta.exchange;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.vanatta.solver.Complex;

/** What the real nec2c prints for a deck. */
public record Nec2c(List<String> lines) {
  public static Nec2c run(String deck, Path folder) throws IOException, InterruptedException {
    Files.writeString(folder.resolve("in.nec"), deck);
    Process process =
        new ProcessBuilder("nec2c", "-i", "in.nec", "-o", "out.txt")
            .directory(folder.toFile())
            .redirectErrorStream(true)
            .start();
    String messages = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    assertEquals(0, process.waitFor(), "nec2c refuses the deck: " + messages);
    return new Nec2c(Files.readAllLines(folder.resolve("out.txt"), StandardCharsets.ISO_8859_1));
  }

  /** √σ/λ toward each direction of the RP cards. */
  public double[] amplitudes() {
    return rows("RADIATION PATTERNS").stream()
        .mapToDouble(row -> Math.pow(10, Double.parseDouble(row[4]) / 20))
        .toArray();
  }

  /** The impedance at each source of each run. */
  public List<Complex> feeds() {
    return rows("ANTENNA INPUT PARAMETERS").stream()
        .map(row -> new Complex(Double.parseDouble(row[6]), Double.parseDouble(row[7])))
        .toList();
  }

  /** Number, x, y, z, length, two angles, radius, three connections and the tag of each segment. */
  public List<String[]> segments() {
    return rows("SEGMENTATION DATA");
  }

  /** The first block of lines that start with a number, under each heading of this name. */
  private List<String[]> rows(String heading) {
    List<String[]> rows = new ArrayList<>();
    boolean under = false;
    boolean begun = false;
    for (String line : lines) {
      boolean numeric = line.matches("\\s*-?\\d.*");
      if (line.contains(heading)) {
        under = true;
        begun = false;
      } else if (under && numeric) {
        rows.add(line.strip().split("\\s+"));
        begun = true;
      } else if (begun) {
        under = false;
      }
    }
    assertFalse(rows.isEmpty(), "nec2c printed no " + heading);
    return rows;
  }
}
