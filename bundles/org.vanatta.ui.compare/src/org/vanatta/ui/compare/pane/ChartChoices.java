package org.vanatta.ui.compare.pane;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.layout.RowLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.RowData;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Spinner;
import org.vanatta.analysis.Result;
import org.vanatta.analysis.compare.Comparison;
import org.vanatta.figures.ReturnQuantity;
import org.vanatta.figures.compare.Aspect;
import org.vanatta.figures.compare.ComparisonFigures;
import org.vanatta.ui.widgets.Look;

/** Above the charts: which are shown, how, and for which angle of incidence. */
final class ChartChoices extends Composite {
  private final Runnable changed;
  private final Combo aspect;
  private final Button apart;
  private final Combo quantity;
  private final Spinner angle;
  private List<ReturnQuantity> quantities = List.of(ReturnQuantity.G);
  private Optional<ReturnQuantity> wanted = Optional.empty();
  private boolean turned;

  ChartChoices(Composite parent, Runnable changed) {
    super(parent, SWT.NONE);
    this.changed = changed;
    RowLayoutFactory.fillDefaults().wrap(true).center(true).spacing(8).margins(8, 4).applyTo(this);
    aspect = new Combo(this, SWT.READ_ONLY);
    aspect.add("All charts");
    Stream.of(Aspect.values()).forEach(each -> aspect.add(each.heading()));
    aspect.select(0);
    aspect.setToolTipText("Which charts are shown");
    aspect.addListener(SWT.Selection, event -> changed.run());
    apart = new Button(this, SWT.CHECK);
    apart.setText("&Side by side");
    apart.setToolTipText("One chart a design, all on the same axes");
    apart.addListener(SWT.Selection, event -> changed.run());
    quantity = new Combo(this, SWT.READ_ONLY);
    quantity.setLayoutData(new RowData(Look.characters(this, 24), SWT.DEFAULT));
    quantity.setToolTipText("What the backscatter chart shows");
    quantity.addListener(
        SWT.Selection,
        event -> {
          wanted = Optional.of(quantity());
          changed.run();
        });
    Composite incidence = new Composite(this, SWT.NONE);
    GridLayoutFactory.fillDefaults().numColumns(2).applyTo(incidence);
    new Label(incidence, SWT.NONE).setText("θ (°)");
    angle = new Spinner(incidence, SWT.BORDER);
    angle.setValues(0, -1800, 1800, 1, 10, 100);
    angle.setToolTipText("The angle of incidence of all designs. You can also drag it in a chart.");
    angle.addListener(
        SWT.Selection,
        event -> {
          turned = true;
          changed.run();
        });
  }

  /** Offers what these designs have, and keeps what the user chose. */
  void suit(Comparison comparison) {
    List<Result> results =
        comparison.variants().stream().flatMap(it -> it.result().stream()).toList();
    List<ReturnQuantity> offered =
        Stream.of(ReturnQuantity.values())
            .filter(each -> results.stream().allMatch(each::appliesTo))
            .toList();
    if (!offered.equals(quantities) || quantity.getItemCount() == 0) {
      quantities = offered;
      quantity.setItems(offered.stream().map(it -> it.axis().title()).toArray(String[]::new));
      quantity.requestLayout();
    }
    ReturnQuantity fair = ComparisonFigures.fairQuantity(comparison);
    quantity.select(offered.indexOf(wanted.filter(offered::contains).orElse(fair)));
    if (!turned) {
      angle.setSelection((int) Math.round(10 * comparison.tellingAngle()));
    }
  }

  void turnTo(double theta) {
    turned = true;
    angle.setSelection((int) Math.round(10 * theta));
    changed.run();
  }

  double theta() {
    return angle.getSelection() / 10.0;
  }

  boolean sideBySide() {
    return apart.getSelection();
  }

  List<Aspect> aspects() {
    int chosen = aspect.getSelectionIndex();
    return chosen > 0 ? List.of(Aspect.values()[chosen - 1]) : List.of(Aspect.values());
  }

  ReturnQuantity quantity() {
    return quantities.get(Math.max(0, quantity.getSelectionIndex()));
  }
}
