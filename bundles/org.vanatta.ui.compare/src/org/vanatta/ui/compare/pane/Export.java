package org.vanatta.ui.compare.pane;

import java.io.IOException;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import org.eclipse.swt.program.Program;
import org.eclipse.swt.widgets.Shell;
import org.vanatta.analysis.compare.Comparison;
import org.vanatta.exchange.output.ComparisonCsv;
import org.vanatta.figures.compare.Report;
import org.vanatta.model.io.AtomicFile;
import org.vanatta.solver.Progress;
import org.vanatta.ui.files.FileQuestions;
import org.vanatta.ui.files.RecentFiles;
import org.vanatta.ui.session.LatestJob;
import org.vanatta.ui.widgets.Notice;

/** The files that a comparison, or a single design, can be written to. */
public enum Export {
  HTML("html", "Export Report", "Web pages"),
  CSV("csv", "Export Table", "Comma-separated values");

  private final String extension;
  private final String title;
  private final String kind;

  Export(String extension, String title, String kind) {
    this.extension = extension;
    this.title = title;
    this.kind = kind;
  }

  /** Asks for a file, and proposes a name. */
  public Optional<Path> ask(Shell shell, String name) {
    return FileQuestions.newFile(shell, title, kind, extension, name, RecentFiles.lastFolder());
  }

  /** Writes in a job that outlives the editor, and tells the UI thread how that went. */
  public void write(
      Function<Progress, Comparison> content, double theta, Path file, Consumer<Notice> done) {
    new LatestJob("Writing " + file.getFileName())
        .compute(
            progress -> {
              try {
                AtomicFile.write(file, text(content.apply(progress), theta, progress));
                return wrote(file, Program::launch, done);
              } catch (IOException e) {
                return Notice.error("Nothing was written. " + e.getMessage());
              }
            },
            done,
            problem -> done.accept(Notice.error("Nothing was written. " + problem.message())));
  }

  /** The news of a written file, with a link that hands it to the desktop. */
  static Notice wrote(Path file, Predicate<String> desktop, Consumer<Notice> done) {
    Runnable open =
        () -> {
          if (!desktop.test(file.toString())) {
            done.accept(Notice.warning("This desktop has no program to open " + file));
          }
        };
    return Notice.info("Wrote " + file).with("Open", open);
  }

  private String text(Comparison comparison, double theta, Progress progress) throws IOException {
    if (this == HTML) {
      return Report.html(comparison, theta, progress);
    }
    StringWriter out = new StringWriter();
    ComparisonCsv.write(comparison, out);
    return out.toString();
  }
}
