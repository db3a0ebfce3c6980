package org.vanatta.cli;

import java.io.BufferedWriter;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Locale;
import org.vanatta.cli.common.CommandFailure;
import org.vanatta.cli.common.Console;
import org.vanatta.cli.common.Verb;
import picocli.CommandLine;
import picocli.CommandLine.Command;

/** Runs one command. The launcher opens the workbench itself where no command is named. */
@Command(
    name = "vanatta",
    mixinStandardHelpOptions = true,
    version = "Van Atta Studio 1.0.0",
    customSynopsis = {"vanatta [FILE...]", "   or: vanatta COMMAND [OPTION...] FILE..."},
    description = {
      "Designs retrodirective reflector arrays. Without a command it opens the workbench.",
      "FILE is a .vanatta design or a NEC deck. 'vanatta COMMAND --help' lists the options."
    },
    footer = "%nExit status: 0 done, 1 bad input, 2 bad usage, 3 no design met --require.")
public final class Main {
  private Main() {}

  /** Runs a command and exits with its status. */
  public static void main(String[] arguments) {
    Locale.setDefault(Locale.ROOT);
    Writer out = new BufferedWriter(writer(FileDescriptor.out), 1 << 16);
    PrintWriter err = new PrintWriter(writer(FileDescriptor.err), true);
    System.exit(run(new Console(out, err, Boolean.getBoolean("vanatta.terminal")), arguments));
  }

  private static Writer writer(FileDescriptor descriptor) {
    return new OutputStreamWriter(new FileOutputStream(descriptor), StandardCharsets.UTF_8);
  }

  /** Runs a command and gives its status. */
  public static int run(Console console, String... arguments) {
    CommandLine line = new CommandLine(new Main());
    // Reading a command's annotations takes time, so only the one that is named is read.
    List<String> names =
        arguments.length > 0 && Verbs.NAMES.contains(arguments[0])
            ? List.of(arguments[0])
            : Verbs.NAMES;
    for (String name : names) {
      Verb verb = Verbs.create(name);
      verb.attach(console);
      line.addSubcommand(name, verb);
    }
    PrintWriter help = new PrintWriter(console.out());
    line.setOut(help)
        .setErr(console.err())
        .setExpandAtFiles(false)
        .setCaseInsensitiveEnumValuesAllowed(true)
        .setOverwrittenOptionsAllowed(true)
        .setUsageHelpWidth(100)
        .setColorScheme(CommandLine.Help.defaultColorScheme(CommandLine.Help.Ansi.OFF))
        .setParameterExceptionHandler((failure, given) -> Failures.report(console, failure))
        .setExecutionExceptionHandler(
            (failure, command, parsed) -> Failures.report(console, failure));
    try {
      int status = line.execute(arguments);
      if (status != CommandFailure.BAD_INPUT) {
        console.out().flush();
      }
      return status;
    } catch (IOException | OutOfMemoryError | StackOverflowError e) {
      return Failures.report(console, e);
    }
  }
}
