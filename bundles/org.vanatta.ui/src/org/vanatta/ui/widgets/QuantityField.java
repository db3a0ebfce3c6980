package org.vanatta.ui.widgets;

import java.util.OptionalDouble;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.vanatta.model.evaluation.Scope;
import org.vanatta.model.expression.Expression;
import org.vanatta.model.expression.Kind;
import org.vanatta.model.expression.Unit;

/**
 * The field for every number: it takes units, expressions and a decimal comma, and marks what
 * cannot be evaluated. What the user enters is handed on even then, so that nothing is lost.
 */
public final class QuantityField extends TextField {
  private final Supplier<Scope> scope;
  private Kind kind;
  private @Nullable Expression value;

  /** Makes a field that hands on what the user enters, or null when it is emptied. */
  public QuantityField(
      Composite parent, Kind kind, Supplier<Scope> scope, Consumer<@Nullable Expression> accept) {
    super(parent, SWT.BORDER | SWT.SINGLE, text -> {});
    this.kind = kind;
    this.scope = scope;
    onEntry(
        text -> {
          Expression entered = text.isBlank() ? null : read(text);
          setValue(entered);
          accept.accept(entered);
        });
  }

  /** A frequency as typed. A small number without a unit takes the unit of the one it replaces. */
  public static Expression frequency(String text, @Nullable Expression former) {
    Expression typed = Expression.typed(text);
    Unit unit =
        former == null
            ? Unit.NONE
            : former.literal().map(Expression.Literal::unit).orElse(Unit.NONE);
    return typed
        .literal()
        .filter(bare -> bare.unit().equals(Unit.NONE) && bare.value() > 0 && bare.value() < 1e5)
        .map(bare -> Expression.of(bare.value(), unit))
        .orElse(typed);
  }

  private Expression read(String text) {
    return kind == Kind.FREQUENCY ? frequency(text, value) : Expression.typed(text);
  }

  /** Changes what the number stands for. */
  public void setKind(Kind next) {
    kind = next;
  }

  /** What was last shown or entered. */
  public @Nullable Expression value() {
    return value;
  }

  /** Shows a value and checks it. */
  public void setValue(@Nullable Expression next) {
    value = next;
    setText(next == null ? "" : next.text());
    setFault(next == null ? "" : Reading.of(next, kind, scope.get()).fault());
  }

  /** The value as a bare number of its kind, if it has one. */
  public OptionalDouble number() {
    Expression given = value;
    return given == null ? OptionalDouble.empty() : Reading.of(given, kind, scope.get()).bare();
  }
}
