package org.vanatta.ui.exchange;

import java.nio.file.Path;
import java.util.Locale;
import java.util.Optional;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.commands.ExecutionException;
import org.eclipse.core.runtime.ILog;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.handlers.HandlerUtil;
import org.vanatta.exchange.nec.NecReader;
import org.vanatta.exchange.text.FileNames;
import org.vanatta.model.io.FileException;
import org.vanatta.model.io.LoadedDesign;
import org.vanatta.model.io.TextFile;
import org.vanatta.ui.files.DesignEditors;
import org.vanatta.ui.files.FileQuestions;
import org.vanatta.ui.files.RecentFiles;
import org.vanatta.ui.session.DesignSession;
import org.vanatta.ui.session.Sessions;
import org.vanatta.ui.widgets.TextField;

/** The handler of this bundle's commands, which it tells apart by their ids. */
public final class ExchangeCommands extends AbstractHandler {

  private static final String PREFIX = "org.vanatta.ui.exchange.";

  /** Opens the dialog for a file that has been chosen. */
  @FunctionalInterface
  private interface Importer {
    void open(Path file) throws FileException;
  }

  @Override
  @NonNullByDefault({})
  public Object execute(ExecutionEvent event) throws ExecutionException {
    IWorkbenchPage page = HandlerUtil.getActiveWorkbenchWindowChecked(event).getActivePage();
    TextField.beingTypedIn().ifPresent(TextField::commit);
    String name = event.getCommand().getId().substring(PREFIX.length());
    if (name.equals("importDeck")) {
      choose(
          page,
          "Import NEC Deck",
          "NEC decks",
          "*.nec;*.nec2;*.deck;*.inp",
          file -> importDeck(page, file));
    } else {
      Sessions.active(page).ifPresent(session -> act(name, page, session));
    }
    return null;
  }

  private static void act(String name, IWorkbenchPage page, DesignSession session) {
    Shell shell = page.getWorkbenchWindow().getShell();
    Destination destination =
        (parent, kind, extension) ->
            FileQuestions.newFile(
                parent, "Export " + kind, kind, extension, session.name(), folder(page));
    switch (name) {
      case "importNetwork" ->
          choose(
              page,
              "Import Touchstone Data",
              "Touchstone files",
              "*.s1p;*.s2p;*.ts;*.z1p;*.z2p;*.y1p;*.y2p",
              file -> NetworkImport.open(shell, session, file));
      case "importMeasurement" -> importTable(page, session);
      case "exportDeck" -> DeckExport.open(shell, session, destination);
      case "exportTerminals" -> TerminalsExport.open(shell, session, destination);
      default -> {
        showMeasurements(page);
        if (!session.design().getMeasurements().isEmpty()) {
          Fitting.open(shell, session, "");
        }
      }
    }
  }

  /** The file is read as a deck whatever it is called. */
  static void importDeck(IWorkbenchPage page, Path file) throws FileException {
    LoadedDesign deck = NecReader.parse(TextFile.read(file), file.toString());
    DesignEditors.openUnsaved(page, deck.design(), FileNames.stem(file.toString()), deck.notices());
  }

  static void importTable(IWorkbenchPage page, DesignSession session) {
    Shell shell = page.getWorkbenchWindow().getShell();
    choose(
        page,
        "Import Measured Backscatter",
        "Tables",
        "*.csv;*.tsv;*.txt;*.dat",
        file -> TableImport.open(shell, session, file, () -> showMeasurements(page)));
  }

  static void showMeasurements(IWorkbenchPage page) {
    try {
      page.showView(MeasurementView.ID);
    } catch (PartInitException e) {
      ILog.of(ExchangeCommands.class).log(e.getStatus());
    }
  }

  private static void choose(
      IWorkbenchPage page, String title, String kind, String patterns, Importer importer) {
    Shell shell = page.getWorkbenchWindow().getShell();
    FileDialog dialog = new FileDialog(shell, SWT.OPEN);
    dialog.setText(title);
    dialog.setFilterNames(new String[] {kind, "All files"});
    dialog.setFilterExtensions(
        new String[] {patterns + ";" + patterns.toUpperCase(Locale.ROOT), "*"});
    dialog.setFilterPath(folder(page).toString());
    if (dialog.open() instanceof String chosen) {
      try {
        Optional<Path> file = FileQuestions.toOpen(shell, chosen);
        if (file.isPresent()) {
          importer.open(file.get());
        }
      } catch (FileException e) {
        String place = FileNames.name(chosen) + (e.line() > 0 ? ", line " + e.line() : "");
        MessageDialog.openError(
            shell,
            title,
            LegacyActionTools.escapeMnemonics(
                place + " cannot be imported.\n\n" + Form.sentence(e.reason())));
      }
    }
  }

  private static Path folder(IWorkbenchPage page) {
    return Sessions.active(page)
        .flatMap(DesignSession::file)
        .map(Path::getParent)
        .orElseGet(RecentFiles::lastFolder);
  }
}
