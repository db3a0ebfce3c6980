package org.vanatta.charts.swt;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToIntBiFunction;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.MessageBox;
import org.eclipse.swt.widgets.Shell;

/** Asks where an export should go, writes it there, and says so if that fails. */
public final class SaveDialog {
  private static Optional<Path> lastFolder = Optional.empty();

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
    List<String> kinds =
        extensions.stream().map(e -> e.toUpperCase(Locale.ROOT) + " files").toList();
    Path folder = lastFolder.orElse(Path.of(System.getProperty("user.home")));
    Optional<Path> file =
        ask(
            shell,
            "Export " + name,
            kinds,
            extensions,
            folder,
            stem(name) + "." + extensions.getFirst());
    if (file.isEmpty()) {
      return;
    }
    try {
      files.write(file.get(), content.apply(extensionOf(file.get(), extensions).orElseThrow()));
    } catch (IOException e) {
      tell(
          shell,
          SWT.ICON_ERROR | SWT.OK,
          "Export failed",
          "Nothing was written. " + e.getMessage());
    }
  }

  /** The folder that the user last chose to write to. */
  public static Optional<Path> lastFolder() {
    return lastFolder;
  }

  /**
   * Asks for a file to write. Its extension is added if the user leaves it out.
   *
   * @param kinds what the files with each of the extensions are called
   */
  public static Optional<Path> ask(
      Shell shell,
      String title,
      List<String> kinds,
      List<String> extensions,
      Path folder,
      String name) {
    FileDialog dialog = new FileDialog(shell, SWT.SAVE);
    dialog.setText(title);
    dialog.setOverwrite(true);
    dialog.setFilterNames(kinds.toArray(String[]::new));
    dialog.setFilterExtensions(extensions.stream().map(e -> "*." + e).toArray(String[]::new));
    dialog.setFilterPath(folder.toAbsolutePath().toString());
    dialog.setFileName(name);
    if (!(dialog.open() instanceof String chosen)) {
      return Optional.empty();
    }
    return accept(
        chosen,
        extensions,
        dialog.getFilterIndex(),
        (style, words) -> tell(shell, style, title, words));
  }

  /**
   * The file to write for the name that the dialog returned, unless the user is told why not.
   *
   * @param box shows a message box of a style, and returns the button that was pressed
   */
  static Optional<Path> accept(
      String chosen, List<String> extensions, int filter, ToIntBiFunction<Integer, String> box) {
    Path typed;
    try {
      typed = Path.of(chosen);
    } catch (InvalidPathException e) {
      box.applyAsInt(SWT.ICON_ERROR | SWT.OK, "Nothing was written. " + e.getMessage());
      return Optional.empty();
    }
    Path file = completed(typed, extensions, filter);
    // The dialog has asked about the name as it was typed, and about no other.
    if (!file.equals(typed)
        && Files.exists(file)
        && box.applyAsInt(SWT.ICON_QUESTION | SWT.YES | SWT.NO, file + " exists. Replace it?")
            != SWT.YES) {
      return Optional.empty();
    }
    lastFolder = Optional.ofNullable(file.getParent());
    return Optional.of(file);
  }

  /** The file, with the extension of the chosen filter unless it has one of those on offer. */
  private static Path completed(Path typed, List<String> extensions, int filter) {
    return extensionOf(typed, extensions).isPresent()
        ? typed
        : typed.resolveSibling(typed.getFileName() + "." + extensions.get(Math.max(0, filter)));
  }

  private static Optional<String> extensionOf(Path file, List<String> extensions) {
    String name = file.toString().toLowerCase(Locale.ROOT);
    return extensions.stream().filter(e -> name.endsWith("." + e)).findFirst();
  }

  private static int tell(Shell shell, int style, String title, String words) {
    MessageBox box = new MessageBox(shell, style);
    box.setText(title);
    box.setMessage(words);
    return box.open();
  }

  private static String stem(String name) {
    String stem = name.toLowerCase(Locale.ROOT).replaceAll("[^\\p{L}\\p{N}]+", " ").strip();
    return stem.isEmpty() ? "chart" : stem.replace(' ', '-');
  }
}
