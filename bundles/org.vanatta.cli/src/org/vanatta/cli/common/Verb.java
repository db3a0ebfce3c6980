package org.vanatta.cli.common;

import java.io.IOException;
import java.util.concurrent.Callable;
import org.eclipse.jdt.annotation.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** One command. It throws what goes wrong, and that becomes the message and the exit status. */
@Command(sortOptions = false, abbreviateSynopsis = true)
public abstract class Verb implements Callable<Integer> {
  @Option(
      names = {"-h", "--help"},
      usageHelp = true,
      description = "Shows this help.")
  boolean help;

  @Spec private @Nullable CommandSpec spec;

  private @Nullable Console console;

  /** Gives the command its streams, before it runs. */
  public final void attach(Console streams) {
    console = streams;
  }

  @Override
  public final Integer call() throws IOException {
    if (!(console instanceof Console streams) || !(spec instanceof CommandSpec command)) {
      throw new IllegalStateException("the command has no console");
    }
    Destinations.check(command.commandLine().getParseResult());
    try {
      return run(streams);
    } finally {
      streams.clearProgress();
    }
  }

  /** Does the work, and gives the exit status. */
  protected abstract int run(Console streams) throws IOException;
}
