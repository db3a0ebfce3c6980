package org.vanatta.benchmark;

import static org.vanatta.benchmark.Report.format;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;

/** Whole processes on the four-dipole example. */
final class StudyCases {
  private static final String GRID_OF_1966 =
      "--vary line=0.125:1:0.125 --vary spacing=0.125:1:0.125 --vary reactance=-42,-20,0,20,42"
          + " --vary z0=50,60,73,80,90";

  /** The spacing changes fastest, so each design needs a new impedance matrix. */
  private static final String MILLION =
      "--vary reactance=-40:50:10 --vary z0=50:95:5 --vary line=0.01:1:0.01"
          + " --vary spacing=0.52:2.5:0.02";

  private static final String BOX =
      "--vary line=0:1 --vary spacing=0.125:3 --vary reactance=-250:250 --vary z0=20:300";

  private final Programs programs;
  private final Report report;

  StudyCases(Programs programs, Report report) {
    this.programs = programs;
    this.report = report;
  }

  void solve() {
    Run run = Run.median(7, () -> run("solve", "--format json"));
    double least = run.number("backscatterMin");
    report.target(
        "`solve`, four dipoles",
        run.time(),
        run.memory(),
        format("least return %.3f; published 2.82", least),
        "1 s",
        run.seconds() <= 1 && Math.abs(least - 2.82) <= 0.01);
  }

  void sweep() {
    Run run = run("sweep", MILLION + " --metric backscatterMin --format csv");
    long designs = run.output().lines().count() - 1;
    double rate = designs / run.seconds();
    report.target(
        format("`sweep` of %,d four-dipole designs, one metric", designs),
        format("%s: %,.0f a second", run.time(), rate),
        run.memory(),
        format("best return %.3f", largestReturn(run)),
        "50,000 a second",
        rate >= 50_000);
  }

  void grid() {
    Run run = Run.median(3, () -> run("sweep", GRID_OF_1966 + " --format csv"));
    double best = largestReturn(run);
    report.target(
        "`sweep` of the 1966 grid, all metrics",
        run.time(),
        run.memory(),
        format("best return %.3f", best),
        "3 s, 2.618",
        run.seconds() <= 3 && Math.abs(best - 2.618) <= 0.001);
  }

  void optimize() {
    optimize("--maximize", "backscatterMin", "", "≥ 2.88", run -> atLeast(run, 2.88));
    optimize("--maximize", "worstCase", "", "≥ 2.70", run -> run.number("worstCase") >= 2.70);
    optimize(
        "--minimize",
        "deviation",
        " --require backscatterMin>=2.5",
        "≤ 1.35",
        run -> run.number("deviation") <= 1.35 && atLeast(run, 2.5));
  }

  private static boolean atLeast(Run run, double leastReturn) {
    return run.number("backscatterMin") >= leastReturn;
  }

  private void optimize(
      String goal, String metric, String requirement, String target, Predicate<Run> reached) {
    String aim = goal + " " + metric + requirement;
    Run run = run("optimize", BOX + " " + aim + " --format json");
    report.target(
        "`optimize " + aim + "`",
        run.time(),
        run.memory(),
        format("%.3f after %,.0f designs", run.number(metric), run.number("evaluations")),
        "30 s, " + target,
        run.seconds() <= 30 && reached.test(run));
  }

  private static double largestReturn(Run sweep) {
    String headings = sweep.output().lines().findFirst().orElse("");
    int column = List.of(headings.split(",")).indexOf("backscatterMin");
    return sweep
        .output()
        .lines()
        .skip(1)
        .mapToDouble(row -> Double.parseDouble(row.split(",")[column]))
        .max()
        .orElse(0);
  }

  private Run run(String verb, String options) {
    List<String> arguments = new ArrayList<>(List.of(verb, programs.example()));
    arguments.addAll(List.of(options.split(" ")));
    return programs.vanatta(Map.of(), arguments);
  }
}
