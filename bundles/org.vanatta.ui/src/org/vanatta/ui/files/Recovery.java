package org.vanatta.ui.files;

import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Properties;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.eclipse.core.runtime.ILog;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.IWorkbenchPage;
import org.vanatta.model.design.Design;
import org.vanatta.model.edit.StructureEdits;
import org.vanatta.model.io.DesignFile;
import org.vanatta.model.io.FileException;
import org.vanatta.ui.session.DesignSession;
import org.vanatta.ui.widgets.Banner;
import org.vanatta.ui.widgets.Notice;

/** Offers the unsaved edits that a run left behind when it ended without closing its editors. */
public final class Recovery {
  private record Leftover(Path copy, Properties entry) {
    String get(String key) {
      return entry.getProperty(key, "");
    }

    boolean isOrphan() {
      String owner = get(RecoveryCopy.PROCESS);
      String pid = owner.split(" ")[0];
      return !pid.matches("\\d{1,18}")
          || ProcessHandle.of(Long.parseLong(pid))
              .filter(process -> RecoveryCopy.identity(process).equals(owner))
              .isEmpty();
    }
  }

  private static final int HANDOVER_MILLIS = 3000;
  private static final List<Runnable> OFFERS = new ArrayList<>();
  private static final Set<Path> RESTORED = new HashSet<>();

  private Recovery() {}

  /** Makes the offer in a banner, until it is taken or refused in any editor. */
  public static void offerIn(Banner banner, IWorkbenchPage page) {
    Runnable show = () -> banner.show(offer(page));
    OFFERS.add(show);
    banner.addListener(SWT.Dispose, event -> OFFERS.remove(show));
    show.run();
  }

  private static Optional<Notice> offer(IWorkbenchPage page) {
    List<Leftover> found = leftovers();
    if (found.isEmpty()) {
      return Optional.empty();
    }
    String names =
        found.stream().map(each -> each.get(RecoveryCopy.NAME)).collect(Collectors.joining(", "));
    return Optional.of(
        Notice.warning("The last run ended with unsaved edits to " + names + ".")
            .with("Restore", () -> settle(each -> restore(page, each)))
            .with("Discard", () -> settle(each -> RecoveryCopy.delete(each.copy()))));
  }

  private static void settle(Consumer<Leftover> action) {
    leftovers().forEach(action);
    OFFERS.forEach(Runnable::run);
  }

  private static void restore(IWorkbenchPage page, Leftover leftover) {
    String name = leftover.get(RecoveryCopy.NAME);
    Design edited;
    try {
      edited =
          DesignFile.parse(leftover.get(RecoveryCopy.DESIGN), leftover.copy().toString()).design();
    } catch (FileException e) {
      MessageDialog.openError(
          page.getWorkbenchWindow().getShell(),
          "Cannot Restore",
          LegacyActionTools.escapeMnemonics(String.valueOf(e.getMessage())));
      return;
    }
    Optional<DesignSession> original = openOriginal(page, leftover);
    original.ifPresent(
        session ->
            session.edit(
                "Restore Edits", () -> StructureEdits.replaceContent(session.design(), edited)));
    if (original.isPresent()
        || DesignEditors.openUnsaved(page, edited, name, List.of()).isPresent()) {
      // The editor needs a moment to write a copy of its own, and might crash again before that.
      RESTORED.add(leftover.copy());
      Display.getCurrent().timerExec(HANDOVER_MILLIS, () -> RecoveryCopy.delete(leftover.copy()));
    }
  }

  private static Optional<DesignSession> openOriginal(IWorkbenchPage page, Leftover leftover) {
    String example = leftover.get(InputFactory.EXAMPLE);
    if (Examples.names().contains(example)) {
      return DesignEditors.openExample(page, example);
    }
    return Optional.of(leftover.get(InputFactory.FILE))
        .filter(uri -> uri.startsWith("file:"))
        .map(uri -> Path.of(URI.create(uri)))
        .filter(Files::exists)
        .flatMap(file -> DesignEditors.open(page, file));
  }

  private static List<Leftover> leftovers() {
    List<Leftover> found = new ArrayList<>();
    if (!Files.isDirectory(RecoveryCopy.folder())) {
      return found;
    }
    try (var copies = Files.newDirectoryStream(RecoveryCopy.folder(), "*" + RecoveryCopy.SUFFIX)) {
      for (Path copy : copies) {
        read(copy)
            .filter(each -> each.isOrphan() && !RESTORED.contains(copy))
            .ifPresent(found::add);
      }
    } catch (IOException e) {
      ILog.of(Recovery.class).warn("The copies of unsaved edits cannot be listed", e);
    }
    return found;
  }

  private static Optional<Leftover> read(Path copy) {
    try (InputStream in = Files.newInputStream(copy)) {
      Properties entry = new Properties();
      entry.load(in);
      return Optional.of(new Leftover(copy, entry));
    } catch (NoSuchFileException e) {
      return Optional.empty();
    } catch (IOException | IllegalArgumentException e) {
      ILog.of(Recovery.class).warn(copy + " cannot be read", e);
      return Optional.empty();
    }
  }
}
