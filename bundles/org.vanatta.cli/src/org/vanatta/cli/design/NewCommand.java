package org.vanatta.cli.design;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.eclipse.jdt.annotation.Nullable;
import org.vanatta.analysis.Snapshot;
import org.vanatta.analysis.Starter;
import org.vanatta.analysis.assembly.Assembly;
import org.vanatta.cli.common.CommandFailure;
import org.vanatta.cli.common.Console;
import org.vanatta.cli.common.Verb;
import org.vanatta.model.design.Design;
import org.vanatta.model.expression.Expression;
import org.vanatta.model.io.DesignFile;
import org.vanatta.model.io.FileException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** vanatta new. */
@Command(name = "new", description = "Writes a new design, as the workbench's wizard does.")
public final class NewCommand extends Verb {
  @Parameters(paramLabel = "FILE", description = "The .vanatta file to make. It must not exist.")
  private Path file = Path.of("");

  @Option(
      names = "--shape",
      paramLabel = "SHAPE",
      description = "${COMPLETION-CANDIDATES}. The default is linear, or planar with --rows.")
  private Starter.@Nullable Shape shape;

  @Option(names = "--frequency", paramLabel = "F", description = "As in 24GHz. Default: 3GHz.")
  private String frequency = "3 GHz";

  @Option(
      names = "--count",
      paramLabel = "N",
      description = "Dipoles in a row or ring. Default: 4.")
  private int count = 4;

  @Option(
      names = "--rows",
      paramLabel = "N",
      description = "Rows or rings. The default is the count for a plane, and otherwise 3.")
  private @Nullable Integer rows;

  @Option(names = "--ground", description = "Puts the array over a ground plane.")
  private boolean ground;

  @Option(names = "--crossed", description = "Uses crossed dipoles, for both polarisations.")
  private boolean crossed;

  @Override
  protected int run(Console console) throws IOException {
    if (!file.toString().endsWith("." + DesignFile.EXTENSION)) {
      throw CommandFailure.usage(file + ": the name must end in ." + DesignFile.EXTENSION);
    }
    if (Files.exists(file)) {
      throw new FileException(file.toString(), 0, "the file exists; choose another name");
    }
    Starter.Shape chosen =
        shape instanceof Starter.Shape given
            ? given
            : rows == null ? Starter.Shape.LINEAR : Starter.Shape.PLANAR;
    if (rows != null && !chosen.hasRows()) {
      throw CommandFailure.usage("--rows is for the planar, cylindrical and spherical shapes");
    }
    int across = rows instanceof Integer given ? given : chosen == Starter.Shape.PLANAR ? count : 3;
    if (count < 1 || across < 1 || count > Assembly.MAX_ELEMENTS) {
      throw CommandFailure.usage("--count and --rows go from 1 to " + Assembly.MAX_ELEMENTS);
    }
    Design design =
        new Starter(chosen, Expression.typed(frequency), count, across, ground, crossed).create();
    console.warn(Snapshot.of(design).checked().problems());
    DesignFile.write(design, file);
    return 0;
  }
}
