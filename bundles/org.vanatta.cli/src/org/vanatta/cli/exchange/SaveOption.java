package org.vanatta.cli.exchange;

import java.nio.file.Path;
import java.util.Optional;
import org.eclipse.jdt.annotation.Nullable;
import org.vanatta.cli.common.CommandFailure;
import org.vanatta.exchange.DesignSource;
import picocli.CommandLine.Option;

/** The option that names the design file to write. */
final class SaveOption {

  @Option(
      names = "--save",
      paramLabel = "FILE",
      description = "Writes the changed design to this .vanatta file.")
  private @Nullable Path file;

  /** The file, if one is named. A wrong extension is refused here, before any work. */
  Optional<Path> file() {
    if (!(file instanceof Path named)) {
      return Optional.empty();
    }
    if (!DesignSource.isDesign(named.toString())) {
      throw CommandFailure.usage("--save " + named + ": the name must end in .vanatta");
    }
    return Optional.of(named);
  }
}
