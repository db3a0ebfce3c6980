package org.vanatta.ui.files;

import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.ActionContributionItem;
import org.eclipse.jface.action.IContributionItem;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.actions.CompoundContributionItem;
import org.vanatta.ui.preferences.Preferences;
import org.vanatta.ui.widgets.Actions;

/** The files that were last opened or saved, and the menu of them. */
public final class RecentFiles extends CompoundContributionItem {
  private static final String KEY = "recentFiles";
  private static final int MOST = 8;

  /** The files, newest first. */
  public static List<Path> all() {
    return Preferences.store().getString(KEY).lines().map(URI::create).map(Path::of).toList();
  }

  /** Where a file dialog should begin. */
  public static Path lastFolder() {
    return all().stream()
        .flatMap(file -> Stream.ofNullable(file.getParent()))
        .filter(Files::isDirectory)
        .findFirst()
        .orElseGet(Preferences::designsFolder);
  }

  /** Puts a file at the head of the list. */
  public static void add(Path file) {
    Preferences.put(
        KEY,
        Stream.concat(Stream.of(file), all().stream())
            .distinct()
            .limit(MOST)
            .map(each -> each.toUri().toString())
            .collect(Collectors.joining("\n")));
  }

  @Override
  protected IContributionItem[] getContributionItems() {
    List<IContributionItem> items = new ArrayList<>();
    for (Path file : all()) {
      if (Files.exists(file)) {
        String label = "&" + (items.size() + 1) + " " + Actions.literal(shortName(file));
        items.add(new ActionContributionItem(Actions.of(label, () -> open(file))));
      }
    }
    if (items.isEmpty()) {
      Action none = Actions.of("No recent designs", () -> {});
      none.setEnabled(false);
      items.add(new ActionContributionItem(none));
    }
    return items.toArray(IContributionItem[]::new);
  }

  private static String shortName(Path file) {
    int depth = file.getNameCount();
    return file.getFileName() + (depth > 1 ? "  [" + file.getName(depth - 2) + "]" : "");
  }

  private static void open(Path file) {
    DesignEditors.open(PlatformUI.getWorkbench().getActiveWorkbenchWindow().getActivePage(), file);
  }
}
