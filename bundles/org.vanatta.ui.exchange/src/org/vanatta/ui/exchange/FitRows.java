package org.vanatta.ui.exchange;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.vanatta.analysis.Snapshot;
import org.vanatta.analysis.measurement.Fit;
import org.vanatta.analysis.study.RangeText;
import org.vanatta.analysis.study.Suggestions;
import org.vanatta.analysis.study.Variable;
import org.vanatta.model.expression.Expression;
import org.vanatta.ui.widgets.Look;

/** One row for each parameter that can be fitted: whether it is, its range, and what was found. */
final class FitRows {

  private static final int ROWS_IN_SIGHT = 6;

  private record Row(Button ticked, Text from, Text to, Label fitted) {}

  private final Map<String, Row> rows = new LinkedHashMap<>();

  /** Takes a whole row of a grid of four columns. */
  FitRows(Composite parent, Snapshot design, List<String> names, Runnable changed) {
    ScrolledComposite scroller = new ScrolledComposite(parent, SWT.V_SCROLL);
    Composite grid = new Composite(scroller, SWT.NONE);
    GridLayoutFactory.fillDefaults().numColumns(5).equalWidth(true).spacing(8, 4).applyTo(grid);
    for (String heading : List.of("Fit", "Now", "From", "To", "Fitted")) {
      Label label = new Label(grid, SWT.NONE);
      label.setText(heading);
      label.setFont(Look.font(label, 1, SWT.BOLD));
    }
    Suggestions suggestions = new Suggestions(design);
    for (String name : names) {
      rows.put(name, row(grid, design, name, RangeText.bounds(suggestions.bounds(name)), changed));
    }
    rows.values().iterator().next().ticked.setSelection(true);
    scroller.setContent(grid);
    scroller.setExpandHorizontal(true);
    scroller.setShowFocusedControl(true);
    grid.pack();
    int height =
        grid.getSize().y * Math.min(names.size() + 1, ROWS_IN_SIGHT + 1) / (names.size() + 1);
    GridDataFactory.fillDefaults()
        .span(4, 1)
        .grab(true, false)
        .hint(SWT.DEFAULT, height)
        .applyTo(scroller);
  }

  private static Row row(
      Composite grid, Snapshot design, String name, List<Expression> bounds, Runnable changed) {
    Variable variable = Variable.inOwnUnit(design, name);
    Button ticked = new Button(grid, SWT.CHECK);
    ticked.setText(name);
    ticked.addListener(SWT.Selection, event -> changed.run());
    new Label(grid, SWT.NONE).setText(variable.format(variable.valueIn(design)));
    List<Text> ends = new ArrayList<>();
    for (Expression bound : bounds) {
      Text end = new Text(grid, SWT.BORDER);
      end.setText(bound.text());
      end.setToolTipText((ends.isEmpty() ? "The least " : "The largest ") + name + " to try");
      end.addListener(
          SWT.Modify,
          event -> {
            ticked.setSelection(true);
            changed.run();
          });
      GridDataFactory.fillDefaults().grab(true, false).applyTo(end);
      ends.add(end);
    }
    Label fitted = new Label(grid, SWT.NONE);
    fitted.setFont(Look.font(fitted, 1, SWT.BOLD));
    GridDataFactory.fillDefaults().align(SWT.FILL, SWT.CENTER).applyTo(fitted);
    return new Row(ticked, ends.getFirst(), ends.getLast(), fitted);
  }

  /** MIN:MAX of each ticked parameter. */
  Map<String, String> ranges() {
    Map<String, String> ranges = new LinkedHashMap<>();
    rows.forEach(
        (name, row) -> {
          if (row.ticked.getSelection()) {
            ranges.put(name, row.from.getText() + ":" + row.to.getText());
          }
        });
    return ranges;
  }

  /** Shows these fitted values, and no others. */
  void show(List<Fit.Change> changes) {
    Map<String, String> values = new HashMap<>();
    changes.forEach(
        change -> values.put(change.variable().name(), change.variable().format(change.after())));
    rows.forEach((name, row) -> row.fitted.setText(values.getOrDefault(name, "")));
  }
}
