package org.vanatta.ui.compare;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.commands.ExecutionException;
import org.eclipse.core.runtime.Adapters;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.handlers.HandlerUtil;
import org.vanatta.analysis.Result;
import org.vanatta.analysis.Snapshot;
import org.vanatta.analysis.compare.Comparison;
import org.vanatta.analysis.compare.Variant;
import org.vanatta.solver.Progress;
import org.vanatta.ui.compare.lineup.Source;
import org.vanatta.ui.compare.pane.Export;
import org.vanatta.ui.files.DesignEntry;
import org.vanatta.ui.session.DesignSession;
import org.vanatta.ui.session.Sessions;
import org.vanatta.ui.session.Solved;
import org.vanatta.ui.widgets.TextField;

/** Save as Variant, Compare, and the export of a report or a table. */
public final class CompareCommands extends AbstractHandler {
  private static final String PREFIX = "org.vanatta.ui.compare.";

  @Override
  @NonNullByDefault({})
  public Object execute(ExecutionEvent event) throws ExecutionException {
    IWorkbenchPage page = HandlerUtil.getActiveWorkbenchWindowChecked(event).getActivePage();
    TextField.beingTypedIn().ifPresent(TextField::commit);
    switch (event.getCommand().getId().substring(PREFIX.length())) {
      case "saveVariant" ->
          Sessions.active(page).ifPresent(it -> new VariantDialog(page, it).open());
      case "compare" -> compare(page, HandlerUtil.getCurrentStructuredSelection(event));
      case "exportReport" -> export(page, Export.HTML);
      case "exportTable" -> export(page, Export.CSV);
      default ->
          throw new ExecutionException("Not a command of comparisons: " + event.getCommand());
    }
    return null;
  }

  private static void compare(IWorkbenchPage page, IStructuredSelection selection) {
    List<DesignEntry> selected =
        selection.stream()
            .flatMap(it -> Stream.ofNullable(Adapters.adapt(it, DesignEntry.class)))
            .toList();
    if (selected.size() > 1) {
      Comparisons.open(page, selected);
      return;
    }
    List<Source> ticked = Candidates.likeliest(page);
    selected.forEach(entry -> Candidates.add(ticked, Source.of(entry)));
    DesignChooser.choose(page, ticked).ifPresent(chosen -> ComparisonEditor.open(page, chosen));
  }

  private static void export(IWorkbenchPage page, Export format) {
    if (page.getActiveEditor() instanceof ComparisonEditor editor) {
      editor.pane().export(format);
    } else if (Sessions.active(page).isPresent()) {
      DesignSession session = Sessions.active(page).get();
      format
          .ask(page.getWorkbenchWindow().getShell(), session.name())
          .ifPresent(file -> export(session, format, file));
    }
  }

  /** Writes one design as it stands. */
  static void export(DesignSession session, Export format, Path file) {
    String name = session.name();
    Snapshot snapshot = session.snapshot();
    Optional<Solved> solved = session.solved().filter(it -> session.isCurrent());
    Function<Progress, Result> result =
        progress ->
            solved
                .map(it -> it.result().withProgress(progress))
                .orElseGet(() -> snapshot.checked().solve(progress));
    format.write(
        result.andThen(it -> Comparison.of(List.of(Variant.of(name, it)))),
        session.incidence().theta(),
        file,
        session::tell);
  }
}
