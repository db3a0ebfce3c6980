package org.vanatta.analysis;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.vanatta.model.design.ModelKind;

/** Tables 2–6 of Appel-Hansen's report R 52, computed from the example file. */
class PublishedTablesTest {
  private static final List<String> METRICS =
      List.of(
          "deviation", "backscatterMin", "backscatterMax", "backscatterMean", "specularDeviation");
  private static final int FIRST_METRIC = 6;

  static List<String> rows() throws IOException {
    List<String> lines =
        Files.readAllLines(
            Designs.ROOT.resolve("bundles/org.vanatta.analysis.tests/data/four-dipole.csv"));
    return lines.subList(1, lines.size());
  }

  private static Result solve(String[] cells) {
    return Designs.fourDipoles(
            Double.parseDouble(cells[2]),
            Double.parseDouble(cells[3]),
            Double.parseDouble(cells[4]),
            Double.parseDouble(cells[5]))
        .withModel(ModelKind.get(cells[1]))
        .solve();
  }

  @ParameterizedTest
  @MethodSource("rows")
  void everyPrintedValueIsMet(String row) {
    String[] cells = row.split(",", -1);
    Result result = solve(cells);
    for (int i = 0; i < METRICS.size(); i++) {
      String printed = cells[FIRST_METRIC + i];
      if (!printed.isEmpty()) {
        assertEquals(
            Double.parseDouble(printed),
            result.metric(METRICS.get(i)),
            i == 0 ? 0.02 : 0.01,
            METRICS.get(i));
      }
    }
  }

  @Test
  void theManualShowsEveryRowWithWhatIsComputedToday() throws IOException {
    List<String> manual = Files.readAllLines(Designs.ROOT.resolve("docs/validation.md"));
    String missing =
        rows().stream()
            .map(PublishedTablesTest::sideBySide)
            .filter(row -> !manual.contains(row))
            .collect(Collectors.joining("\n"));
    assertEquals("", missing, "rows that docs/validation.md lacks");
  }

  private static String sideBySide(String row) {
    String[] cells = row.split(",", -1);
    Result result = solve(cells);
    StringBuilder line =
        new StringBuilder(
            "| " + String.join(" | ", List.of(cells).subList(0, FIRST_METRIC)) + " |");
    for (int i = 0; i < METRICS.size(); i++) {
      String printed = cells[FIRST_METRIC + i];
      line.append(
          printed.isEmpty()
              ? " |"
              : String.format(Locale.ROOT, " %s / %.3f |", printed, result.metric(METRICS.get(i))));
    }
    return line.toString();
  }
}
