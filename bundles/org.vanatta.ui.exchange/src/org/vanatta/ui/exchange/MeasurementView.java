package org.vanatta.ui.exchange;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.vanatta.analysis.measurement.Agreement;
import org.vanatta.charts.XyChart;
import org.vanatta.charts.swt.ChartViewer;
import org.vanatta.figures.Shown;
import org.vanatta.figures.measurement.MeasurementFigure;
import org.vanatta.model.design.Design;
import org.vanatta.model.design.Measurement;
import org.vanatta.model.evaluation.Places;
import org.vanatta.model.io.AtomicFile;
import org.vanatta.solver.Progress;
import org.vanatta.ui.session.Cast;
import org.vanatta.ui.session.Change;
import org.vanatta.ui.session.DesignSession;
import org.vanatta.ui.session.SessionView;
import org.vanatta.ui.widgets.Look;

/** One measurement of the design in front, beside the model. */
public final class MeasurementView extends SessionView {

  static final String ID = "org.vanatta.ui.exchange.measurements";

  private static final String NONE =
      "This design holds no measurement.\nImport a table of backscatter against the angle, the frequency or a parameter.";

  private record Controls(
      Choice<String> measurement,
      Button difference,
      Button fit,
      Button remove,
      ChartViewer chart) {}

  private Optional<Controls> controls = Optional.empty();

  static Optional<Measurement> named(Design design, String name) {
    return design.getMeasurements().stream()
        .filter(each -> Places.nameOf(each).equals(name))
        .findFirst();
  }

  @Override
  protected void createContent(Composite parent) {
    Composite body = new Composite(parent, SWT.NONE);
    GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(body);
    Composite bar = new Composite(body, SWT.NONE);
    GridLayoutFactory.fillDefaults().numColumns(5).margins(6, 3).applyTo(bar);
    GridDataFactory.fillDefaults().grab(true, false).applyTo(bar);
    Combo combo = new Combo(bar, SWT.READ_ONLY);
    combo.setToolTipText("The measurement on show");
    GridDataFactory.swtDefaults().hint(Look.characters(bar, 22), SWT.DEFAULT).applyTo(combo);
    Button difference =
        button(
            bar,
            SWT.CHECK,
            "Difference",
            "Show the model less the measurement",
            shown -> refreshAll());
    GridDataFactory.swtDefaults()
        .align(SWT.BEGINNING, SWT.CENTER)
        .grab(true, false)
        .applyTo(difference);
    button(
        bar,
        SWT.PUSH,
        "Import…",
        "Embed a table of measured backscatter",
        shown -> ExchangeCommands.importTable(getSite().getPage(), shown));
    Button fit =
        button(
            bar,
            SWT.PUSH,
            "Fit…",
            "Find the parameters that agree best",
            shown -> Fitting.open(getSite().getShell(), shown, chosen()));
    Button remove =
        button(bar, SWT.PUSH, "Remove", "Take this measurement out of the design", this::remove);
    ChartViewer chart = new ChartViewer(body, AtomicFile::write);
    chart.hideTitle();
    GridDataFactory.fillDefaults().grab(true, true).applyTo(chart.control());
    controls =
        Optional.of(
            new Controls(
                new Choice<>(combo, name -> name, this::refreshAll),
                difference,
                fit,
                remove,
                chart));
  }

  private Button button(
      Composite bar, int style, String text, String tip, Consumer<DesignSession> action) {
    Button button = new Button(bar, style);
    button.setText(text);
    button.setToolTipText(tip);
    button.addListener(SWT.Selection, event -> session().ifPresent(action));
    return button;
  }

  private String chosen() {
    return controls.flatMap(each -> each.measurement.chosen()).orElse("");
  }

  private void remove(DesignSession shown) {
    named(shown.design(), chosen())
        .ifPresent(
            gone ->
                shown.edit(
                    "Remove " + chosen(), () -> shown.design().getMeasurements().remove(gone)));
  }

  @Override
  protected void refresh(DesignSession shown, Set<Change> changes) {
    Controls all = controls.orElseThrow();
    String before = chosen();
    List<String> names = shown.design().getMeasurements().stream().map(Places::nameOf).toList();
    boolean picked =
        changes.contains(Change.SELECTION) && !changes.contains(Change.OVERLAYS)
            || before.isEmpty();
    all.measurement.offer(names);
    String wanted =
        picked && shown.selection().object() instanceof Measurement selected
            ? Places.nameOf(selected)
            : before;
    if (names.contains(wanted)) {
      all.measurement.select(Optional.of(wanted));
    }
    all.measurement.setEnabled(!names.isEmpty());
    List.of(all.difference, all.fit, all.remove)
        .forEach(button -> button.setEnabled(!names.isEmpty()));
    if (!chosen().equals(before)
        || Stream.of(Change.RESULT, Change.OVERLAYS, Change.BASELINE).anyMatch(changes::contains)) {
      draw(shown, all);
    }
  }

  private void draw(DesignSession session, Controls all) {
    Cast cast = Cast.of(session);
    Optional<Measurement> measurement = named(cast.solved().snapshot().design(), chosen());
    boolean difference = all.difference.getSelection();
    compute(
        progress -> measurement.map(held -> chart(cast, held, difference, progress)),
        chart -> chart.ifPresentOrElse(all.chart::show, () -> all.chart.showMessage(NONE)));
  }

  private static XyChart chart(Cast cast, Measurement held, boolean difference, Progress progress) {
    List<String> omissions = new ArrayList<>();
    List<Shown> shown = cast.shown(progress, omissions::add);
    Agreement agreement = Agreement.of(shown.getFirst().result(), held);
    XyChart chart =
        difference
            ? MeasurementFigure.differences(shown, agreement)
            : MeasurementFigure.of(shown, held, agreement);
    return chart.captioned(chart.caption().warning(omissions));
  }
}
