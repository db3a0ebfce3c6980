package org.vanatta.ui.results;

import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.ToolBar;
import org.eclipse.swt.widgets.ToolItem;
import org.vanatta.ui.widgets.Actions;

/**
 * The strip above a view's content: a button for each page, as far as there is room, and the menus
 * of options and exports.
 */
final class PageBar {
  private static final String OPENS = " ▾";

  private final Composite strip;
  private final ToolBar tabs;
  private final ToolBar menus;
  private final Consumer<String> turnTo;
  private final Consumer<ToolItem> openPages;
  private List<Page> pages = List.of();
  private String current = "";

  PageBar(
      Composite parent,
      Consumer<String> turnTo,
      Consumer<IMenuManager> options,
      Consumer<IMenuManager> exports) {
    this.turnTo = turnTo;
    strip = new Composite(parent, SWT.NONE);
    GridDataFactory.fillDefaults().grab(true, false).applyTo(strip);
    GridLayoutFactory.fillDefaults().numColumns(2).spacing(0, 0).margins(2, 1).applyTo(strip);
    tabs = new ToolBar(strip, SWT.FLAT | SWT.RIGHT);
    GridDataFactory.fillDefaults().grab(true, false).hint(0, SWT.DEFAULT).applyTo(tabs);
    menus = new ToolBar(strip, SWT.FLAT | SWT.RIGHT);
    opening(menus, "Show", "Overlays and options of this view", dropDown(options));
    opening(menus, "Export", "Save the picture or the data", dropDown(exports));
    openPages = dropDown(this::fillPages);
    strip.addListener(SWT.Resize, event -> arrange());
  }

  void show(List<Page> offered, Page chosen) {
    if (!offered.equals(pages) || !chosen.label().equals(current)) {
      boolean onShow = offered.equals(pages) && buttons().contains(chosen.label());
      pages = offered;
      current = chosen.label();
      if (onShow) {
        press();
      } else {
        arrange();
      }
    }
  }

  /** The labels of all pages on offer, on buttons or behind the last one. */
  List<String> labels() {
    return pages.stream().map(Page::label).toList();
  }

  /** The labels of the pages that have a button. */
  List<String> buttons() {
    return Stream.of(tabs.getItems()).map(ToolItem::getText).filter(labels()::contains).toList();
  }

  /** Gives buttons to the first pages and the chosen one, and puts the rest in a menu. */
  private void arrange() {
    int room = strip.getSize().x - menus.computeSize(SWT.DEFAULT, SWT.DEFAULT).x - 8;
    Stream.of(tabs.getItems()).forEach(ToolItem::dispose);
    pages.forEach(this::button);
    if (tabs.computeSize(SWT.DEFAULT, SWT.DEFAULT).x > room) {
      ToolItem more = opening(tabs, "More", "The other pages of this view", openPages);
      for (ToolItem item : List.of(tabs.getItems()).reversed()) {
        if (item != more
            && !item.getText().equals(current)
            && tabs.computeSize(SWT.DEFAULT, SWT.DEFAULT).x > room) {
          item.dispose();
        }
      }
    }
    press();
    strip.layout();
  }

  private void press() {
    Stream.of(tabs.getItems()).forEach(item -> item.setSelection(item.getText().equals(current)));
  }

  private void button(Page page) {
    ToolItem item = new ToolItem(tabs, SWT.RADIO);
    item.setText(page.label());
    item.setToolTipText(page.tip());
    item.addListener(
        SWT.Selection,
        event -> {
          if (item.getSelection()) {
            turnTo.accept(page.label());
          }
        });
  }

  private void fillPages(IMenuManager menu) {
    for (String label : labels()) {
      if (!buttons().contains(label)) {
        menu.add(Actions.of(label, () -> turnTo.accept(label)));
      }
    }
  }

  private static ToolItem opening(ToolBar bar, String text, String tip, Consumer<ToolItem> open) {
    ToolItem item = new ToolItem(bar, SWT.PUSH);
    item.setText(text + OPENS);
    item.setToolTipText(tip);
    item.addListener(SWT.Selection, event -> open.accept(item));
    return item;
  }

  /** Opens a menu under a button. */
  private Consumer<ToolItem> dropDown(Consumer<IMenuManager> fill) {
    MenuManager manager = new MenuManager();
    manager.setRemoveAllWhenShown(true);
    manager.addMenuListener(opened -> fill.accept(manager));
    Menu menu = manager.createContextMenu(strip);
    strip.addListener(SWT.Dispose, event -> manager.dispose());
    return item -> {
      Rectangle bounds = item.getBounds();
      menu.setLocation(item.getParent().toDisplay(bounds.x, bounds.y + bounds.height));
      menu.setVisible(true);
    };
  }
}
