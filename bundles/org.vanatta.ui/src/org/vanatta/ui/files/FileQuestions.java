package org.vanatta.ui.files;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Shell;
import org.vanatta.model.io.DesignFile;
import org.vanatta.ui.preferences.Preferences;
import org.vanatta.ui.widgets.Notice;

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
    return newFile(shell, "Save Design As", "Van Atta designs", DesignFile.EXTENSION, name, folder);
  }

  /**
   * Asks where to write a file, whose extension is given without its dot and is added if left out.
   */
  public static Optional<Path> newFile(
      Shell shell, String title, String kind, String extension, String name, Path folder) {
    String suffix = "." + extension;
    FileDialog dialog = new FileDialog(shell, SWT.SAVE);
    dialog.setText(title);
    dialog.setFilterNames(new String[] {kind});
    dialog.setFilterExtensions(new String[] {"*" + suffix});
    dialog.setFilterPath(folder.toString());
    dialog.setFileName(fileName(name, extension));
    dialog.setOverwrite(true);
    String chosen = dialog.open();
    if (chosen == null || chosen.endsWith(suffix)) {
      return Optional.ofNullable(chosen).map(Path::of);
    }
    Path file = Path.of(chosen + suffix);
    String question = LegacyActionTools.escapeMnemonics(file + " exists. Replace it?");
    return !Files.exists(file) || MessageDialog.openQuestion(shell, title, question)
        ? Optional.of(file)
        : Optional.empty();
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
        : Stream.of(dialog.getFileNames()).map(Path.of(dialog.getFilterPath())::resolve).toList();
  }

  /** The first of the notices that reading gave, with a link to all of them. */
  static Notice summary(Shell shell, List<String> notices, boolean imported) {
    String words = notices.getFirst();
    Notice first = imported ? Notice.info(words) : Notice.warning(words);
    String all = LegacyActionTools.escapeMnemonics(listed(notices));
    return notices.size() == 1
        ? first
        : first.with(
            (notices.size() - 1) + " more",
            () -> MessageDialog.openInformation(shell, "Notes on the File", all));
  }

  private static String listed(List<String> notices) {
    int rest = notices.size() - MOST_LISTED;
    return String.join("\n", notices.stream().limit(MOST_LISTED).toList())
        + (rest > 0 ? "\n… and " + rest + " more" : "");
  }
}
