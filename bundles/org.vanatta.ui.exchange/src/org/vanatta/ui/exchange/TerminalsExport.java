package org.vanatta.ui.exchange;

import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.List;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.vanatta.analysis.Snapshot;
import org.vanatta.analysis.study.StudyException;
import org.vanatta.analysis.study.Suggestions;
import org.vanatta.exchange.touchstone.TerminalFile;
import org.vanatta.model.evaluation.InvalidDesignException;
import org.vanatta.model.evaluation.Scope;
import org.vanatta.model.expression.Expression;
import org.vanatta.model.expression.Numbers;
import org.vanatta.solver.Progress;
import org.vanatta.ui.session.DesignSession;

/** Writes the array, seen from its terminals, as a Touchstone file. */
final class TerminalsExport {

  /** Above so many ports the preview leaves out the numbers, which would take long and fill it. */
  private static final int LISTED_PORTS = 32;

  private record Preview(TerminalFile file, String extension, String text, String note) {}

  private final Form form;
  private final DesignSession session;
  private final Destination destination;
  private final Text frequencies;
  private final Text reference;
  private final Choice<Boolean> versionTwo;
  private final Text listing;

  private TerminalsExport(Form form, DesignSession session, Destination destination) {
    this.form = form;
    this.session = session;
    this.destination = destination;
    frequencies =
        form.text(
            "&Frequencies:",
            suggestedBand(session.snapshot()),
            "FROM:TO:STEP or a list, with units. Empty is the design frequency. The hardware stays as it is.");
    GridDataFactory.fillDefaults().span(3, 1).applyTo(frequencies);
    reference = form.text("&Reference (Ω):", "50", "The resistance that every port is referred to");
    versionTwo =
        form.choice(
            "&Version:",
            List.of(false, true),
            two -> two ? "Touchstone 2 (.ts)" : "Touchstone 1 (.sNp)",
            "Every simulator reads version 1");
    listing = form.listing();
  }

  static void open(Shell shell, DesignSession session, Destination destination) {
    FormDialog.open(
        shell,
        "Export Terminals as Touchstone",
        "The wires as an N-port, one port for each pair of terminals, without the lines and loads behind them. Connect those in a circuit simulator.",
        "&Export…",
        form -> form.follow(new TerminalsExport(form, session, destination)::update));
  }

  private static String suggestedBand(Snapshot snapshot) {
    try {
      return new Suggestions(snapshot).steps(Scope.FREQUENCY, Suggestions.COARSE_STEPS);
    } catch (InvalidDesignException | StudyException shownByThePreview) {
      return "";
    }
  }

  private void update() {
    double ohms =
        Expression.typed(reference.getText())
            .literal()
            .filter(value -> value.unit().scale() == 1)
            .map(Expression.Literal::value)
            .orElse(0.0);
    if (!TerminalFile.isReference(ohms)) {
      form.fail("the reference " + TerminalFile.REFERENCES);
      return;
    }
    Snapshot snapshot = session.snapshot();
    String range = frequencies.getText();
    boolean two = versionTwo.chosen().orElseThrow();
    form.compute(
        progress ->
            preview(
                new TerminalFile(
                    snapshot.checked(), TerminalFile.frequencies(snapshot, range), ohms),
                two,
                progress),
        this::show);
  }

  private static Preview preview(TerminalFile file, boolean two, Progress progress) {
    List<Double> all = file.frequenciesHz();
    List<Double> listed = file.ports() > LISTED_PORTS ? List.of() : all.subList(0, 1);
    StringWriter text = new StringWriter();
    try {
      new TerminalFile(file.snapshot(), listed, file.z0()).write(text, two, progress::isCancelled);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    String note =
        file.ports()
            + "-port at "
            + (all.size() == 1
                ? Numbers.hertz(all.getFirst())
                : all.size()
                    + " frequencies, of which the preview has "
                    + (listed.isEmpty() ? "none" : "the first"));
    return new Preview(file, two ? "ts" : file.extension(), text.toString(), note);
  }

  private void show(Preview preview) {
    listing.setText(preview.text);
    form.offer(
        List.of(preview.note),
        () ->
            destination
                .ask(form.shell(), "Touchstone file", preview.extension)
                .ifPresent(
                    file ->
                        form.save(file, progress -> preview.file.write(file, progress), session)));
  }
}
