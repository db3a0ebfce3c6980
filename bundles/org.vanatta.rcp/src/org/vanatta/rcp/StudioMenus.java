package org.vanatta.rcp;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.GroupMarker;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.action.ICoolBarManager;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.jface.action.Separator;
import org.eclipse.jface.action.ToolBarContributionItem;
import org.eclipse.jface.action.ToolBarManager;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.SWT;
import org.eclipse.ui.IWorkbenchActionConstants;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.actions.ActionFactory;
import org.eclipse.ui.actions.ContributionItemFactory;
import org.eclipse.ui.application.ActionBarAdvisor;
import org.eclipse.ui.application.IActionBarConfigurer;

/**
 * The standard menus and toolbar. Their groups have the Eclipse IDE's names, so that one
 * contribution lands in the same place here and there.
 */
@NonNullByDefault({})
final class StudioMenus extends ActionBarAdvisor {
  private static final String ADDITIONS = IWorkbenchActionConstants.MB_ADDITIONS;

  StudioMenus(IActionBarConfigurer configurer) {
    super(configurer);
  }

  @Override
  protected void fillMenuBar(IMenuManager bar) {
    bar.add(fileMenu());
    bar.add(editMenu());
    bar.add(new GroupMarker(ADDITIONS));
    bar.add(windowMenu());
    bar.add(helpMenu());
  }

  @Override
  protected void fillCoolBar(ICoolBarManager bar) {
    var file = new ToolBarManager(SWT.FLAT);
    file.add(new GroupMarker("new"));
    file.add(new GroupMarker("save"));
    file.add(action(ActionFactory.SAVE));
    file.add(new Separator());
    file.add(action(ActionFactory.UNDO));
    file.add(action(ActionFactory.REDO));
    bar.add(new ToolBarContributionItem(file, "org.vanatta.rcp.file"));
    bar.add(new GroupMarker(ADDITIONS));
    bar.add(new GroupMarker(IWorkbenchActionConstants.GROUP_EDITOR));
  }

  private MenuManager fileMenu() {
    var menu = new MenuManager("&File", IWorkbenchActionConstants.M_FILE);
    menu.add(new GroupMarker("new"));
    menu.add(new GroupMarker(IWorkbenchActionConstants.NEW_EXT));
    menu.add(new GroupMarker("open"));
    menu.add(new GroupMarker(IWorkbenchActionConstants.OPEN_EXT));
    group(menu, "close", ActionFactory.CLOSE, ActionFactory.CLOSE_ALL);
    group(menu, "save", ActionFactory.SAVE, ActionFactory.SAVE_AS, ActionFactory.SAVE_ALL);
    menu.add(action(ActionFactory.REVERT));
    menu.add(new GroupMarker(IWorkbenchActionConstants.SAVE_EXT));
    group(menu, IWorkbenchActionConstants.IMPORT_EXT);
    group(menu, ADDITIONS);
    group(menu, "recent");
    group(menu, "quit", ActionFactory.QUIT);
    return menu;
  }

  private MenuManager editMenu() {
    var menu = new MenuManager("&Edit", IWorkbenchActionConstants.M_EDIT);
    group(menu, "undo.group", ActionFactory.UNDO, ActionFactory.REDO);
    group(menu, "clipboard", ActionFactory.CUT, ActionFactory.COPY, ActionFactory.PASTE);
    group(menu, "selection", ActionFactory.DELETE, ActionFactory.SELECT_ALL);
    group(menu, ADDITIONS);
    return menu;
  }

  private MenuManager windowMenu() {
    var views = new MenuManager("Show &View", "showView");
    views.add(ContributionItemFactory.VIEWS_SHORTLIST.create(window()));
    IAction reset = action(ActionFactory.RESET_PERSPECTIVE);
    reset.setText("&Reset Layout…");
    var menu = new MenuManager("&Window", IWorkbenchActionConstants.M_WINDOW);
    menu.add(views);
    menu.add(reset);
    group(
        menu,
        "parts",
        ActionFactory.ACTIVATE_EDITOR,
        ActionFactory.NEXT_PART,
        ActionFactory.PREVIOUS_PART);
    group(menu, ADDITIONS, ActionFactory.PREFERENCES);
    return menu;
  }

  private MenuManager helpMenu() {
    var menu = new MenuManager("&Help", IWorkbenchActionConstants.M_HELP);
    menu.add(
        new Action("&Manual") {
          @Override
          public void run() {
            if (!Installation.showManual()) {
              MessageDialog.openInformation(
                  window().getShell(), "Manual", "The manual is in " + Installation.manual());
            }
          }
        });
    group(menu, ADDITIONS);
    group(menu, "product", ActionFactory.ABOUT);
    return menu;
  }

  private void group(MenuManager menu, String name, ActionFactory... factories) {
    menu.add(new Separator(name));
    for (ActionFactory factory : factories) {
      menu.add(action(factory));
    }
  }

  /** One action serves the menu and the toolbar; registering it gives it its key binding. */
  private IAction action(ActionFactory factory) {
    IAction action = getAction(factory.getId());
    if (action == null) {
      action = factory.create(window());
      register(action);
    }
    return action;
  }

  private IWorkbenchWindow window() {
    return getActionBarConfigurer().getWindowConfigurer().getWindow();
  }
}
