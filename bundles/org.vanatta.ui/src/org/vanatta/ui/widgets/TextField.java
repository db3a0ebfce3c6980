package org.vanatta.ui.widgets;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.swt.SWT;
import org.eclipse.swt.accessibility.AccessibleListener;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.Widget;
import org.vanatta.charts.Ink;

/**
 * A text box whose content counts once the user presses Enter or leaves it. Escape takes back what
 * was typed, and what is being typed is not overwritten from outside.
 */
public class TextField {
  private static final List<Runnable> TYPING_WATCHERS = new CopyOnWriteArrayList<>();
  private static final String KEY = TextField.class.getName();

  private final Text text;
  private Consumer<String> accept;
  private String settled = "";
  private boolean typing;
  private String explanation = "";
  private String fault = "";
  private String spokenName = "";
  private @Nullable Object subject;

  /** Makes a box of the given SWT style that hands on what the user enters. */
  public TextField(Composite parent, int style, Consumer<String> accept) {
    this.accept = accept;
    text = new Text(parent, style);
    text.setData(KEY, this);
    text.getAccessible()
        .addAccessibleListener(AccessibleListener.getNameAdapter(e -> e.result = spokenName));
    text.addListener(SWT.Modify, event -> setTyping(!content().equals(settled)));
    text.addListener(SWT.DefaultSelection, event -> commit());
    text.addListener(SWT.FocusOut, event -> commit());
    text.addListener(SWT.Traverse, this::traverse);
    text.addListener(SWT.Dispose, event -> setTyping(false));
  }

  /** The field with the keyboard focus, if it holds text that has not been entered yet. */
  public static Optional<TextField> beingTypedIn() {
    return Display.getCurrent().getFocusControl() instanceof Text focus
            && !focus.isDisposed()
            && focus.getData(KEY) instanceof TextField field
            && field.typing
        ? Optional.of(field)
        : Optional.empty();
  }

  /** Calls back, while a widget lives, when typing begins or ends in any field. */
  public static void watchTyping(Widget owner, Runnable watcher) {
    TYPING_WATCHERS.add(watcher);
    owner.addListener(SWT.Dispose, event -> TYPING_WATCHERS.remove(watcher));
  }

  /** The SWT control, for layout and focus. */
  public final Text control() {
    return text;
  }

  /** Shows a value. While the user is typing, it is what Escape goes back to. */
  public final void setText(String value) {
    settled = value;
    if (!typing && !content().equals(value)) {
      text.setText(value);
    }
    setTyping(!content().equals(value));
  }

  /** Tells what the field is for, in its tooltip and to screen readers. */
  public final void explain(String name, String words) {
    spokenName = name;
    if (!explanation.equals(words)) {
      explanation = words;
      updateTip();
    }
  }

  /** Tells what the field edits, which has unsaved edits while the user is typing here. */
  public final void partOf(Object edited) {
    subject = edited;
  }

  /** Whether the field edits that. */
  public final boolean belongsTo(Object edited) {
    return subject == edited;
  }

  /** Why the content is wrong, or empty text. */
  public final String fault() {
    return fault;
  }

  /** Marks the content as wrong for this reason, or as right if that is empty. */
  public final void setFault(String reason) {
    if (fault.isEmpty() != reason.isEmpty()) {
      Look look = Look.of(text.getParent());
      if (reason.isEmpty()) {
        text.setBackground((Color) text.getData(KEY + ".background"));
      } else {
        text.setData(KEY + ".background", text.getBackground());
        text.setBackground(look.tint(Ink.RED, 0.25));
      }
      Look.exempt(text, !reason.isEmpty());
    }
    if (!fault.equals(reason)) {
      fault = reason;
      updateTip();
    }
  }

  /** Hands on what was typed, as Enter does. */
  public final void commit() {
    if (typing) {
      String entered = content();
      settled = entered;
      typing = false;
      accept.accept(entered);
      TYPING_WATCHERS.forEach(Runnable::run);
    }
  }

  /** Takes back what was typed, as Escape does. */
  public final void revert() {
    text.setText(settled);
    text.selectAll();
  }

  /** Lets a subclass take the entered text, which it cannot do before it has been made. */
  protected final void onEntry(Consumer<String> action) {
    accept = action;
  }

  private String content() {
    return text.getText().replace("\r\n", "\n");
  }

  private void updateTip() {
    String tip = (fault + "\n" + explanation).strip();
    text.setToolTipText(tip.isEmpty() ? null : LegacyActionTools.escapeMnemonics(tip));
  }

  private void traverse(Event event) {
    if (event.detail == SWT.TRAVERSE_ESCAPE && typing) {
      revert();
      event.doit = false;
    } else if (event.detail == SWT.TRAVERSE_TAB_NEXT || event.detail == SWT.TRAVERSE_TAB_PREVIOUS) {
      event.doit = true;
    }
  }

  private void setTyping(boolean now) {
    if (typing != now) {
      typing = now;
      TYPING_WATCHERS.forEach(Runnable::run);
    }
  }
}
