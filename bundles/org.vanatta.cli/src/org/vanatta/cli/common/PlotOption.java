package org.vanatta.cli.common;

import java.nio.file.Path;
import java.util.Locale;
import java.util.function.Supplier;
import org.eclipse.jdt.annotation.Nullable;
import org.vanatta.charts.ChartSpec;
import org.vanatta.charts.export.Png;
import org.vanatta.charts.export.Svg;
import org.vanatta.model.io.AtomicFile;
import org.vanatta.model.io.FileException;
import picocli.CommandLine.Option;

/** The option that draws a result. Without it no chart class is loaded. */
public final class PlotOption {
  private static final int WIDTH = 800;
  private static final int HEIGHT = 500;

  @Option(
      names = "--plot",
      paramLabel = "FILE.png",
      description = "Draws the workbench's chart of this result, as .png or .svg.")
  private @Nullable Path file;

  /** Whether a chart was asked for. A wrong extension is refused here, before any work. */
  public boolean wanted() {
    if (file instanceof Path path && !endsIn(path, ".png") && !endsIn(path, ".svg")) {
      throw CommandFailure.usage("--plot " + path + ": the name must end in .png or .svg");
    }
    return file != null;
  }

  /** Draws a chart, if one was asked for. */
  public void write(Supplier<ChartSpec> chart) throws FileException {
    if (wanted() && file instanceof Path path) {
      if (endsIn(path, ".svg")) {
        AtomicFile.write(path, Svg.of(chart.get(), WIDTH, HEIGHT));
      } else {
        AtomicFile.write(path, Png.of(chart.get(), WIDTH, HEIGHT));
      }
    }
  }

  private static boolean endsIn(Path path, String extension) {
    return path.toString().toLowerCase(Locale.ROOT).endsWith(extension);
  }
}
