package org.vanatta.ui.editor;

import static org.vanatta.model.design.DesignPackage.Literals.PARAMETER__MINIMUM;
import static org.vanatta.model.design.DesignPackage.Literals.PARAMETER__NAME;

import java.util.List;
import java.util.Objects;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.action.Separator;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;
import org.eclipse.ui.IWorkbenchPage;
import org.vanatta.model.design.Parameter;
import org.vanatta.model.edit.Labels;
import org.vanatta.model.edit.LineSpeed;
import org.vanatta.model.edit.ParameterEdits;
import org.vanatta.model.evaluation.Places;
import org.vanatta.model.evaluation.Scope;
import org.vanatta.model.expression.Expression;
import org.vanatta.model.expression.Kind;
import org.vanatta.ui.properties.ParameterDialog;
import org.vanatta.ui.session.DesignSession;
import org.vanatta.ui.session.Reveal;
import org.vanatta.ui.widgets.Actions;
import org.vanatta.ui.widgets.Look;
import org.vanatta.ui.widgets.QuantityField;
import org.vanatta.ui.widgets.Reading;

/** One parameter: its name, a slider, a field, and what the value comes to. */
final class ParameterRow {
  static final int COLUMNS = 4;

  private final DesignSession session;
  private final IWorkbenchPage page;
  private final Label name;
  private final ValueSlider slider;
  private final QuantityField field;
  private final Label equivalent;
  private final int digit;
  private Parameter parameter;
  private boolean formula;

  ParameterRow(Composite grid, DesignSession session, IWorkbenchPage page, Parameter first) {
    this.session = session;
    this.page = page;
    parameter = first;
    name = new Label(grid, SWT.NONE);
    name.setFont(Look.font(name, 1, SWT.BOLD));
    name.addListener(SWT.MouseDown, event -> session.select(parameter, null));
    name.addListener(SWT.MouseDoubleClick, event -> reveal(PARAMETER__NAME));
    slider = new ValueSlider(grid, this::slide, this::finish);
    GridDataFactory.fillDefaults().grab(true, false).hint(110, 18).applyTo(slider);
    field = new QuantityField(grid, Kind.ANY, () -> session.snapshot().scope(), this::enter);
    field.partOf(session);
    field.control().addListener(SWT.KeyDown, this::stepWithArrows);
    field.control().addListener(SWT.KeyUp, event -> finish(true));
    digit = Look.characters(grid, 1);
    GridDataFactory.fillDefaults().applyTo(field.control());
    equivalent = new Label(grid, SWT.NONE);
    GridDataFactory.swtDefaults().applyTo(equivalent);
    Actions.contextMenu(this::fillMenu, slider, name, equivalent);
  }

  void show(Parameter shown, Kind kind) {
    parameter = shown;
    Scope scope = session.snapshot().scope();
    String title = Labels.title(shown);
    String description = Objects.toString(shown.getDescription(), "");
    Look.show(name, title);
    name.setToolTipText(LegacyActionTools.escapeMnemonics(description));
    field.setKind(kind);
    field.explain(title, description);
    field.setValue(shown.getValue());
    slider.show(title, SliderRange.of(shown, kind, scope));
    String words = "";
    if (shown.getValue() instanceof Expression value) {
      double speed = LineSpeed.ofParameter(session.design(), Places.nameOf(shown), scope);
      words = Reading.of(value, kind, scope, speed).equivalent();
    }
    Look.show(equivalent, words);
    // Fixed widths keep the slider still while the digits change.
    formula = shown.getValue() instanceof Expression value && value.literal().isEmpty();
    ((GridData) field.control().getLayoutData()).widthHint = digit * (formula ? 15 : 8);
    ((GridData) equivalent.getLayoutData()).widthHint = digit * (formula ? 21 : 13);
  }

  /** Changes whenever the row needs other room. */
  String shape() {
    return name.getText() + formula;
  }

  void dispose() {
    List.of(name, slider, field.control(), equivalent).forEach(Control::dispose);
  }

  private void enter(@Nullable Expression value) {
    session.edit(label(), () -> parameter.setValue(value));
    session.showWithResults();
  }

  private void slide(Expression value) {
    session.history().continueGesture(this, label(), () -> parameter.setValue(value));
    session.showWithResults();
  }

  private void finish(boolean keep) {
    if (keep) {
      session.history().endGesture();
    } else {
      session.history().cancelGesture();
    }
  }

  private void stepWithArrows(Event event) {
    if (event.keyCode == SWT.ARROW_UP || event.keyCode == SWT.ARROW_DOWN) {
      event.doit = false;
      field.commit();
      slider.step(event.keyCode == SWT.ARROW_UP ? 1 : -1, (event.stateMask & SWT.SHIFT) != 0);
    }
  }

  private String label() {
    return "Set " + Labels.title(parameter);
  }

  private void reveal(EStructuralFeature feature) {
    Reveal.object(page, session, parameter, feature);
  }

  private void fillMenu(IMenuManager menu) {
    Parameter target = parameter;
    menu.add(Actions.of("Re&name", () -> reveal(PARAMETER__NAME)));
    menu.add(Actions.of("Change &Range", () -> reveal(PARAMETER__MINIMUM)));
    menu.add(
        Actions.of(
            "Re&move, Keeping Its Value",
            () ->
                session.edit(
                    "Remove " + Labels.title(target),
                    () -> ParameterEdits.remove(session.design(), target))));
    menu.add(new Separator());
    menu.add(Actions.of("&Add Parameter…", () -> ParameterDialog.add(name.getShell(), session)));
  }
}
