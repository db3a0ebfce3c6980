package org.vanatta.ui.files;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Shell;
import org.vanatta.model.io.DesignFile;
import org.vanatta.ui.preferences.Preferences;
import org.vanatta.ui.widgets.Notice;

/** What the user is asked and told about the file of a design. */
final class FileQuestions {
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
    String suffix = "." + DesignFile.EXTENSION;
    FileDialog dialog = new FileDialog(shell, SWT.SAVE);
    dialog.setText("Save Design As");
    dialog.setFilterNames(new String[] {"Van Atta designs"});
    dialog.setFilterExtensions(new String[] {"*" + suffix});
    dialog.setFilterPath(
        former.map(Path::getParent).orElseGet(Preferences::designsFolder).toString());
    dialog.setFileName(name.replaceAll("[\\\\/:*?\"<>|\\p{Cntrl}]", "-") + suffix);
    dialog.setOverwrite(true);
    String chosen = dialog.open();
    if (chosen == null || chosen.endsWith(suffix)) {
      return Optional.ofNullable(chosen).map(Path::of);
    }
    Path file = Path.of(chosen + suffix);
    String question = LegacyActionTools.escapeMnemonics(file + " exists. Replace it?");
    return !Files.exists(file) || MessageDialog.openQuestion(shell, "Save Design As", question)
        ? Optional.of(file)
        : Optional.empty();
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
