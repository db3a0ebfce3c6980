package org.vanatta.ui.editor;

import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.swt.SWT;
import org.eclipse.swt.accessibility.ACC;
import org.eclipse.swt.accessibility.AccessibleControlAdapter;
import org.eclipse.swt.accessibility.AccessibleControlEvent;
import org.eclipse.swt.accessibility.AccessibleListener;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;
import org.vanatta.charts.Ink;
import org.vanatta.model.expression.Expression;
import org.vanatta.model.expression.Numbers;
import org.vanatta.ui.widgets.Look;
import org.vanatta.ui.widgets.Traversal;

/**
 * A slim slider that tells where a drag or a held key ends, so that each is one undo step. Unlike
 * the native one, it does not change when the wheel scrolls past it.
 */
final class ValueSlider extends Canvas {
  private static final int KNOB = 7;

  private final Consumer<Expression> moved;
  private final Consumer<Boolean> ended;
  private Optional<SliderRange> range = Optional.empty();
  private String name = "";
  private boolean dragging;

  /** Reports each new value, and at the end of a gesture whether to keep it. */
  ValueSlider(Composite parent, Consumer<Expression> moved, Consumer<Boolean> ended) {
    super(parent, SWT.DOUBLE_BUFFERED);
    this.moved = moved;
    this.ended = ended;
    addListener(SWT.Paint, event -> range.ifPresent(shown -> paint(event.gc, shown)));
    addListener(SWT.MouseDown, this::press);
    addListener(SWT.MouseMove, this::drag);
    addListener(SWT.MouseUp, event -> end(true));
    addListener(SWT.KeyDown, this::key);
    addListener(SWT.KeyUp, event -> endUnlessDragging());
    addListener(SWT.FocusIn, event -> redraw());
    addListener(SWT.FocusOut, event -> endUnlessDragging());
    addListener(SWT.Traverse, event -> event.doit = Traversal.leaves(event));
    getAccessible().addAccessibleListener(AccessibleListener.getNameAdapter(e -> e.result = name));
    getAccessible().addAccessibleControlListener(new Spoken());
  }

  void show(String title, Optional<SliderRange> next) {
    if (dragging || name.equals(title) && range.equals(next)) {
      return;
    }
    name = title;
    range = next;
    setToolTipText(next.map(ValueSlider::tip).orElse(""));
    redraw();
  }

  private static String tip(SliderRange shown) {
    return shown.movable()
        ? "%s to %s. Hold Shift for finer steps."
            .formatted(
                Numbers.significant(shown.low(), 4),
                (Numbers.significant(shown.high(), 4) + " " + shown.unit().symbol()).strip())
        : "It follows its formula. Enter a number to move it by hand.";
  }

  void step(int steps, boolean fine) {
    range.ifPresent(shown -> moveTo(shown.value() + steps * shown.step(fine), fine));
  }

  private void moveTo(double wanted, boolean fine) {
    range
        .filter(SliderRange::movable)
        .map(shown -> shown.at(wanted, fine))
        .filter(next -> !next.expression().equals(range.get().expression()))
        .ifPresent(
            next -> {
              range = Optional.of(next);
              redraw();
              moved.accept(next.expression());
            });
  }

  private void press(Event event) {
    setFocus();
    if (event.button == 1 && range.isPresent()) {
      dragging = true;
      // The tooltip would cover the sliders below.
      setToolTipText(null);
      if (Math.abs(event.x - x(range.get(), range.get().value())) > KNOB) {
        drag(event);
      }
    }
  }

  private void drag(Event event) {
    if (dragging && range.isPresent()) {
      SliderRange shown = range.get();
      double fraction = (event.x - KNOB - 2.0) / length();
      moveTo(
          shown.low() + fraction * (shown.high() - shown.low()),
          (event.stateMask & SWT.SHIFT) != 0);
    }
  }

  private void key(Event event) {
    boolean fine = (event.stateMask & SWT.SHIFT) != 0;
    switch (event.keyCode) {
      case SWT.ARROW_RIGHT, SWT.ARROW_UP -> step(1, fine);
      case SWT.ARROW_LEFT, SWT.ARROW_DOWN -> step(-1, fine);
      case SWT.PAGE_UP -> step(10, fine);
      case SWT.PAGE_DOWN -> step(-10, fine);
      case SWT.HOME -> range.ifPresent(shown -> moveTo(shown.low() - shown.step(false), false));
      case SWT.END -> range.ifPresent(shown -> moveTo(shown.high() + shown.step(false), false));
      case SWT.ESC -> end(false);
      default -> {
        return;
      }
    }
    event.doit = false;
  }

  private void endUnlessDragging() {
    if (!dragging) {
      end(true);
    }
  }

  private void end(boolean keep) {
    dragging = false;
    setToolTipText(range.map(ValueSlider::tip).orElse(""));
    redraw();
    ended.accept(keep);
  }

  private int length() {
    return Math.max(1, getSize().x - 2 * KNOB - 4);
  }

  private int x(SliderRange shown, double value) {
    return KNOB + 2 + (int) Math.round(shown.fraction(value) * length());
  }

  private void paint(GC gc, SliderRange shown) {
    Look look = Look.of(getParent());
    int y = getSize().y / 2;
    int x = x(shown, shown.value());
    Color accent = shown.movable() ? look.ink(Ink.BLUE) : look.frame();
    gc.setBackground(getParent().getBackground());
    gc.fillRectangle(getClientArea());
    gc.setAntialias(SWT.ON);
    gc.setLineCap(SWT.CAP_ROUND);
    gc.setLineWidth(4);
    gc.setForeground(look.tint(Ink.MUTED, 0.3));
    gc.drawLine(KNOB + 2, y, KNOB + 2 + length(), y);
    gc.setForeground(accent);
    gc.drawLine(x(shown, Math.clamp(0, shown.low(), shown.high())), y, x, y);
    gc.setBackground(accent);
    if (isFocusControl()) {
      gc.setAlpha(70);
      gc.fillOval(x - KNOB - 2, y - KNOB - 2, 2 * KNOB + 4, 2 * KNOB + 4);
      gc.setAlpha(255);
    }
    gc.fillOval(x - KNOB + 1, y - KNOB + 1, 2 * KNOB - 2, 2 * KNOB - 2);
    if (!isFocusControl()) {
      gc.setBackground(look.paper());
      gc.fillOval(x - KNOB + 3, y - KNOB + 3, 2 * KNOB - 6, 2 * KNOB - 6);
    }
  }

  @NonNullByDefault({})
  private final class Spoken extends AccessibleControlAdapter {
    @Override
    public void getRole(AccessibleControlEvent event) {
      event.detail = ACC.ROLE_SLIDER;
    }

    @Override
    public void getValue(AccessibleControlEvent event) {
      event.result = range.map(shown -> shown.expression().text()).orElse("");
    }
  }
}
