package org.vanatta.ui.properties;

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
          case List<?> rows when attribute.getEType() == DesignPackage.Literals.ROW -> rows.size() + " rows";
          case List<?> values -> values.stream().map(String::valueOf).collect(Collectors.joining(", "));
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
      if (object instanceof Parameter parameter && attribute == PARAMETER__NAME) {
        rename(parameter, text);
      } else if (attribute.isMany()) {
        set(text.isEmpty() ? List.of() : Expression.list(text).stream().map(each -> parse(each.text().strip())).toList());
      } else {
        set(text.isEmpty() ? attribute.getDefaultValue() : parse(text));
      }
    } catch (IllegalArgumentException e) {
      field.setFault("Not taken: " + e.getMessage());
    }
  }

  private void rename(Parameter parameter, String name) {
    Design design = session.design();
    if (name.equals(parameter.getName())) {
      return;
    }
    if (ParameterEdits.nameFault(design, name) instanceof String fault) {
      throw new IllegalArgumentException(fault);
    }
    session.edit("Rename " + Labels.title(parameter), () -> ParameterEdits.rename(design, parameter, name));
  }

  private Object parse(String text) {
    EDataType type = attribute.getEAttributeType();
    try {
      return EcoreUtil.createFromString(type, text);
    } catch (IllegalArgumentException e) {
      String wanted =
          type instanceof EEnum choices
              ? "one of " + choices.getELiterals().stream().map(EEnumLiteral::getLiteral).collect(Collectors.joining(", "))
              : "a whole number";
      throw new IllegalArgumentException(Spelling.quoted(text) + " is not " + wanted, e);
    }
  }
}
