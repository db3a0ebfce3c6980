package org.vanatta.ui.studies;

import java.io.BufferedWriter;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.jobs.IJobFunction;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Shell;
import org.vanatta.analysis.study.sweep.SweepTable;
import org.vanatta.exchange.output.SweepCsv;
import org.vanatta.model.io.AtomicFile;
import org.vanatta.model.io.FileException;
import org.vanatta.ui.files.FileQuestions;
import org.vanatta.ui.files.RecentFiles;

/** Writes every row of a sweep to a file, as the command line would. */
final class SweepExport {
  private SweepExport() {}

  /** Asks for the file, and writes it in the background. */
  static void ask(Shell shell, SweepTable table) {
    FileQuestions.newFile(
            shell,
            "Export the Sweep",
            "Comma-separated values",
            "csv",
            "sweep",
            RecentFiles.lastFolder())
        .ifPresent(
            file ->
                Job.create(
                        "Exporting a sweep", (IJobFunction) monitor -> export(table, file, shell))
                    .schedule());
  }

  private static IStatus export(SweepTable table, Path file, Shell shell) {
    try {
      write(table, file);
    } catch (FileException e) {
      String message = LegacyActionTools.escapeMnemonics(String.valueOf(e.getMessage()));
      Display.getDefault()
          .asyncExec(
              () ->
                  MessageDialog.openError(
                      shell.isDisposed() ? null : shell, "Export Failed", message));
    }
    return Status.OK_STATUS;
  }

  static void write(SweepTable table, Path file) throws FileException {
    AtomicFile.write(
        file,
        stream -> {
          try (Writer out =
              new BufferedWriter(new OutputStreamWriter(stream, StandardCharsets.UTF_8))) {
            SweepCsv csv = new SweepCsv(table.sweep(), out);
            for (int row = 0; row < table.filled(); row++) {
              csv.write(table.row(row));
            }
          }
        });
  }
}
