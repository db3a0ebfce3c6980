package org.vanatta.ui.workbench;

import java.util.Map;
import java.util.Optional;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.commands.ExecutionException;
import org.eclipse.core.runtime.IConfigurationElement;
import org.eclipse.core.runtime.IExecutableExtension;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.commands.ICommandService;
import org.eclipse.ui.commands.IElementUpdater;
import org.eclipse.ui.handlers.HandlerUtil;
import org.eclipse.ui.menus.UIElement;
import org.eclipse.ui.services.IEvaluationService;
import org.vanatta.model.design.ModelKind;
import org.vanatta.ui.files.DesignEditors;
import org.vanatta.ui.properties.ParameterDialog;
import org.vanatta.ui.session.Baseline;
import org.vanatta.ui.session.DesignSession;
import org.vanatta.ui.session.Sessions;
import org.vanatta.ui.wizard.NewDesignWizard;

/** The handler of this bundle's commands, which it tells apart by their ids. */
public final class DesignCommands extends AbstractHandler
    implements IExecutableExtension, IElementUpdater {
  private static final String PREFIX = "org.vanatta.ui.";
  private String name = "";

  /** Brings the enabled and the checked states of the commands up to date. */
  public static void refresh(IWorkbenchWindow window) {
    if (window.getService(IEvaluationService.class) instanceof IEvaluationService evaluations
        && window.getService(ICommandService.class) instanceof ICommandService commands) {
      evaluations.requestEvaluation(DesignTester.HAS_DESIGN);
      commands.refreshElements(PREFIX + "pinBaseline", null);
      commands.refreshElements(PREFIX + "overlayFullWave", null);
    }
  }

  @Override
  @NonNullByDefault({})
  public void setInitializationData(IConfigurationElement element, String property, Object data) {
    name = element.getAttribute("commandId").substring(PREFIX.length());
  }

  @Override
  @NonNullByDefault({})
  public Object execute(ExecutionEvent event) throws ExecutionException {
    IWorkbenchWindow window = HandlerUtil.getActiveWorkbenchWindowChecked(event);
    IWorkbenchPage page = window.getActivePage();
    switch (name) {
      case "newDesign" -> NewDesignWizard.open(window);
      case "open" -> DesignEditors.browse(page);
      default -> Sessions.active(page).ifPresent(session -> act(session, window.getShell()));
    }
    return null;
  }

  private void act(DesignSession session, Shell shell) {
    switch (name) {
      case "addParameter" -> ParameterDialog.add(shell, session);
      case "pinBaseline" -> togglePin(session);
      case "overlayFullWave" -> session.toggleOverlay(ModelKind.FULL_WAVE);
      default -> throw new IllegalStateException("There is no command " + name);
    }
  }

  private static void togglePin(DesignSession session) {
    session.setBaseline(
        session.baseline().isPresent()
            ? Optional.empty()
            : session.solved().map(solved -> new Baseline("baseline", solved)));
  }

  @Override
  @NonNullByDefault({})
  @SuppressWarnings("rawtypes") // The interface declares a raw map.
  public void updateElement(UIElement element, Map parameters) {
    if (element.getServiceLocator().getService(IWorkbenchWindow.class)
            instanceof IWorkbenchWindow window
        && window.getActivePage() instanceof IWorkbenchPage page) {
      element.setChecked(Sessions.active(page).filter(this::isOn).isPresent());
    }
  }

  private boolean isOn(DesignSession session) {
    return switch (name) {
      case "pinBaseline" -> session.baseline().isPresent();
      case "overlayFullWave" -> session.overlays().contains(ModelKind.FULL_WAVE);
      default -> false;
    };
  }
}
