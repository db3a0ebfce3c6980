package org.vanatta.ui.properties;

import java.util.Optional;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.dialogs.InputDialog;
import org.eclipse.jface.window.Window;
import org.eclipse.swt.widgets.Shell;
import org.vanatta.model.design.Design;
import org.vanatta.model.edit.ParameterEdits;
import org.vanatta.model.evaluation.Places;
import org.vanatta.model.expression.Expression;
import org.vanatta.ui.session.DesignSession;

/** Asks for the name of a new parameter. */
public final class ParameterDialog {
  private ParameterDialog() {}

  /** Adds a parameter that nothing uses yet. */
  public static void add(Shell shell, DesignSession session) {
    Design design = session.design();
    String words =
        "The parameter's name. Use it in any field in Properties, and it drives that value.";
    ask(shell, design, "Add Parameter", words, "value")
        .ifPresent(
            name -> {
              session.edit("Add " + name, () -> ParameterEdits.add(design, name, Expression.of(1)));
              ParameterEdits.named(design, name).ifPresent(added -> session.select(added, null));
            });
  }

  /** Turns the value of a slot into a parameter. */
  static void extract(Shell shell, DesignSession session, EObject object, EAttribute attribute) {
    Design design = session.design();
    String words = "The name of the parameter for " + Places.of(object, attribute) + ":";
    ask(shell, design, "Make a Parameter", words, attribute.getName())
        .ifPresent(
            name ->
                session.edit(
                    "Add " + name, () -> ParameterEdits.extract(design, object, attribute, name)));
  }

  private static Optional<String> ask(
      Shell shell, Design design, String title, String words, String stem) {
    InputDialog dialog =
        new InputDialog(
            shell,
            title,
            LegacyActionTools.escapeMnemonics(words),
            ParameterEdits.freeName(design, stem),
            name -> ParameterEdits.nameFault(design, name.strip()));
    return dialog.open() == Window.OK ? Optional.of(dialog.getValue().strip()) : Optional.empty();
  }
}
