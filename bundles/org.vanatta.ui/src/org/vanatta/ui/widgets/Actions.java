package org.vanatta.ui.widgets;

import java.util.stream.Stream;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.IMenuListener;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Menu;

/** Actions for menus and toolbars, made from lambdas. */
public final class Actions {
  private Actions() {}

  /** An action without an icon. */
  public static Action of(String text, Runnable work) {
    return new Action(text) {
      @Override
      public void run() {
        work.run();
      }
    };
  }

  /** An action with an icon. */
  public static Action of(String text, ImageDescriptor icon, Runnable work) {
    Action action = of(text, work);
    action.setImageDescriptor(icon);
    return action;
  }

  /** An entry with a tick, for a menu that is filled anew each time that it opens. */
  public static Action ticked(String text, boolean on, Runnable work) {
    Action action = of(text, work);
    action.setChecked(on);
    return action;
  }

  /** Gives controls one context menu, which is filled anew each time that it opens. */
  public static MenuManager contextMenu(IMenuListener fill, Control... controls) {
    MenuManager manager = new MenuManager();
    manager.setRemoveAllWhenShown(true);
    manager.addMenuListener(fill);
    Menu menu = manager.createContextMenu(controls[0]);
    Stream.of(controls).forEach(control -> control.setMenu(menu));
    controls[0].addListener(SWT.Dispose, event -> manager.dispose());
    return manager;
  }

  /** A user's text as the label of an action, in which an ampersand and an at sign are special. */
  public static String literal(String text) {
    return LegacyActionTools.escapeMnemonics(text) + (text.contains("@") ? "@" : "");
  }
}
