package org.vanatta.ui.editor;

import static org.vanatta.model.design.DesignPackage.Literals.DESIGN__FREQUENCY;

import org.eclipse.jface.action.GroupMarker;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.action.ToolBarManager;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.ui.IWorkbenchActionConstants;
import org.eclipse.ui.IWorkbenchPartSite;
import org.eclipse.ui.menus.IMenuService;
import org.vanatta.model.design.Design;
import org.vanatta.model.design.DesignPackage;
import org.vanatta.model.design.Ground;
import org.vanatta.model.design.ModelKind;
import org.vanatta.model.edit.Labels;
import org.vanatta.model.evaluation.InvalidDesignException;
import org.vanatta.model.evaluation.Slot;
import org.vanatta.model.expression.Kind;
import org.vanatta.model.expression.Numbers;
import org.vanatta.ui.session.Change;
import org.vanatta.ui.session.DesignSession;
import org.vanatta.ui.widgets.Look;
import org.vanatta.ui.widgets.QuantityField;

/** The top row of the editor: frequency, solver model and ground, and the toolbar. */
final class SettingsBar {
  private final DesignSession session;
  private final Composite bar;
  private final QuantityField frequency;
  private final Label wavelength;
  private final Combo model;
  private final Button ground;
  private final ToolBarManager tools = new ToolBarManager(SWT.FLAT);

  SettingsBar(Composite parent, DesignSession session, IWorkbenchPartSite site) {
    this.session = session;
    Design design = session.design();
    bar = new Composite(parent, SWT.NONE);
    GridLayoutFactory.fillDefaults()
        .numColumns(6)
        .extendedMargins(10, 4, 4, 2)
        .spacing(6, 0)
        .applyTo(bar);
    new Label(bar, SWT.NONE).setText("Frequency");
    frequency =
        new QuantityField(
            bar,
            Kind.FREQUENCY,
            () -> session.snapshot().scope(),
            value -> session.edit("Set Frequency", () -> design.setFrequency(value)));
    frequency.partOf(session);
    frequency.explain("Frequency", Labels.description(DESIGN__FREQUENCY));
    frequency.control().setMessage(String.valueOf(Slot.of(DESIGN__FREQUENCY).otherwise()));
    GridDataFactory.swtDefaults()
        .hint(Look.characters(bar, 11), SWT.DEFAULT)
        .applyTo(frequency.control());
    wavelength = new Label(bar, SWT.NONE);
    GridDataFactory.swtDefaults()
        .align(SWT.FILL, SWT.CENTER)
        .grab(true, false)
        .hint(0, SWT.DEFAULT)
        .applyTo(wavelength);

    model = new Combo(bar, SWT.READ_ONLY);
    DesignPackage.Literals.MODEL_KIND.getELiterals().forEach(each -> model.add(Labels.of(each)));
    model.setToolTipText(
        """
        The solver model
        Coupled: one current mode a dipole, with mutual coupling
        Uncoupled: the same without mutual coupling
        Patent: the ideal, in which only the wave through a line radiates
        Full-wave: many modes a dipole, as accurate as NEC""");
    model.addListener(
        SWT.Selection,
        event ->
            session.edit(
                "Set Model",
                () -> design.setModel(ModelKind.VALUES.get(model.getSelectionIndex()))));
    ground = new Button(bar, SWT.CHECK);
    ground.setText("Ground");
    ground.setToolTipText("A perfect conductor at z = 0. Arrays that would lie in it are lifted.");
    ground.addListener(SWT.Selection, event -> setGround(ground.getSelection()));

    tools.createControl(bar);
    IMenuService menus = site.getService(IMenuService.class);
    tools.add(new PolarisationMenu(wavelength, session));
    tools.add(new GroupMarker("own"));
    tools.add(new GroupMarker(IWorkbenchActionConstants.MB_ADDITIONS));
    menus.populateContributionManager(tools, "toolbar:org.vanatta.ui.editor.toolbar");
    bar.addListener(
        SWT.Dispose,
        event -> {
          menus.releaseContributions(tools);
          tools.dispose();
        });
    session.listen(
        bar,
        (source, changes) -> {
          if (changes.contains(Change.DESIGN)) {
            update();
          }
        });
    update();
  }

  Control control() {
    return bar;
  }

  void add(IAction action) {
    tools.prependToGroup("own", action);
    tools.update(true);
  }

  private void setGround(boolean on) {
    session.edit(on ? "Add Ground" : "Remove Ground", () -> GroundEdit.set(session.design(), on));
  }

  private void update() {
    Design design = session.design();
    frequency.setValue(design.getFrequency());
    try {
      Look.show(wavelength, "λ = " + Numbers.metres(session.snapshot().scope().wavelength()));
    } catch (InvalidDesignException e) {
      wavelength.setText("");
      frequency.setFault(e.problem().cause());
    }
    int chosen = ModelKind.VALUES.indexOf(design.getModel());
    if (model.getSelectionIndex() != chosen) {
      model.select(chosen);
    }
    boolean grounded = design.getGround() == Ground.PERFECT;
    if (ground.getSelection() != grounded) {
      ground.setSelection(grounded);
    }
  }
}
