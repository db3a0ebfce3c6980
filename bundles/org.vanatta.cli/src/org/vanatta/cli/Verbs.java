package org.vanatta.cli;

import java.util.List;
import org.vanatta.cli.common.Verb;
import org.vanatta.cli.compare.CompareCommand;
import org.vanatta.cli.compare.ReportCommand;
import org.vanatta.cli.design.MetricsCommand;
import org.vanatta.cli.design.NewCommand;
import org.vanatta.cli.design.PatternCommand;
import org.vanatta.cli.design.SolveCommand;
import org.vanatta.cli.design.ValidateCommand;
import org.vanatta.cli.exchange.ConvertCommand;
import org.vanatta.cli.exchange.EmbedCommand;
import org.vanatta.cli.exchange.FitCommand;
import org.vanatta.cli.exchange.NetworkCommand;
import org.vanatta.cli.exchange.TerminalsCommand;
import org.vanatta.cli.study.FrontCommand;
import org.vanatta.cli.study.OptimizeCommand;
import org.vanatta.cli.study.SweepCommand;
import org.vanatta.cli.study.ToleranceCommand;

/** The commands by name. */
final class Verbs {
  /** In the order of the help. */
  static final List<String> NAMES =
      List.of(
          "solve",
          "pattern",
          "sweep",
          "optimize",
          "front",
          "tolerance",
          "convert",
          "network",
          "terminals",
          "embed",
          "fit",
          "compare",
          "report",
          "validate",
          "new",
          "metrics");

  private Verbs() {}

  static Verb create(String name) {
    return switch (name) {
      case "solve" -> new SolveCommand();
      case "pattern" -> new PatternCommand();
      case "sweep" -> new SweepCommand();
      case "optimize" -> new OptimizeCommand();
      case "front" -> new FrontCommand();
      case "tolerance" -> new ToleranceCommand();
      case "convert" -> new ConvertCommand();
      case "network" -> new NetworkCommand();
      case "terminals" -> new TerminalsCommand();
      case "embed" -> new EmbedCommand();
      case "fit" -> new FitCommand();
      case "compare" -> new CompareCommand();
      case "report" -> new ReportCommand();
      case "validate" -> new ValidateCommand();
      case "new" -> new NewCommand();
      case "metrics" -> new MetricsCommand();
      default -> throw new IllegalArgumentException(name);
    };
  }
}
