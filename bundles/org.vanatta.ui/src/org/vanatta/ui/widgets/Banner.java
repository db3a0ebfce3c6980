package org.vanatta.ui.widgets;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Link;
import org.vanatta.charts.Ink;

/** A tinted strip with a notice. It spans a grid layout, and takes no room while it has none. */
public final class Banner extends Composite {
  private static final int LONGEST_TEXT = 420;

  private final Label label;
  private final Link links;
  private Optional<Notice> notice = Optional.empty();

  /** Makes a hidden banner. */
  public Banner(Composite parent) {
    super(parent, SWT.NONE);
    int columns = parent.getLayout() instanceof GridLayout grid ? grid.numColumns : 1;
    GridDataFactory.fillDefaults().grab(true, false).span(columns, 1).exclude(true).applyTo(this);
    GridLayoutFactory.fillDefaults().numColumns(2).extendedMargins(12, 8, 4, 5).applyTo(this);
    label = new Label(this, SWT.WRAP);
    GridDataFactory.fillDefaults().grab(true, false).hint(40, SWT.DEFAULT).applyTo(label);
    links = new Link(this, SWT.NONE);
    links.addListener(SWT.Selection, event -> choose(Integer.parseInt(event.text)));
    List.of(this, label, links).forEach(Look::exempt);
    addListener(SWT.Paint, event -> paint(event.gc));
    setVisible(false);
  }

  /** The notice on show. */
  public Optional<Notice> notice() {
    return notice;
  }

  /** Shows a notice, or hides the banner. */
  public void show(Optional<Notice> next) {
    boolean sameWords = next.map(Banner::words).equals(notice.map(Banner::words));
    notice = next;
    if (!sameWords) {
      next.ifPresent(this::fill);
      ((GridData) getLayoutData()).exclude = next.isEmpty();
      setVisible(next.isPresent());
      getParent().layout(new Control[] {label, links});
    }
    if (next.isPresent()) {
      redraw();
    }
  }

  private static String words(Notice shown) {
    return shown.level() + shown.text() + markup(shown);
  }

  private static String markup(Notice shown) {
    return IntStream.range(0, shown.choices().size())
        .mapToObj(i -> "<a href=\"" + i + "\">" + shown.choices().get(i).label() + "</a>")
        .collect(Collectors.joining("   "));
  }

  private void fill(Notice shown) {
    Look look = Look.of(getParent());
    for (Control control : List.of(this, label, links)) {
      control.setBackground(look.tint(ink(shown), 0.14));
      control.setForeground(look.ink(Ink.STRONG));
    }
    links.setLinkForeground(look.ink(Ink.BLUE));
    String text = LegacyActionTools.escapeMnemonics(shown.text());
    label.setText(text.length() > LONGEST_TEXT ? text.substring(0, LONGEST_TEXT) + "…" : text);
    links.setText(markup(shown));
  }

  private void choose(int index) {
    notice.ifPresent(shown -> shown.choices().get(index).action().run());
  }

  private void paint(GC gc) {
    notice.ifPresent(
        shown -> {
          Point size = getSize();
          gc.setBackground(Look.of(getParent()).ink(ink(shown)));
          gc.fillRectangle(0, 0, 4, size.y);
          if (shown.progress() > 0) {
            gc.fillRectangle(0, size.y - 3, (int) (size.x * shown.progress()), 3);
          }
        });
  }

  private static Ink ink(Notice shown) {
    return switch (shown.level()) {
      case INFO -> Ink.BLUE;
      case WARNING -> Ink.ORANGE;
      case ERROR -> Ink.RED;
    };
  }
}
