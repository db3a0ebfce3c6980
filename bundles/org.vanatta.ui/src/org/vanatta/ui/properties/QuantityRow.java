package org.vanatta.ui.properties;

import static org.vanatta.model.design.DesignPackage.Literals.DESIGN__FREQUENCY;

import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.vanatta.model.design.Parameter;
import org.vanatta.model.edit.Inheritance;
import org.vanatta.model.edit.Labels;
import org.vanatta.model.edit.LineSpeed;
import org.vanatta.model.edit.ParameterEdits;
import org.vanatta.model.evaluation.ParameterKinds;
import org.vanatta.model.evaluation.Places;
import org.vanatta.model.evaluation.Scope;
import org.vanatta.model.evaluation.Slot;
import org.vanatta.model.expression.Expression;
import org.vanatta.model.expression.Kind;
import org.vanatta.ui.session.DesignSession;
import org.vanatta.ui.widgets.QuantityField;
import org.vanatta.ui.widgets.Reading;

/** An expression. While it is empty, what applies in its place stands in grey. */
final class QuantityRow extends PropertyRow {
  private final QuantityField field;

  QuantityRow(Composite grid, DesignSession session, EObject object, EAttribute attribute) {
    super(session, object, attribute);
    field =
        new QuantityField(
            grid, Slot.of(attribute).kind(), () -> session.snapshot().scope(), this::set);
    field.partOf(session);
    field.explain(Labels.of(attribute), Labels.description(attribute));
  }

  @Override
  Control control() {
    return field.control();
  }

  @Override
  void show(String fault) {
    field.setValue(Slot.of(attribute).on(object));
    if (!fault.isEmpty()) {
      field.setFault(fault);
    }
    field
        .control()
        .setMessage(
            Inheritance.of(object, attribute)
                .map(it -> it.value().text())
                .orElseGet(() -> Labels.whenEmpty(attribute)));
  }

  @Override
  String remark() {
    if (!field.fault().isEmpty()) {
      return field.fault();
    }
    if (Slot.of(attribute).on(object) instanceof Expression own) {
      return reading(own);
    }
    return Inheritance.of(object, attribute)
        .map(given -> "Empty, so " + reading(given.value()) + " applies (" + given.source() + ")")
        .orElse("");
  }

  private String reading(Expression value) {
    Scope scope = session.snapshot().scope();
    Kind kind =
        object instanceof Parameter
            ? new ParameterKinds(session.design()).of(Places.nameOf(object))
            : Slot.of(attribute).kind();
    String equivalent =
        Reading.of(value, kind, scope, LineSpeed.ofSlot(object, attribute, scope)).equivalent();
    return (value.text() + " " + equivalent).strip();
  }

  /** Whether a parameter can take its place. */
  boolean canBecomeParameter() {
    Expression own = Slot.of(attribute).on(object);
    boolean isOne = own != null && ParameterEdits.named(session.design(), own.text()).isPresent();
    return !(object instanceof Parameter) && attribute != DESIGN__FREQUENCY && !isOne;
  }

  @Override
  void commit() {
    field.commit();
  }
}
