package org.vanatta.ui.properties;

import java.util.List;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EDataType;
import org.eclipse.emf.ecore.EEnum;
import org.eclipse.emf.ecore.EEnumLiteral;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.vanatta.model.design.Design;
import org.vanatta.model.design.DesignPackage;
import org.vanatta.model.design.Parameter;
import org.vanatta.model.edit.Labels;
import org.vanatta.model.edit.NameEdits;
import org.vanatta.model.edit.ParameterEdits;
import org.vanatta.model.evaluation.Places;
import org.vanatta.model.expression.Expression;
import org.vanatta.model.expression.Spelling;
import org.vanatta.ui.session.DesignSession;
import org.vanatta.ui.widgets.TextField;

/** A name, a whole number, or a list with commas. Embedded data is only counted. */
final class TextRow extends PropertyRow {
  private final TextField field;

  TextRow(Composite grid, DesignSession session, EObject object, EAttribute attribute) {
    super(session, object, attribute);
    field = new TextField(grid, SWT.BORDER | SWT.SINGLE, this::enter);
    field.partOf(session);
    field.explain(Labels.of(attribute), Labels.description(attribute));
    field.control().setEditable(attribute.getEType() != DesignPackage.Literals.ROW);
  }

  @Override
  Control control() {
    return field.control();
  }

  @Override
  void show(String fault) {
    field.setText(
        switch (object.eGet(attribute)) {
          case null -> "";
          case List<?> rows when attribute.getEType() == DesignPackage.Literals.ROW ->
              rows.size() + " rows";
          case List<?> values ->
              values.stream().map(String::valueOf).collect(Collectors.joining(", "));
          case Object value -> value.toString();
        });
    field.setFault(fault);
  }

  @Override
  String remark() {
    return field.fault();
  }

  @Override
  void commit() {
    field.commit();
  }

  private void enter(String typed) {
    String text = typed.strip();
    try {
      if (attribute.getName().equals("name")) {
        rename(object, text);
      } else if (attribute.isMany()) {
        set(
            text.isEmpty()
                ? List.of()
                : Expression.list(text).stream().map(each -> parse(each.text().strip())).toList());
      } else {
        set(text.isEmpty() ? attribute.getDefaultValue() : parse(text));
      }
    } catch (IllegalArgumentException e) {
      field.setFault("Not taken: " + e.getMessage());
    }
  }

  private void rename(EObject named, String name) {
    Design design = session.design();
    if (name.equals(Places.nameOf(named))) {
      return;
    }
    if (named instanceof Parameter
        && ParameterEdits.nameFault(design, name) instanceof String fault) {
      throw new IllegalArgumentException(fault);
    }
    session.edit("Rename " + Labels.title(named), () -> NameEdits.rename(design, named, name));
  }

  private Object parse(String text) {
    EDataType type = attribute.getEAttributeType();
    try {
      return EcoreUtil.createFromString(type, text);
    } catch (IllegalArgumentException e) {
      String wanted =
          type instanceof EEnum choices
              ? "one of "
                  + choices.getELiterals().stream()
                      .map(EEnumLiteral::getLiteral)
                      .collect(Collectors.joining(", "))
              : "a whole number";
      throw new IllegalArgumentException(Spelling.quoted(text) + " is not " + wanted, e);
    }
  }
}
