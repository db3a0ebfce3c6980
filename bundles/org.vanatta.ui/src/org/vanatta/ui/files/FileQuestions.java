package org.vanatta.ui.files;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Shell;
import org.vanatta.charts.swt.SaveDialog;
import org.vanatta.model.io.DesignFile;
import org.vanatta.ui.preferences.Preferences;

/** What the user is asked and told about files. */
public final class FileQuestions {
  private static final int MOST_LISTED = 20;

  enum Answer {
    SAVE,
    SAVE_AS,
    CANCEL
  }

  private FileQuestions() {}

  /** Asks only if saving would destroy something that is in the file and not in the editor. */
  static Answer beforeSaving(Shell shell, String name, boolean conflict, List<String> notices) {
    if (!conflict && notices.isEmpty()) {
      return Answer.SAVE;
    }
    String words =
        conflict
            ? name + " has changed on disk since it was read. Saving replaces those changes."
            : name + " holds content that saving would leave out:\n\n" + listed(notices);
    String[] buttons = {"&Replace", "Save &As…", "Cancel"};
    String message = LegacyActionTools.escapeMnemonics(words);
    int chosen =
        new MessageDialog(shell, "Save Design", null, message, MessageDialog.WARNING, 1, buttons)
            .open();
    return chosen < 0 ? Answer.CANCEL : Answer.values()[chosen];
  }

  static Optional<Path> newPlace(Shell shell, String name, Optional<Path> former) {
    Path folder = former.map(Path::getParent).orElseGet(Preferences::designsFolder);
    return SaveDialog.ask(
        shell,
        "Save Design As",
        List.of("Van Atta designs"),
        List.of(DesignFile.EXTENSION),
        folder,
        fileName(name, DesignFile.EXTENSION));
  }

  /**
   * Asks where an export should go. The extension is given without its dot.
   *
   * @param folder where to begin, unless the user has chosen one for an earlier file
   */
  public static Optional<Path> newFile(
      Shell shell, String title, String kind, String extension, String name, Path folder) {
    return SaveDialog.ask(
        shell,
        title,
        List.of(kind),
        List.of(extension),
        SaveDialog.lastFolder().orElse(folder),
        fileName(name, extension));
  }

  /** A user's words as the name of a file on any system. */
  public static String fileName(String name, String extension) {
    return name.replaceAll("[\\\\/:*?\"<>|\\p{Cntrl}]", "-") + "." + extension;
  }

  /** Asks for any number of designs or decks. */
  public static List<Path> designsToOpen(Shell shell) {
    FileDialog dialog = new FileDialog(shell, SWT.OPEN | SWT.MULTI);
    dialog.setText("Open a Design or a NEC Deck");
    dialog.setFilterNames(new String[] {"Designs and NEC decks", "All files"});
    dialog.setFilterExtensions(new String[] {"*.vanatta;*.nec;*.NEC", "*"});
    dialog.setFilterPath(RecentFiles.lastFolder().toString());
    return dialog.open() == null
        ? List.of()
        : Stream.of(dialog.getFileNames())
            .flatMap(name -> toOpen(shell, dialog.getFilterPath(), name).stream())
            .toList();
  }

  /**
   * The file that a dialog or a drop has named, in one part or more. The desktop can name files
   * that Java cannot, such as one with a Greek letter under a Latin-1 locale; the user is told so.
   */
  public static Optional<Path> toOpen(Shell shell, String first, String... more) {
    try {
      return Optional.of(Path.of(first, more));
    } catch (InvalidPathException e) {
      String words =
          e.getInput()
              + " cannot be opened: its name has a character that this system's locale does not"
              + " allow. Rename it, or use a UTF-8 locale.";
      MessageDialog.openError(
          shell, "Cannot Open the File", LegacyActionTools.escapeMnemonics(words));
      return Optional.empty();
    }
  }

  private static String listed(List<String> notices) {
    int rest = notices.size() - MOST_LISTED;
    return String.join("\n", notices.stream().limit(MOST_LISTED).toList())
        + (rest > 0 ? "\n… and " + rest + " more" : "");
  }
}
