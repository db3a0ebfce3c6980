package org.vanatta.benchmark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Runs the cases that are named, or all of them. */
public final class Benchmark {
  private Benchmark() {}

  /** The arguments are the product's folder, a folder to work in, and the names of cases. */
  public static void main(String[] arguments) throws IOException {
    Programs programs = new Programs(Path.of(arguments[0]), Path.of(arguments[1]));
    Report report = new Report();
    Map<String, Runnable> cases = cases(programs, report);
    List<String> named = List.of(arguments).subList(2, arguments.length);
    if (!cases.keySet().containsAll(named)) {
      System.err.println("Usage: run [CASE...]\nCases: " + String.join(" ", cases.keySet()));
      System.exit(named.contains("--help") ? 0 : 2);
    }
    // The first command after a build records the shared classes, which no later one pays for.
    programs.vanatta("solve", programs.example());
    for (String name : named.isEmpty() ? cases.keySet() : named) {
      System.err.println("Measuring " + name);
      try {
        cases.get(name).run();
      } catch (IllegalStateException failure) {
        report.failure(name, String.valueOf(failure.getMessage()));
      }
    }
    System.out.println(machine());
    System.out.print(report.markdown());
    System.exit(report.allMet() ? 0 : 1);
  }

  private static Map<String, Runnable> cases(Programs programs, Report report) {
    Nec2c nec2c = new Nec2c(programs);
    ArrayCases arrays = new ArrayCases(programs, nec2c, report);
    StudyCases studies = new StudyCases(programs, report);
    WindowCases windows = new WindowCases(programs, nec2c, report);
    Map<String, Runnable> cases = new LinkedHashMap<>();
    cases.put("main", () -> arrays.besideNec2c(Deck.MAIN));
    cases.put("moved", () -> arrays.besideNec2c(Deck.MAIN.moved()));
    cases.put("live", windows::mainCase);
    cases.put("large", () -> arrays.large(Deck.square(32), "full-wave"));
    cases.put("huge", () -> arrays.large(Deck.square(64), "coupled"));
    cases.put("sweep", studies::sweep);
    cases.put("solve", studies::solve);
    cases.put("window", windows::example);
    cases.put("edit", windows::planarArray);
    cases.put("grid", studies::grid);
    cases.put("optimize", studies::optimize);
    cases.put("growth", arrays::growth);
    cases.put("loops", () -> InnerLoops.measure(report));
    return cases;
  }

  private static String machine() throws IOException {
    String processor =
        Files.readAllLines(Path.of("/proc/cpuinfo")).stream()
            .filter(line -> line.startsWith("model name"))
            .map(line -> line.substring(line.indexOf(':') + 1).strip())
            .findFirst()
            .orElse(System.getProperty("os.arch"));
    return Report.format(
        "Measured on %d cores of %s, under Linux with Java %d.",
        Runtime.getRuntime().availableProcessors(), processor, Runtime.version().feature());
  }
}
