package org.vanatta.ui.studies;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableItem;
import org.vanatta.analysis.study.search.Front;
import org.vanatta.analysis.study.search.Search;
import org.vanatta.charts.Ink;
import org.vanatta.figures.study.SearchFigures;
import org.vanatta.model.expression.Expression;
import org.vanatta.ui.widgets.Look;

/** Before and after side by side, the front or the two backscatter curves, and Apply. */
final class SearchFindings {
  private final Table table;
  private final Label status;
  private final Button apply;
  private final ChartRow charts;
  private Optional<Search> search = Optional.empty();
  private List<Map<String, Expression>> designs = List.of();
  private int compared;
  private int chosen = -1;

  SearchFindings(Composite parent, Runnable rechosen, Consumer<Map<String, Expression>> applied) {
    SashForm sash = new SashForm(parent, SWT.HORIZONTAL);
    Composite left = new Composite(sash, SWT.NONE);
    GridLayoutFactory.fillDefaults()
        .numColumns(2)
        .extendedMargins(4, 0, 0, 0)
        .spacing(4, 1)
        .applyTo(left);
    table = Controls.table(left, SWT.SINGLE);
    GridDataFactory.fillDefaults()
        .grab(true, true)
        .span(2, 1)
        .hint(0, 0)
        .applyTo(table.getParent());
    Controls.column(table, "", SWT.LEAD, 16);
    Controls.numberColumn(table, "Before", 8);
    Controls.numberColumn(table, "After", 8);
    Controls.explainRows(table);
    status = new Label(left, SWT.NONE);
    GridDataFactory.fillDefaults()
        .align(SWT.FILL, SWT.CENTER)
        .grab(true, false)
        .hint(0, SWT.DEFAULT)
        .applyTo(status);
    apply =
        Controls.button(
            left,
            "Apply",
            "Give the design these values, as one undo step",
            () -> applied.accept(designs.get(compared)));
    apply.setEnabled(false);
    charts =
        new ChartRow(
            sash,
            (chart, pick) -> {
              boolean onFront = chart == 0 && search.filter(Front.class::isInstance).isPresent();
              int point =
                  SearchFigures.CHOSEN.equals(pick.name())
                      ? compared
                      : pick.layer() == 0 ? pick.index() : -1;
              if (onFront && point >= 0 && point < designs.size()) {
                chosen = point;
                applied.accept(designs.get(chosen));
                rechosen.run();
              }
            });
    Controls.keepNarrow(sash, () -> Look.characters(sash, 44), 0.6);
  }

  /** The point that the user has chosen on the front of a search, or -1. */
  int chosenIn(Optional<Search> next) {
    chosen = next.equals(search) ? chosen : -1;
    search = next;
    return chosen;
  }

  void clear() {
    show(new SearchOutcome(List.of(), List.of(), "", List.of(), 0));
  }

  void show(SearchOutcome outcome) {
    designs = outcome.designs();
    compared = outcome.chosen();
    apply.setEnabled(!designs.isEmpty());
    status.setText(LegacyActionTools.escapeMnemonics(outcome.status()));
    status.setToolTipText(status.getText());
    Look look = Look.of(table);
    table.setItemCount(outcome.lines().size());
    for (int i = 0; i < outcome.lines().size(); i++) {
      SearchOutcome.Line line = outcome.lines().get(i);
      TableItem item = table.getItem(i);
      item.setText(new String[] {line.name(), line.before(), line.after()});
      item.setData(line.explanation());
      item.setForeground(
          2, line.change() == 0 ? null : look.ink(line.change() > 0 ? Ink.BLUE : Ink.RED));
    }
    for (int column = 1; column <= 2; column++) {
      Controls.setWidth(table.getColumn(column), Controls.neededWidth(table, column, 8));
    }
    charts.show(outcome.charts());
  }
}
