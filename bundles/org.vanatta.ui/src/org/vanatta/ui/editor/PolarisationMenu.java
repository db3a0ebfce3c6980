package org.vanatta.ui.editor;

import static org.vanatta.model.design.DesignPackage.Literals.SCAN__PSI;

import java.util.List;
import java.util.Objects;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Menu;
import org.vanatta.model.design.Design;
import org.vanatta.model.design.DesignFactory;
import org.vanatta.model.design.PolarizationKind;
import org.vanatta.model.design.Scan;
import org.vanatta.model.evaluation.Slot;
import org.vanatta.model.expression.Expression;
import org.vanatta.ui.session.DesignSession;
import org.vanatta.ui.widgets.Actions;
import org.vanatta.ui.widgets.Icons;

/** The button that chooses one of the usual polarisations for the scan. */
final class PolarisationMenu extends Action {
  private record Choice(String label, PolarizationKind kind, double psi) {}

  private static final List<Choice> CHOICES =
      List.of(
          new Choice("Across the plane of incidence (ψ = 90°)", PolarizationKind.LINEAR, 90),
          new Choice("In the plane of incidence (ψ = 0°)", PolarizationKind.LINEAR, 0),
          new Choice("Slanted (ψ = 45°)", PolarizationKind.LINEAR, 45),
          new Choice("Right-hand circular", PolarizationKind.RHCP, 0),
          new Choice("Left-hand circular", PolarizationKind.LHCP, 0));

  private final DesignSession session;
  private final Menu menu;

  PolarisationMenu(Control owner, DesignSession session) {
    super("Choose the polarisation of the wave", Icons.named("polarisation"));
    this.session = session;
    menu = Actions.contextMenu(this::fill, owner).getMenu();
  }

  @Override
  public void run() {
    menu.setVisible(true);
  }

  private void fill(IMenuManager items) {
    for (Choice choice : CHOICES) {
      items.add(
          Actions.ticked(
              choice.label(),
              holds(choice),
              () -> session.edit("Set Polarisation", () -> apply(choice))));
    }
  }

  private boolean holds(Choice choice) {
    Scan scan =
        Objects.requireNonNullElseGet(
            session.design().getScan(), DesignFactory.eINSTANCE::createScan);
    Expression psi = scan.getPsi() == null ? Slot.of(SCAN__PSI).otherwise() : scan.getPsi();
    return scan.getPolarization() == choice.kind()
        && (choice.kind() != PolarizationKind.LINEAR || Expression.of(choice.psi()).equals(psi));
  }

  private void apply(Choice choice) {
    Design design = session.design();
    if (design.getScan() == null) {
      design.setScan(DesignFactory.eINSTANCE.createScan());
    }
    design.getScan().setPolarization(choice.kind());
    if (choice.kind() == PolarizationKind.LINEAR) {
      design.getScan().setPsi(Expression.of(choice.psi()));
    }
  }
}
