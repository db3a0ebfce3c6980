package org.vanatta.ui.compare;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.ui.IWorkbenchPage;
import org.vanatta.analysis.Snapshot;
import org.vanatta.analysis.compare.Comparison;
import org.vanatta.model.design.Design;
import org.vanatta.ui.compare.lineup.Lineup;
import org.vanatta.ui.compare.lineup.Source;
import org.vanatta.ui.compare.pane.ComparisonPane;
import org.vanatta.ui.files.DesignEntry;

/** Shows comparisons for other bundles. For the UI thread. */
public final class Comparisons {
  private Comparisons() {}

  /** Opens the comparison editor on files or examples. With too few or too many, it asks. */
  public static void open(IWorkbenchPage page, List<DesignEntry> entries) {
    List<Source> sources = entries.stream().distinct().map(Source::of).toList();
    if (sources.size() >= 2 && sources.size() <= Comparison.MAX_DESIGNS) {
      ComparisonEditor.open(page, sources);
    } else {
      DesignChooser.choose(page, sources).ifPresent(chosen -> ComparisonEditor.open(page, chosen));
    }
  }

  /** Shows designs that cannot be edited, such as revisions. Changes count from the first. */
  public static Control show(Composite parent, List<String> labels, List<Design> designs) {
    List<Source> sources = new ArrayList<>();
    for (Design design : designs) {
      sources.add(Source.fixed(labels.get(sources.size()), Snapshot.of(design)));
    }
    return new ComparisonPane(parent, sources, Optional.empty());
  }

  /** The comparison that a control, or any control inside it, shows. */
  public static Optional<Comparison> shownIn(Control control) {
    return switch (control) {
      case ComparisonPane pane -> pane.lineup().outcome().map(Lineup.Outcome::comparison);
      case Composite parent ->
          Stream.of(parent.getChildren()).flatMap(child -> shownIn(child).stream()).findFirst();
      default -> Optional.empty();
    };
  }
}
