package org.vanatta.ui.exchange;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.FillLayout;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.vanatta.analysis.study.StudyException;
import org.vanatta.charts.swt.ChartViewer;
import org.vanatta.model.io.AtomicFile;
import org.vanatta.model.io.FileException;
import org.vanatta.solver.Progress;
import org.vanatta.ui.session.DesignSession;
import org.vanatta.ui.session.LatestJob;
import org.vanatta.ui.widgets.Banner;
import org.vanatta.ui.widgets.Look;
import org.vanatta.ui.widgets.Notice;
import org.vanatta.ui.widgets.Remarks;

/**
 * The inside of a dialog: labelled fields, a preview that follows them, and what stands in the way
 * of accepting.
 */
final class Form {

  /** Work for a job. What it throws becomes the form's fault. */
  @FunctionalInterface
  interface Work<T> {
    T apply(Progress progress) throws FileException;
  }

  /** Writes a file, in a job. */
  @FunctionalInterface
  interface Writing {
    void run(Progress progress) throws FileException;
  }

  private static final int MOST_NOTES = 4;

  private final Composite fields;
  private final Composite preview;
  private final Banner banner;
  private final LatestJob job;
  private final Consumer<Boolean> acceptable;
  private Optional<Runnable> stop = Optional.empty();
  private Runnable changed = () -> {};
  private Runnable accept = () -> {};

  /** Fills a parent that has a grid layout of one column. */
  Form(Composite parent, Consumer<Boolean> acceptable) {
    this.acceptable = acceptable;
    fields = new Composite(parent, SWT.NONE);
    GridLayoutFactory.fillDefaults().numColumns(4).spacing(8, 6).applyTo(fields);
    GridDataFactory.fillDefaults().grab(true, false).applyTo(fields);
    preview = new Composite(parent, SWT.NONE);
    preview.setLayout(new FillLayout());
    GridDataFactory.fillDefaults()
        .grab(true, true)
        .hint(Look.characters(parent, 92), Look.characters(parent, 42))
        .applyTo(preview);
    banner = new Banner(parent);
    job = new LatestJob("Importing or exporting", parent);
    job.watch(
        (stage, fraction) -> {
          Notice running = Notice.info(stage + "…").at(fraction);
          show(stop.map(action -> running.with("Stop here", action)).orElse(running));
        });
  }

  Shell shell() {
    return fields.getShell();
  }

  /** The grid of the fields, in which two labelled ones make a row. */
  Composite fields() {
    return fields;
  }

  /** A parent with a fill layout. */
  Composite preview() {
    return preview;
  }

  ChartViewer chart() {
    return new ChartViewer(preview, AtomicFile::write);
  }

  /** A preview of a file's text. */
  Text listing() {
    Text text =
        new Text(preview, SWT.MULTI | SWT.READ_ONLY | SWT.BORDER | SWT.H_SCROLL | SWT.V_SCROLL);
    text.setFont(JFaceResources.getTextFont());
    return text;
  }

  Text text(String label, String value, String tip) {
    label(label);
    Text text = new Text(fields, SWT.BORDER);
    text.setText(value);
    text.addListener(SWT.Modify, event -> changed.run());
    return placed(text, tip);
  }

  <T> Choice<T> choice(String label, List<T> options, Function<T, String> words, String tip) {
    label(label);
    Combo combo = placed(new Combo(fields, SWT.READ_ONLY), tip);
    Choice<T> choice = new Choice<>(combo, words, () -> changed.run());
    choice.offer(options);
    return choice;
  }

  private void label(String text) {
    new Label(fields, SWT.NONE).setText(text);
  }

  private <C extends Control> C placed(C control, String tip) {
    control.setToolTipText(tip);
    GridDataFactory.fillDefaults()
        .align(SWT.FILL, SWT.CENTER)
        .grab(true, false)
        .hint(Look.characters(fields, 24), SWT.DEFAULT)
        .applyTo(control);
    return control;
  }

  /** Runs now, and after every change of a field. */
  void follow(Runnable update) {
    changed = update;
    update.run();
  }

  /** Does work off the UI thread. Nothing can be accepted until it is offered again. */
  <T> void compute(Work<T> work, Consumer<T> show) {
    withdraw();
    job.<Runnable>compute(
        progress -> {
          try {
            T answer = work.apply(progress);
            return () -> show.accept(answer);
          } catch (FileException e) {
            return () -> fail((e.line() > 0 ? "line " + e.line() + ": " : "") + e.reason());
          } catch (StudyException e) {
            return () -> fail(e.reason());
          }
        },
        Runnable::run,
        problem -> fail(problem.message()));
  }

  /** Lets the user end the work under way early. */
  void offerStop(Runnable action) {
    stop = Optional.of(action);
  }

  /** Stops the work under way, and takes back what was offered. */
  void withdraw() {
    job.cancel();
    stop = Optional.empty();
    accept = () -> {};
    acceptable.accept(false);
  }

  /** Says why nothing can be accepted. */
  void fail(String cause) {
    withdraw();
    show(Notice.error(sentence(cause)));
  }

  /** Lets the user accept, after reading some notes. */
  void offer(List<String> notes, Runnable action) {
    accept = action;
    acceptable.accept(true);
    banner.show(
        notes.isEmpty()
            ? Optional.empty()
            : Optional.of(
                Remarks.notice(
                    shell(),
                    Notice.Level.INFO,
                    notes.stream().map(Form::sentence).toList(),
                    MOST_NOTES)));
  }

  /** Writes a file off the UI thread, and closes. After a failure the user can try again. */
  void save(Path file, Writing write, DesignSession session) {
    Runnable again = accept;
    compute(
        progress -> {
          try {
            write.run(progress);
            return Optional.<String>empty();
          } catch (FileException e) {
            return Optional.of("Nothing was written. " + e.getMessage());
          }
        },
        failure -> {
          if (failure.isPresent()) {
            offer(List.of(), again);
            show(Notice.error(failure.get()));
          } else {
            session.tell(Notice.info("Exported to " + file));
            close();
          }
        });
  }

  void show(Notice notice) {
    banner.show(Optional.of(notice));
  }

  void accept() {
    accept.run();
  }

  void close() {
    shell().close();
  }

  /** The readers' messages name the options of the command line, whose place the fields take. */
  static String sentence(String message) {
    String words = message.replaceAll(" \\(--[\\w-]+\\)", " above");
    return Character.toUpperCase(words.charAt(0)) + words.substring(1) + ".";
  }
}
