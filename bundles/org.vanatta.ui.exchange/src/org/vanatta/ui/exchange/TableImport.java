package org.vanatta.ui.exchange;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.vanatta.analysis.Result;
import org.vanatta.analysis.Snapshot;
import org.vanatta.analysis.measurement.Agreement;
import org.vanatta.analysis.measurement.MeasuredAxis;
import org.vanatta.charts.ChartSpec;
import org.vanatta.charts.swt.ChartViewer;
import org.vanatta.exchange.Embedding;
import org.vanatta.exchange.measured.MeasuredTable;
import org.vanatta.exchange.measured.MeasuredTable.Column;
import org.vanatta.exchange.measured.MeasuredTable.Decimal;
import org.vanatta.exchange.measured.MeasurementChoice;
import org.vanatta.exchange.measured.MeasurementImport;
import org.vanatta.exchange.text.FileNames;
import org.vanatta.figures.Shown;
import org.vanatta.figures.measurement.MeasurementFigure;
import org.vanatta.model.design.MeasuredUnit;
import org.vanatta.model.design.Measurement;
import org.vanatta.model.expression.Expression;
import org.vanatta.model.io.FileException;
import org.vanatta.ui.session.DesignSession;

/** Asks what the columns of a table are, shows them beside the model, and embeds them. */
final class TableImport {

  private record Preview(MeasurementImport read, ChartSpec chart) {}

  private final Form form;
  private final DesignSession session;
  private final MeasuredTable table;
  private final Runnable imported;
  private final Choice<Column> axisColumn;
  private final Choice<Column> valueColumn;
  private final Choice<String> axis;
  private final Choice<MeasuredUnit> unit;
  private final Text axisUnit;
  private final Choice<Decimal> decimal;
  private final Text incidence;
  private final Text name;
  private final ChartViewer chart;

  private TableImport(Form form, DesignSession session, MeasuredTable table, Runnable imported) {
    this.form = form;
    this.session = session;
    this.table = table;
    this.imported = imported;
    List<Column> columns = table.columns();
    MeasurementChoice guess = MeasurementChoice.suggested(table, session.design());
    axisColumn =
        form.choice("&Varied in:", columns, Column::label, "The column of what was varied");
    valueColumn =
        form.choice("&Measured in:", columns, Column::label, "The column of the backscatter");
    axis =
        form.choice(
            "&Quantity:",
            MeasurementChoice.axesOf(session.design()),
            each -> each,
            "The angle of incidence, the frequency or a parameter");
    unit =
        form.choice(
            "Measured a&s:",
            MeasuredUnit.VALUES,
            TableImport::words,
            "A level without a reference is compared by its shape alone");
    axisUnit =
        form.text(
            "&Unit:",
            guess.axisUnit(),
            "As in GHz or cm. Empty is degrees, hertz, wavelengths or ohms.");
    decimal =
        form.choice(
            "&Decimal mark:",
            List.of(Decimal.values()),
            TableImport::words,
            "For numbers such as 1,234, which can be read both ways");
    axisUnit.setMessage("as in GHz or cm");
    incidence =
        form.text(
            "&At θ (°):",
            "0",
            "The angle of incidence while the frequency or the parameter was varied");
    name =
        form.text(
            "&Name:", FileNames.stem(table.file()), "A measurement of the same name is replaced");
    chart = form.chart();
    axisColumn.select(Optional.of(guess.axisColumn()));
    valueColumn.select(Optional.of(guess.valueColumn()));
    axis.select(Optional.of(guess.axis()));
    unit.select(guess.unit());
    axisColumn.whenChosen(
        () -> {
          axis.select(Optional.of(headed().axis()));
          axisUnit.setText(headed().axisUnit());
        });
    valueColumn.whenChosen(() -> unit.select(headed().unit()));
  }

  /**
   * Reads a file and opens the dialog.
   *
   * @throws FileException if it holds no table
   */
  static void open(Shell shell, DesignSession session, Path file, Runnable imported)
      throws FileException {
    MeasuredTable table = MeasuredTable.read(file);
    FormDialog.open(
        shell,
        "Import Measured Backscatter",
        file.getFileName()
            + " is compared in the plane and the polarisation of the design's scan, and is embedded in the design.",
        "&Import",
        form -> form.follow(new TableImport(form, session, table, imported)::update));
  }

  private static String words(MeasuredUnit measured) {
    return switch (measured) {
      case DBSM -> "cross section in dBsm";
      case DB_LAMBDA2 -> "cross section in dB over λ²";
      case SQUARE_METRES -> "cross section in m²";
      case BACKSCATTER -> "the papers' return g";
      case RELATIVE_DB -> "a level in dB, uncalibrated";
    };
  }

  private static String words(Decimal mark) {
    return switch (mark) {
      case AUTOMATIC -> "as the numbers show";
      case POINT -> "point";
      case COMMA -> "comma";
    };
  }

  /** The chosen columns with the meaning that their headings give. */
  private MeasurementChoice headed() {
    return MeasurementChoice.of(
        axisColumn.chosen().orElseThrow(), valueColumn.chosen().orElseThrow(), session.design());
  }

  private void update() {
    MeasurementChoice choice =
        new MeasurementChoice(
            headed().axisColumn(),
            headed().valueColumn(),
            axis.chosen().orElse(""),
            axisUnit.getText().strip(),
            unit.chosen());
    boolean byAngle = choice.axis().equals(MeasuredAxis.THETA);
    incidence.setEnabled(!byAngle);
    String called = name.getText().strip();
    if (called.isEmpty()) {
      form.fail("the measurement needs a name");
      return;
    }
    Decimal mark = decimal.chosen().orElseThrow();
    Expression theta = Expression.typed(incidence.getText());
    Snapshot snapshot = session.snapshot();
    chart.showMessage("The table is shown beside the model once it can be read.");
    form.compute(
        progress -> {
          MeasurementImport read = MeasurementImport.of(table, choice, mark, snapshot.design());
          Measurement measurement = read.measurement();
          measurement.setName(called);
          measurement.setTheta(byAngle || theta.text().isEmpty() ? null : theta);
          Result result =
              snapshot
                  .edited(design -> Embedding.add(design, EcoreUtil.copy(measurement)))
                  .solve(progress::isCancelled);
          Measurement held =
              MeasurementView.named(result.snapshot().design(), called).orElseThrow();
          return new Preview(
              read, MeasurementFigure.of(Shown.alone(result), held, Agreement.of(result, held)));
        },
        this::show);
  }

  private void show(Preview preview) {
    chart.show(preview.chart);
    Measurement measurement = preview.read.measurement();
    List<String> notes = new ArrayList<>(preview.read.notices());
    if (MeasurementView.named(session.design(), measurement.getName()).isPresent()) {
      notes.add("this replaces the measurement of the same name");
    }
    form.offer(
        notes,
        () -> {
          form.close();
          session.add(
              "Import " + measurement.getName(),
              () -> {
                Embedding.add(session.design(), measurement);
                return measurement;
              });
          imported.run();
        });
  }
}
