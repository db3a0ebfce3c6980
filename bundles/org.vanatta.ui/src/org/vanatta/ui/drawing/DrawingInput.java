package org.vanatta.ui.drawing;

import java.util.EnumSet;
import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Event;
import org.eclipse.ui.IWorkbenchPage;
import org.vanatta.solver.Vec3;
import org.vanatta.ui.session.Change;
import org.vanatta.ui.session.DesignSession;
import org.vanatta.ui.session.DipoleEdits;
import org.vanatta.ui.session.SolveStatus;

/** Ties a drawing to a session: selects and drags dipoles, and turns the wave. */
public final class DrawingInput {
  /** The pixels that the pointer may stray before a drag begins, or leaves an axis. */
  private static final int SLACK = 5;

  private static final double STEP = 0.01;

  private final DrawingCanvas canvas;
  private final DesignSession session;
  private final DipoleMenu menu;
  private Consumer<Event> drag = event -> {};
  private boolean dragged;
  private boolean onNothing;
  private Point pressed = new Point(0, 0);

  /** Keeps them tied for as long as the drawing lives. */
  public DrawingInput(DrawingCanvas canvas, DesignSession session, IWorkbenchPage page) {
    this.canvas = canvas;
    this.session = session;
    menu = new DipoleMenu(canvas, session, page);
    canvas.offerPressesTo(this::press);
    canvas.addListener(SWT.MouseMove, this::move);
    canvas.addListener(SWT.MouseUp, event -> release());
    canvas.addListener(SWT.MouseDoubleClick, event -> menu.showProperties());
    canvas.addListener(SWT.KeyDown, this::key);
    session.listen(canvas, (source, changes) -> follow(changes));
    follow(EnumSet.allOf(Change.class));
  }

  private void follow(Set<Change> changes) {
    if (changes.contains(Change.LAYOUT)) {
      session.layout().ifPresent(canvas::show);
    }
    if (changes.contains(Change.SELECTION)) {
      canvas.setSelection(session.selectedDipoles());
    }
    canvas.setWave(session.incidence());
    boolean failed = session.status() instanceof SolveStatus.Failed;
    canvas.setEmptyWords(failed ? "The drawing appears once the error below is mended." : "");
  }

  private boolean press(Event event) {
    pressed = new Point(event.x, event.y);
    dragged = false;
    int wire = canvas.wireAt(event.x, event.y);
    Optional<WaveArrow> arrow = canvas.arrow().filter(it -> it.isGrabbedAt(event.x, event.y));
    onNothing = wire < 0 && arrow.isEmpty() && event.button == 1;
    if (wire >= 0 && event.button != 2) {
      select(wire, (event.stateMask & SWT.MOD1) != 0);
      if (event.button == 1 && session.selectedDipoles().contains(wire)) {
        beginMove();
      }
      return true;
    }
    if (arrow.isPresent() && event.button == 1) {
      canvas.hold(true);
      drag = at -> session.setIncidence(arrow.get().thetaAt(at.x, at.y));
      return true;
    }
    return false;
  }

  private void select(int wire, boolean toggle) {
    Set<Integer> wires = new HashSet<>(session.selectedDipoles());
    if (toggle && !wires.remove(wire)) {
      wires.add(wire);
    }
    session.selectDipoles(toggle || wires.contains(wire) ? wires : Set.of(wire));
  }

  private void beginMove() {
    canvas.hold(true);
    Projection view = canvas.projection().orElseThrow();
    DipoleMove move = new DipoleMove(session, canvas.scene().orElseThrow().assembly());
    drag = at -> move.to(snapped(view, at));
  }

  /** A drag keeps to the plane of two axes that faces the eye, and clings to each of them. */
  private Vec3 snapped(Projection view, Event at) {
    Vec3 eye = view.toward();
    boolean fromAbove = Math.abs(eye.z()) > 0.45;
    Vec3 first = fromAbove || Math.abs(eye.y()) > Math.abs(eye.x()) ? Vec3.X : Vec3.Y;
    Vec3 second = fromAbove ? Vec3.Y : Vec3.Z;
    Vec3 shift = view.shift(at.x - pressed.x, at.y - pressed.y, first, second);
    double step = (at.stateMask & SWT.SHIFT) != 0 ? STEP / 10 : STEP;
    double a = shift.dot(first);
    double b = shift.dot(second);
    double slack = 2 * SLACK / view.scale();
    return first
        .times(Math.abs(a) < Math.min(slack, Math.abs(b)) ? 0 : Math.rint(a / step) * step)
        .plus(
            second.times(
                Math.abs(b) < Math.min(slack, Math.abs(a)) ? 0 : Math.rint(b / step) * step));
  }

  private void move(Event event) {
    dragged |= Math.hypot(event.x - pressed.x, event.y - pressed.y) > SLACK;
    if (dragged) {
      drag.accept(event);
    }
  }

  private void release() {
    if (onNothing && !dragged) {
      session.selectDipoles(Set.of());
    }
    onNothing = false;
    drag = event -> {};
    session.history().endGesture();
    canvas.hold(false);
  }

  private void key(Event event) {
    boolean shift = (event.stateMask & SWT.SHIFT) != 0;
    switch (event.keyCode) {
      case SWT.ESC -> {
        session.history().cancelGesture();
        release();
      }
      case SWT.DEL -> menu.remove();
      case SWT.CR -> menu.showProperties();
      case SWT.PAGE_DOWN -> stepOrNudge(shift, 1, Vec3.Z.times(-1));
      case SWT.PAGE_UP -> stepOrNudge(shift, -1, Vec3.Z);
      case SWT.ARROW_LEFT -> stepOrNudge(shift, 0, Vec3.X.times(-1));
      case SWT.ARROW_RIGHT -> stepOrNudge(shift, 0, Vec3.X);
      case SWT.ARROW_DOWN -> stepOrNudge(shift, 0, Vec3.Y.times(-1));
      case SWT.ARROW_UP -> stepOrNudge(shift, 0, Vec3.Y);
      default -> {
        return;
      }
    }
    event.doit = false;
  }

  private void stepOrNudge(boolean nudge, int places, Vec3 direction) {
    if (nudge) {
      session.layout().ifPresent(it -> new DipoleMove(session, it).to(direction.times(STEP)));
      session.history().endGesture();
    } else if (places != 0) {
      new DipoleEdits(session).selectNext(places);
    }
  }
}
