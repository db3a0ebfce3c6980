package org.vanatta.ui.session;

import java.util.Optional;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StackLayout;
import org.eclipse.swt.layout.FillLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.vanatta.model.evaluation.Problem;
import org.vanatta.ui.widgets.Banner;
import org.vanatta.ui.widgets.Notice;
import org.vanatta.ui.widgets.Placeholder;

/** What surrounds the content of a view: the notice above it, or the words in its place. */
final class ViewFrame {
  private final boolean needsResult;
  private final LatestJob job;
  private final Banner banner;
  private final Composite pages;
  private final StackLayout stack = new StackLayout();
  private final Composite content;
  private final Placeholder placeholder;
  private final Runnable mentionWork = this::mentionWork;
  private Optional<DesignSession> session = Optional.empty();
  private Optional<Notice> own = Optional.empty();
  private boolean timing;

  ViewFrame(Composite parent, boolean needsResult, LatestJob job) {
    this.needsResult = needsResult;
    this.job = job;
    Composite root = new Composite(parent, SWT.NONE);
    GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(root);
    banner = new Banner(root);
    pages = new Composite(root, SWT.NONE);
    GridDataFactory.fillDefaults().grab(true, true).hint(0, 0).applyTo(pages);
    pages.setLayout(stack);
    content = new Composite(pages, SWT.NONE);
    content.setLayout(new FillLayout());
    placeholder = new Placeholder(pages);
    job.watch((stage, fraction) -> advance(fraction));
    root.addListener(SWT.Dispose, event -> root.getDisplay().timerExec(-1, mentionWork));
    update();
  }

  Composite content() {
    return content;
  }

  void focus() {
    if (!stack.topControl.setFocus()) {
      pages.setFocus();
    }
  }

  void describe(Optional<DesignSession> shown) {
    session = shown;
    update();
  }

  /** The view has asked for work, which is mentioned if it takes long. */
  void asked() {
    if (!timing) {
      timing = true;
      pages.getDisplay().timerExec(LiveSolve.QUIET_MILLIS, mentionWork);
    }
  }

  void answered(Optional<Problem> failure, boolean moreToCome) {
    timing = moreToCome;
    pages.getDisplay().timerExec(moreToCome ? LiveSolve.QUIET_MILLIS : -1, mentionWork);
    own = failure.map(problem -> Notice.error("Out of date. " + problem.message()));
    update();
  }

  private void mentionWork() {
    timing = false;
    if (job.isBusy()) {
      own =
          Optional.of(
              Notice.info("Out of date while this view is computed…").with("Cancel", this::cancel));
      update();
    }
  }

  private void advance(double fraction) {
    own = own.map(notice -> notice.level() == Notice.Level.INFO ? notice.at(fraction) : notice);
    update();
  }

  private void cancel() {
    job.cancel();
    own = Optional.of(Notice.warning("Out of date: cancelled. The next change computes it again."));
    update();
  }

  private void update() {
    boolean filled = session.filter(each -> !needsResult || each.solved().isPresent()).isPresent();
    Optional<Notice> status = session.filter(each -> needsResult).flatMap(StatusNotices::inView);
    banner.show(filled ? status.or(() -> own) : Optional.empty());
    if (!filled) {
      placeholder.setText(session.map(StatusNotices::withoutResult).orElse("No design is open."));
    }
    Control top = filled ? content : placeholder;
    if (stack.topControl != top) {
      stack.topControl = top;
      pages.layout();
    }
  }
}
