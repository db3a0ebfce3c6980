package org.vanatta.ui.results;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Menu;
import org.vanatta.ui.results.Chips.Chip;
import org.vanatta.ui.widgets.Actions;

/**
 * The strip above a view's content: a button for each page, as far as there is room, and the menus
 * of options and exports.
 */
final class PageBar {
  private final Chips chips;
  private final Consumer<String> turnTo;
  private final List<Chip> menus;
  private final Consumer<Point> openPages;
  private List<Page> pages = List.of();
  private String current = "";

  PageBar(
      Composite parent,
      Consumer<String> turnTo,
      Consumer<IMenuManager> options,
      Consumer<IMenuManager> exports) {
    this.turnTo = turnTo;
    chips = new Chips(parent);
    menus =
        List.of(
            new Chip("Show", "Overlays and options of this view", false, true, dropDown(options)),
            new Chip("Export", "Save the picture or the data", false, true, dropDown(exports)));
    openPages = dropDown(this::fillPages);
    chips.control().addListener(SWT.Resize, event -> arrange());
    arrange();
  }

  void show(List<Page> offered, Page chosen) {
    if (!offered.equals(pages) || !chosen.label().equals(current)) {
      pages = offered;
      current = chosen.label();
      arrange();
    }
  }

  /** The labels of all pages on offer, on buttons or in the menu. */
  List<String> labels() {
    return pages.stream().map(Page::label).toList();
  }

  Control control() {
    return chips.control();
  }

  /** Gives buttons to the chosen page and the first ones, and puts the rest in a menu. */
  private void arrange() {
    List<Chip> left = new ArrayList<>(pages.stream().map(this::button).toList());
    if (!fits(left) && !left.isEmpty()) {
      left.add(new Chip("More", "The other pages of this view", false, true, openPages));
      for (int i = left.size() - 2; i >= 0 && !fits(left); i--) {
        if (!left.get(i).on()) {
          left.remove(i);
        }
      }
      if (left.size() == 2) {
        left = List.of(new Chip(current, "The pages of this view", true, true, openPages));
      }
    }
    chips.show(left, menus);
  }

  private boolean fits(List<Chip> left) {
    return chips.fit(Stream.concat(left.stream(), menus.stream()).toList());
  }

  private Chip button(Page page) {
    String label = page.label();
    return new Chip(label, page.tip(), label.equals(current), false, at -> turnTo.accept(label));
  }

  private void fillPages(IMenuManager menu) {
    for (String label : labels()) {
      menu.add(Actions.ticked(label, label.equals(current), () -> turnTo.accept(label)));
    }
  }

  private Consumer<Point> dropDown(Consumer<IMenuManager> fill) {
    MenuManager manager = new MenuManager();
    manager.setRemoveAllWhenShown(true);
    manager.addMenuListener(opened -> fill.accept(manager));
    Menu menu = manager.createContextMenu(chips.control());
    chips.control().addListener(SWT.Dispose, event -> manager.dispose());
    return place -> {
      menu.setLocation(place);
      menu.setVisible(true);
    };
  }
}
