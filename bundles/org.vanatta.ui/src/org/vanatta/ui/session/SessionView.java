package org.vanatta.ui.session;

import java.util.EnumSet;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.IPartListener2;
import org.eclipse.ui.IWorkbenchPartReference;
import org.eclipse.ui.part.IContributedContentsView;
import org.eclipse.ui.part.ViewPart;
import org.vanatta.solver.Progress;

/**
 * A view of the design in front. It is refreshed only while it can be seen, says when its result is
 * out of date or there is no design, and lets Undo and Redo act on the design.
 */
public abstract class SessionView extends ViewPart {
  private final SessionListener listener = (session, changes) -> changed(changes);
  private final Set<Change> missed = EnumSet.noneOf(Change.class);
  private Optional<DesignSession> session = Optional.empty();
  private final UndoRedo undoRedo = new UndoRedo(this::session);
  private final LatestJob job = new LatestJob("Updating a view");
  private final IPartListener2 visibility = new Visibility();
  private @Nullable ViewFrame frame;
  private boolean visible;

  /** Fills a parent that has a fill layout. */
  protected abstract void createContent(Composite parent);

  /**
   * Brings the content up to date.
   *
   * @param changes all since the last call, and every kind when the design is another one
   */
  protected abstract void refresh(DesignSession shown, Set<Change> changes);

  /** Whether the content needs a result. If so, it is refreshed and shown only with one. */
  protected boolean needsResult() {
    return true;
  }

  /** Tells that the view no longer shows a design, so that it can let go of that. */
  protected void left(DesignSession former) {}

  /** Tells of changes even while the view is hidden. It must not do any real work. */
  protected void heard(Set<Change> changes) {}

  /** The design in front. */
  protected final Optional<DesignSession> session() {
    return session;
  }

  /** Does work off the UI thread and shows its answer, or why it failed. The newest call wins. */
  protected final <T> void compute(Function<Progress, T> work, Consumer<T> show) {
    job.compute(
        work,
        answer -> {
          withFrame(shown -> shown.answered(Optional.empty(), job.isBusy()));
          show.accept(answer);
        },
        problem -> withFrame(shown -> shown.answered(Optional.of(problem), job.isBusy())));
    withFrame(ViewFrame::asked);
  }

  /** Asks for a refresh as if everything had changed, for instance after an option has. */
  protected final void refreshAll() {
    changed(EnumSet.allOf(Change.class));
  }

  @Override
  public final void createPartControl(@Nullable Composite parent) {
    Composite owner = Objects.requireNonNull(parent);
    ViewFrame created = new ViewFrame(owner, needsResult(), job);
    frame = created;
    createContent(created.content());
    undoRedo.serve(getViewSite().getActionBars());
    getSite().getPage().addPartListener(visibility);
    owner.addListener(SWT.Dispose, event -> release());
    Sessions.watch(owner, this::follow);
    visible = getSite().getPage().isPartVisible(this);
    follow();
    refreshAll();
  }

  @Override
  public void setFocus() {
    withFrame(ViewFrame::focus);
  }

  /** Keeps the editor's Properties on show while this view is active. */
  @Override
  @NonNullByDefault({})
  public <T> T getAdapter(Class<T> type) {
    if (type == IContributedContentsView.class) {
      return type.cast(Reveal.editorAsSource(getSite().getPage()));
    }
    return super.getAdapter(type);
  }

  private void release() {
    frame = null;
    getSite().getPage().removePartListener(visibility);
    switchTo(Optional.empty());
    job.cancel();
  }

  private void follow() {
    Optional<DesignSession> next = Sessions.active(getSite().getPage());
    if (!next.equals(session)) {
      switchTo(next);
      refreshAll();
    }
  }

  private void switchTo(Optional<DesignSession> next) {
    job.cancel();
    withFrame(shown -> shown.answered(Optional.empty(), false));
    session.ifPresent(
        former -> {
          former.removeListener(listener);
          left(former);
        });
    session = next;
    next.ifPresent(each -> each.addListener(listener));
  }

  private void changed(Set<Change> changes) {
    missed.addAll(changes);
    heard(changes);
    if (changes.contains(Change.FILE)) {
      undoRedo.update();
    }
    if (!visible || frame == null) {
      return;
    }
    withFrame(shown -> shown.describe(session));
    session
        .filter(each -> !missed.isEmpty() && (!needsResult() || each.solved().isPresent()))
        .ifPresent(
            each -> {
              Set<Change> all = EnumSet.copyOf(missed);
              missed.clear();
              refresh(each, all);
            });
  }

  private void withFrame(Consumer<ViewFrame> action) {
    if (frame instanceof ViewFrame present) {
      action.accept(present);
    }
  }

  @NonNullByDefault({})
  private final class Visibility implements IPartListener2 {
    @Override
    public void partVisible(IWorkbenchPartReference part) {
      if (part.getPart(false) == SessionView.this) {
        visible = true;
        changed(Set.of());
      }
    }

    @Override
    public void partHidden(IWorkbenchPartReference part) {
      if (part.getPart(false) == SessionView.this) {
        visible = false;
      }
    }
  }
}
