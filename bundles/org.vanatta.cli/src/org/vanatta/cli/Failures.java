package org.vanatta.cli;

import java.io.IOException;
import java.io.UncheckedIOException;
import org.vanatta.analysis.study.StudyException;
import org.vanatta.cli.common.CommandFailure;
import org.vanatta.cli.common.Console;
import org.vanatta.model.evaluation.InvalidDesignException;
import org.vanatta.model.expression.ExpressionException;
import org.vanatta.model.expression.Spelling;
import org.vanatta.model.io.FileException;
import org.vanatta.solver.SolverException;
import picocli.CommandLine.ExecutionException;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.UnmatchedArgumentException;

/** Turns whatever ended a command into one message and an exit status. */
final class Failures {

  private Failures() {}

  static int report(Console console, Throwable failure) {
    if ((failure instanceof UncheckedIOException || failure instanceof ExecutionException)
        && failure.getCause() instanceof Throwable cause) {
      return report(console, cause);
    }
    if (failure.getClass() == IOException.class
        && String.valueOf(failure.getMessage()).contains("pipe")) {
      // A reader such as head has all that it wants.
      return 0;
    }
    console.say("vanatta: " + message(console, failure));
    return switch (failure) {
      case ParameterException usage -> CommandFailure.BAD_USAGE;
      case CommandFailure own -> own.status();
      default -> CommandFailure.BAD_INPUT;
    };
  }

  private static String message(Console console, Throwable failure) {
    String cause = String.valueOf(failure.getMessage());
    return switch (failure) {
      case ParameterException usage -> usage(usage);
      case CommandFailure own -> cause;
      case FileException file -> cause;
      case InvalidDesignException invalid -> console.placed(invalid.problem());
      case StudyException study -> console.placed(study.reason());
      case SolverException unsolved -> console.placed(cause);
      case ExpressionException expression -> console.placed(cause);
      case IOException output -> "the output cannot be written: " + cause;
      case OutOfMemoryError memory ->
          console.placed(
              "the work needs more than the "
                  + (Runtime.getRuntime().maxMemory() >> 20)
                  + " MB that Java may use; make it smaller, or set VANATTA_JAVA_OPTS=-Xmx8g");
      default ->
          console.placed("an internal error stopped the command; please report it: " + failure);
    };
  }

  private static String usage(ParameterException failure) {
    String command = failure.getCommandLine().getCommandSpec().qualifiedName();
    if (failure instanceof UnmatchedArgumentException unmatched
        && failure.getCommandLine().getParent() == null
        && !unmatched.isUnknownOption()) {
      String given = unmatched.getUnmatched().getFirst();
      return Spelling.quoted(given) + " is no command" + Spelling.hint(given, Verbs.NAMES);
    }
    return failure.getMessage() + "; see '" + command + " --help'";
  }
}
