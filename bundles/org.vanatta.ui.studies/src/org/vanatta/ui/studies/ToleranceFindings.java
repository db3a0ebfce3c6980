package org.vanatta.ui.studies;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StackLayout;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableItem;
import org.vanatta.analysis.study.tolerance.Spread;
import org.vanatta.analysis.study.tolerance.ToleranceReport;
import org.vanatta.analysis.study.tolerance.ToleranceReport.Outcome;
import org.vanatta.charts.Numerals;
import org.vanatta.charts.XyChart;
import org.vanatta.figures.study.ToleranceFigures;

/** The band, the ranking and the histogram of a tolerance study, or its figures as a table. */
final class ToleranceFindings {
  private static final List<String> PAGES = List.of("Band", "What matters", "Spread", "Table");

  /** A report with its charts, in the order of the pages. */
  record Drawn(ToleranceReport report, List<XyChart> charts) {}

  private final Combo page;
  private final Composite pages;
  private final StackLayout stack = new StackLayout();
  private final ChartRow charts;
  private final Table table;

  ToleranceFindings(Composite bar, Composite parent, Runnable turned) {
    page = Controls.combo(bar, "What is shown first", 16);
    Controls.select(page, PAGES, 0);
    page.addListener(SWT.Selection, event -> turned.run());
    pages = new Composite(parent, SWT.NONE);
    pages.setLayout(stack);
    charts = new ChartRow(pages, (chart, pick) -> {});
    table = Controls.table(pages, SWT.SINGLE);
    Controls.column(table, "Metric", SWT.LEAD, 5);
    List.of("Nominal", "Mean", "σ", "5 %", "95 %")
        .forEach(title -> Controls.numberColumn(table, title, title.length() > 4 ? 9 : 7));
    Controls.column(table, "Matters most", SWT.LEAD, 6);
    Controls.explainRows(table);
    clear();
  }

  /** Works out the charts, off the UI thread. */
  static Drawn draw(ToleranceReport report) {
    ToleranceFigures figures = new ToleranceFigures(report);
    Outcome first = report.outcomes().getFirst();
    return new Drawn(
        report, List.of(figures.band(), figures.ranking(first), figures.histogram(first)));
  }

  void show(Drawn drawn) {
    List<XyChart> inOrder = new ArrayList<>(drawn.charts());
    Collections.rotate(inOrder, -page.getSelectionIndex());
    charts.show(inOrder);
    table.removeAll();
    for (Outcome outcome : drawn.report().outcomes()) {
      Spread spread = outcome.spread();
      TableItem item = new TableItem(table, SWT.NONE);
      item.setData(MetricPicker.explanation(outcome.metric()));
      item.setText(
          new String[] {
            outcome.metric().heading(),
            Numerals.of(spread.nominal()),
            Numerals.of(spread.mean()),
            Numerals.significant(spread.standardDeviation(), 2),
            Numerals.of(spread.percentile(5)),
            Numerals.of(spread.percentile(95)),
            outcome.influences().getFirst().culprit()
          });
    }
    stack.topControl =
        page.getSelectionIndex() == PAGES.size() - 1 ? table.getParent() : charts.control();
    pages.layout();
  }

  void clear() {
    charts.showMessage("The spread of the built copies appears here.");
    stack.topControl = charts.control();
    pages.layout();
  }
}
