package org.vanatta.charts.swt;

import java.io.IOException;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.MessageBox;
import org.eclipse.swt.widgets.Shell;

/** Asks where an export should go, writes it there, and says so if that fails. */
public final class SaveDialog {
  private SaveDialog() {}

  /**
   * Runs the dialog.
   *
   * @param name what is exported; the file name is proposed from it
   * @param extensions those on offer, without a dot
   * @param content the bytes for the chosen extension
   */
  public static void open(
      Shell shell,
      FileSink files,
      String name,
      List<String> extensions,
      Function<String, byte[]> content) {
    FileDialog dialog = new FileDialog(shell, SWT.SAVE);
    dialog.setText("Export " + name);
    dialog.setOverwrite(true);
    dialog.setFilterExtensions(extensions.stream().map(e -> "*." + e).toArray(String[]::new));
    dialog.setFileName(stem(name) + "." + extensions.get(0));
    String chosen = dialog.open();
    if (chosen == null) {
      return;
    }
    String extension =
        extensions.stream()
            .filter(e -> chosen.toLowerCase(Locale.ROOT).endsWith("." + e))
            .findFirst()
            .orElse(extensions.get(Math.max(0, dialog.getFilterIndex())));
    try {
      files.write(Path.of(chosen), content.apply(extension));
    } catch (IOException | InvalidPathException e) {
      MessageBox box = new MessageBox(shell, SWT.ICON_ERROR | SWT.OK);
      box.setText("Export failed");
      box.setMessage("Nothing was written to " + chosen + ".\n\n" + e.getMessage());
      box.open();
    }
  }

  private static String stem(String name) {
    String stem = name.toLowerCase(Locale.ROOT).replaceAll("[^\\p{L}\\p{N}]+", " ").strip();
    return stem.isEmpty() ? "chart" : stem.replace(' ', '-');
  }
}
