package org.vanatta.cli.exchange;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.eclipse.jdt.annotation.Nullable;
import org.vanatta.cli.common.CommandFailure;
import org.vanatta.cli.common.Console;
import org.vanatta.exchange.measured.MeasuredTable;
import org.vanatta.exchange.measured.MeasuredTable.Column;
import org.vanatta.exchange.measured.MeasurementChoice;
import org.vanatta.exchange.measured.MeasurementImport;
import org.vanatta.model.design.Design;
import org.vanatta.model.design.MeasuredUnit;
import org.vanatta.model.design.Measurement;
import org.vanatta.model.expression.Expression;
import org.vanatta.model.expression.Spelling;
import org.vanatta.model.io.FileException;
import picocli.CommandLine.Option;

/** The options that say what a table of measured backscatter holds, where its header does not. */
final class TableOptions {

  @Option(
      names = "--columns",
      paramLabel = "X,Y",
      description = "The columns of what was varied and of what was measured, counted from 1.")
  private @Nullable String columns;

  @Option(
      names = "--axis",
      paramLabel = "NAME",
      description = "What was varied: theta, frequency or a parameter.")
  private @Nullable String axis;

  @Option(names = "--axis-unit", paramLabel = "UNIT", description = "Its unit, as in GHz or cm.")
  private @Nullable String axisUnit;

  @Option(
      names = "--unit",
      paramLabel = "UNIT",
      description = "What was measured: dbsm, db-lambda2, m2, backscatter or relative-db.")
  private @Nullable String unit;

  @Option(
      names = "--incidence",
      paramLabel = "THETA",
      description = "The angle at which a frequency or a parameter was varied. Default: 0.")
  private @Nullable String incidence;

  @Option(
      names = "--decimal",
      paramLabel = "point|comma",
      description = "The decimal mark, where the numbers leave it open.")
  private MeasuredTable.Decimal decimal = MeasuredTable.Decimal.AUTOMATIC;

  /** Reads a table for a design. What the reader passed over goes to the error stream. */
  Measurement read(Path file, Design design, Console console) throws FileException {
    MeasuredTable table = MeasuredTable.read(file);
    MeasurementChoice choice =
        columns instanceof String pair
            ? chosen(table, pair, design)
            : MeasurementChoice.suggested(table, design);
    choice =
        choice.withAxis(
            axis instanceof String name ? name : choice.axis(),
            axisUnit instanceof String symbol ? symbol : choice.axisUnit());
    if (unit instanceof String name) {
      choice = choice.withUnit(unitNamed(name));
    }
    MeasurementImport read = MeasurementImport.of(table, choice, decimal, design);
    console.note(file, read.notices());
    if (columns == null && choice.hasRival(table)) {
      console.note(
          file,
          List.of(
              "of several measured columns "
                  + Spelling.quoted(choice.valueColumn().label())
                  + " is taken; choose another with --columns"));
    }
    if (incidence instanceof String angle) {
      read.measurement().setTheta(Expression.typed(angle));
    }
    return read.measurement();
  }

  private static MeasurementChoice chosen(MeasuredTable table, String pair, Design design)
      throws FileException {
    if (!pair.matches("\\d{1,6},\\d{1,6}")) {
      throw CommandFailure.usage("--columns " + Spelling.quoted(pair) + " is not X,Y, as in 1,3");
    }
    List<Column> found = new ArrayList<>();
    for (String number : pair.split(",")) {
      found.add(
          table.columns().stream()
              .filter(column -> column.index() + 1 == Integer.parseInt(number))
              .findFirst()
              .orElseThrow(
                  () ->
                      new FileException(
                          table.file(), 0, "column " + number + " holds no numbers")));
    }
    return MeasurementChoice.of(found.getFirst(), found.getLast(), design);
  }

  private static MeasuredUnit unitNamed(String name) {
    MeasuredUnit named = MeasuredUnit.get(name.toLowerCase(Locale.ROOT));
    if (named == null) {
      List<String> known = MeasuredUnit.VALUES.stream().map(MeasuredUnit::getLiteral).toList();
      throw CommandFailure.usage(
          "--unit " + Spelling.quoted(name) + " is not known" + Spelling.hint(name, known));
    }
    return named;
  }
}
