package org.vanatta.exchange;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.vanatta.analysis.Snapshot;
import org.vanatta.exchange.nec.NecReader;
import org.vanatta.model.io.DesignFile;
import org.vanatta.model.io.FileException;
import org.vanatta.model.io.LoadedDesign;
import org.vanatta.solver.Complex;
import org.vanatta.solver.results.DrivenResponse;

/** The designs that the tests work on. */
public final class Designs {
  private Designs() {}

  public static Path examples() {
    return Path.of(System.getProperty("vanatta.root"), "examples");
  }

  public static Snapshot example(String name) throws FileException {
    return Snapshot.of(DesignFile.read(examples().resolve(name + ".vanatta")).design());
  }

  /** A deck whose cards have semicolons between them. */
  public static LoadedDesign deck(String cards) throws FileException {
    return NecReader.parse(cards.replace(";", "\n"), "test.nec");
  }

  public static Snapshot snapshot(String cards) throws FileException {
    return Snapshot.of(deck(cards).design());
  }

  /** The impedance at each source. */
  public static List<Complex> feeds(Snapshot snapshot) {
    return snapshot.solve().solution().driven().feeds().stream()
        .map(DrivenResponse.Feed::impedance)
        .toList();
  }

  /** √σ/λ at each angle. */
  public static double[] amplitudes(Snapshot snapshot) {
    return snapshot.solve().scan().returns().stream()
        .mapToDouble(echo -> Math.sqrt(echo.total()))
        .toArray();
  }

  /** The largest difference, as a share of the peak of the expected values. */
  public static double difference(double[] expected, double[] actual) {
    assertEquals(expected.length, actual.length);
    double peak = Arrays.stream(expected).max().orElseThrow();
    return IntStream.range(0, expected.length)
        .mapToDouble(i -> Math.abs(expected[i] - actual[i]) / peak)
        .max()
        .orElseThrow();
  }
}
