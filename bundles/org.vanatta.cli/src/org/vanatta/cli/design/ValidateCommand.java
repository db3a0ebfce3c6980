package org.vanatta.cli.design;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.vanatta.cli.common.CommandFailure;
import org.vanatta.cli.common.Console;
import org.vanatta.cli.common.DesignOptions;
import org.vanatta.cli.common.OpenedDesign;
import org.vanatta.cli.common.OutputOptions;
import org.vanatta.cli.common.Table;
import org.vanatta.cli.common.Verb;
import org.vanatta.model.evaluation.InvalidDesignException;
import org.vanatta.model.evaluation.Problem;
import org.vanatta.model.io.FileException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** vanatta validate. */
@Command(
    name = "validate",
    description = {
      "Lists the problems of designs, one a line, with their place.",
      "The exit status is 1 if one of them is an error."
    })
public final class ValidateCommand extends Verb {
  private static final String ERROR = "error";

  private record Finding(Path file, int line, String severity, String message) {}

  @Parameters(paramLabel = "FILE", arity = "1..*", description = "Designs or NEC decks.")
  private List<Path> files = new ArrayList<>();

  @Mixin private DesignOptions design = new DesignOptions();
  @Mixin private OutputOptions output = new OutputOptions();

  @Override
  protected int run(Console console) throws IOException {
    List<Finding> findings = new ArrayList<>();
    for (Path file : files) {
      List<Finding> found = check(file, console);
      if (found.isEmpty()) {
        console.say(file + ": no problems");
      }
      findings.addAll(found);
    }
    output.write(console, out -> write(out, findings));
    return findings.stream().anyMatch(each -> each.severity.equals(ERROR))
        ? CommandFailure.BAD_INPUT
        : 0;
  }

  private List<Finding> check(Path file, Console console) {
    List<Finding> found = new ArrayList<>();
    try {
      OpenedDesign opened = design.read(file, console);
      for (Problem problem : opened.problems(console)) {
        found.add(
            new Finding(
                file,
                opened.loaded().lineOf(problem),
                problem.isError() ? ERROR : "warning",
                problem.message()));
      }
      opened.loaded().notices().forEach(notice -> found.add(new Finding(file, 0, "note", notice)));
    } catch (FileException e) {
      found.add(new Finding(file, e.line(), ERROR, e.reason()));
    } catch (InvalidDesignException e) {
      found.add(new Finding(file, 0, ERROR, e.problem().message()));
    }
    return found;
  }

  private void write(Writer out, List<Finding> findings) throws IOException {
    if (output.format() == OutputOptions.Format.TEXT) {
      for (Finding each : findings) {
        out.write(
            each.file
                + (each.line > 0 ? ":" + each.line : "")
                + ": "
                + each.severity
                + ": "
                + each.message
                + "\n");
      }
      return;
    }
    new Table(findings.size())
        .texts("file", "", row -> findings.get(row).file.toString())
        .numbers("line", "", 0, row -> findings.get(row).line)
        .texts("severity", "", row -> findings.get(row).severity)
        .texts("message", "", row -> findings.get(row).message)
        .write(out, output.format(), "problems");
  }
}
