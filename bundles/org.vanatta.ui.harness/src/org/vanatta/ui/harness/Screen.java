package org.vanatta.ui.harness;

import java.util.List;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.MenuItem;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.Tree;
import org.vanatta.charts.ChartSpec;
import org.vanatta.charts.swt.ChartViewer;
import org.vanatta.model.design.Design;
import org.vanatta.ui.session.Background;
import org.vanatta.ui.widgets.Banner;
import org.vanatta.ui.widgets.Notice;

/** Reads and works the controls that a user can see. */
public final class Screen {
  private Screen() {}

  /** A control and all within it. */
  public static Stream<Control> within(Control control) {
    Control[] children =
        control instanceof Composite parent ? parent.getChildren() : new Control[0];
    return Stream.concat(Stream.of(control), Stream.of(children).flatMap(Screen::within));
  }

  /** The visible controls of a class. */
  public static <T> List<T> all(Class<T> type) {
    return within(Studio.shell())
        .filter(type::isInstance)
        .filter(Control::isVisible)
        .map(type::cast)
        .toList();
  }

  /** What the visible charts show. */
  public static List<ChartSpec> charts() {
    return all(Composite.class).stream()
        .flatMap(each -> Stream.ofNullable((ChartViewer) each.getData(ChartViewer.class.getName())))
        .flatMap(viewer -> viewer.spec().stream())
        .toList();
  }

  /** The notices on show. */
  public static List<Notice> notices() {
    return all(Banner.class).stream().flatMap(banner -> banner.notice().stream()).toList();
  }

  /** Whether a notice on show holds these words. */
  public static boolean says(String words) {
    return notices().stream().anyMatch(notice -> notice.text().contains(words));
  }

  /** Follows a link in a notice. */
  public static void follow(String link) {
    notices().stream()
        .flatMap(notice -> notice.choices().stream())
        .filter(choice -> choice.label().equals(link))
        .findFirst()
        .orElseThrow()
        .action()
        .run();
    Background.awaitIdle();
  }

  /** The first control of a class that follows a label. */
  public static <T> T beside(String label, Class<T> type) {
    Label found =
        all(Label.class).stream()
            .filter(it -> it.getText().equals(label))
            .findFirst()
            .orElseThrow();
    return Stream.of(found.getParent().getChildren())
        .dropWhile(each -> each != found)
        .filter(type::isInstance)
        .map(type::cast)
        .findFirst()
        .orElseThrow();
  }

  /** Types into the field beside a label, presses Enter, and waits for what follows. */
  public static void enter(String label, String text) {
    enter(beside(label, Text.class), text);
    Background.awaitIdle();
  }

  /** Types into a field and presses Enter. */
  public static void enter(Text field, String text) {
    field.setText(text);
    field.notifyListeners(SWT.DefaultSelection, new Event());
  }

  /** Sends an event of the left button. */
  public static void mouse(Control control, int type, int x, int y) {
    Event event = new Event();
    event.button = type == SWT.MouseMove ? 0 : 1;
    event.x = x;
    event.y = y;
    control.notifyListeners(type, event);
  }

  /** Drags in a few steps. */
  public static void drag(Control control, Point from, int dx, int dy) {
    mouse(control, SWT.MouseDown, from.x, from.y);
    for (int step = 1; step <= 4; step++) {
      mouse(control, SWT.MouseMove, from.x + dx * step / 4, from.y + dy * step / 4);
    }
    mouse(control, SWT.MouseUp, from.x + dx, from.y + dy);
  }

  /** Presses and releases a key, with the modifiers that are in its code. */
  public static void key(Control control, int code) {
    for (int type : new int[] {SWT.KeyDown, SWT.KeyUp}) {
      Event event = new Event();
      event.keyCode = code & SWT.KEY_MASK;
      event.character = (code & SWT.KEYCODE_BIT) == 0 ? (char) code : 0;
      event.stateMask = code & SWT.MODIFIER_MASK;
      control.notifyListeners(type, event);
    }
  }

  /** The enabled items of a menu and of its submenus, as they are when it opens. */
  public static List<MenuItem> items(Menu menu) {
    menu.notifyListeners(SWT.Show, new Event());
    return Stream.of(menu.getItems())
        .filter(item -> item.isEnabled() && !item.getText().isEmpty())
        .flatMap(item -> item.getMenu() == null ? Stream.of(item) : items(item.getMenu()).stream())
        .toList();
  }

  /** Chooses an item, or "Submenu > Item", from a context menu, and waits for what follows. */
  public static void choose(Control control, String text) {
    items(control.getMenu()).stream()
        .filter(item -> (" > " + pathOf(item)).endsWith(" > " + text))
        .findFirst()
        .orElseThrow()
        .notifyListeners(SWT.Selection, new Event());
    Background.awaitIdle();
  }

  private static String pathOf(MenuItem item) {
    MenuItem outer = item.getParent().getParentItem();
    return (outer == null ? "" : pathOf(outer) + " > ")
        + item.getText().replace("&", "").split("\t")[0];
  }

  /** The tree of the Outline. */
  public static Tree outline() {
    return all(Tree.class).stream()
        .filter(tree -> tree.getItemCount() > 0 && tree.getItem(0).getData() instanceof Design)
        .findFirst()
        .orElseThrow();
  }
}
