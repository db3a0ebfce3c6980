package org.vanatta.ui.compare.pane;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.ActionContributionItem;
import org.eclipse.jface.action.ToolBarManager;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.jface.resource.ResourceLocator;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.IWorkbenchPage;
import org.vanatta.analysis.compare.Comparison;
import org.vanatta.ui.compare.lineup.Copies;
import org.vanatta.ui.compare.lineup.Lineup;
import org.vanatta.ui.compare.lineup.Source;
import org.vanatta.ui.session.DesignSession;
import org.vanatta.ui.session.Sessions;
import org.vanatta.ui.widgets.Actions;
import org.vanatta.ui.widgets.Banner;
import org.vanatta.ui.widgets.Notice;
import org.vanatta.ui.widgets.Remarks;

/** A whole comparison, in an editor or in any other place. */
public final class ComparisonPane extends Composite {
  private static final int MOST_REMARKS = 2;

  private final Lineup lineup;
  private final Optional<IWorkbenchPage> page;
  private final DesignCards cards;
  private final ToolBarManager tools = new ToolBarManager(SWT.FLAT | SWT.RIGHT);
  private final Banner status;
  private final Banner remarks;
  private final Banner news;
  private final Halves halves;
  private final ComparisonTable table;
  private final ChartPanel charts;
  private Optional<Lineup.Outcome> shown = Optional.empty();

  /** With a page, designs can be opened and removed, and values copied; without, it only shows. */
  public ComparisonPane(Composite parent, List<Source> sources, Optional<IWorkbenchPage> page) {
    super(parent, SWT.NONE);
    GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(this);
    lineup = new Lineup(sources, this);
    this.page = page;
    Composite head = new Composite(this, SWT.NONE);
    GridLayoutFactory.fillDefaults().numColumns(2).margins(8, 6).applyTo(head);
    GridDataFactory.fillDefaults().grab(true, false).applyTo(head);
    cards = new DesignCards(head, lineup, page);
    GridDataFactory.fillDefaults().grab(true, false).hint(100, SWT.DEFAULT).applyTo(cards);
    GridDataFactory.swtDefaults().applyTo(tools.createControl(head));
    status = new Banner(this);
    remarks = new Banner(this);
    halves = new Halves(this);
    GridDataFactory.fillDefaults().grab(true, true).applyTo(halves);
    table = new ComparisonTable(halves.inside(), page.map(it -> new Copies(lineup, it)));
    charts = new ChartPanel(halves.inside());
    halves.addListener(SWT.Resize, event -> halves.fit(table.wantedWidth()));
    page.flatMap(Sessions::active)
        .filter(session -> sources.stream().anyMatch(Source.of(session)::isSameAs))
        .ifPresent(session -> charts.turnTo(session.incidence().theta()));
    news = new Banner(this);
    addTool(
        "&Report…",
        "report",
        "Export a report with the charts, as HTML",
        () -> export(Export.HTML));
    addTool(
        "CS&V…", "table", "Export the differences and metrics as CSV", () -> export(Export.CSV));
    lineup.listen(this::follow);
    addListener(SWT.Dispose, event -> tools.dispose());
    follow();
  }

  /** The compared designs. */
  public Lineup lineup() {
    return lineup;
  }

  /** What copies values between them, unless the pane only shows. */
  public Optional<Copies> copies() {
    return table.copies();
  }

  /** Puts a button at the head. */
  public void addTool(String text, String icon, String tip, Runnable work) {
    ImageDescriptor image =
        ResourceLocator.imageDescriptorFromBundle(getClass(), "icons/" + icon + ".svg")
            .orElseThrow();
    Action action = Actions.of(text, image, work);
    action.setToolTipText(tip);
    ActionContributionItem item = new ActionContributionItem(action);
    item.setMode(ActionContributionItem.MODE_FORCE_TEXT);
    tools.add(item);
    tools.update(true);
  }

  /** Asks for a file, and writes the comparison into it as it is shown. */
  public void export(Export format) {
    shown.ifPresent(
        outcome ->
            format
                .ask(
                    getShell(),
                    outcome.sources().size() > 1
                        ? "comparison"
                        : outcome.sources().getFirst().name())
                .ifPresent(file -> exportTo(format, file, outcome.comparison())));
  }

  private void exportTo(Export format, Path file, Comparison comparison) {
    format.write(
        progress -> comparison,
        charts.theta(),
        file,
        notice -> {
          if (!isDisposed()) {
            news.show(Optional.of(notice.with("Dismiss", () -> news.show(Optional.empty()))));
          }
        });
  }

  @Override
  public boolean setFocus() {
    return table.setFocus();
  }

  private void show(Lineup.Outcome outcome) {
    boolean others = !table.labels().equals(outcome.comparison().labels());
    table.show(outcome);
    if (others) {
      halves.fit(table.wantedWidth());
    }
    charts.show(outcome.comparison());
    remarks.show(remarks(outcome.comparison()));
  }

  private void follow() {
    Optional<Lineup.Outcome> latest = lineup.outcome();
    if (!latest.equals(shown)) {
      shown = latest;
      latest.ifPresent(this::show);
    }
    cards.show(latest);
    if (lineup.isEmpty()) {
      charts.showMessage("None of the designs can be read.");
    }
    // The design's own editor, which would show its news, lies behind this one.
    status.show(
        lineup.notice().or(() -> page.flatMap(Sessions::active).flatMap(DesignSession::news)));
  }

  private Optional<Notice> remarks(Comparison comparison) {
    List<String> all =
        Stream.of(comparison.errors(), comparison.warnings(), comparison.caveats())
            .flatMap(List::stream)
            .toList();
    Notice.Level level =
        !comparison.errors().isEmpty()
            ? Notice.Level.ERROR
            : comparison.warnings().isEmpty() ? Notice.Level.INFO : Notice.Level.WARNING;
    return all.isEmpty()
        ? Optional.empty()
        : Optional.of(Remarks.notice(getShell(), level, all, MOST_REMARKS));
  }
}
