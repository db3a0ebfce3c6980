package org.vanatta.cli.design;

import static org.vanatta.cli.common.Table.BRIEF;

import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.IntUnaryOperator;
import java.util.function.ToDoubleFunction;
import org.vanatta.analysis.Result;
import org.vanatta.analysis.assembly.Assembly;
import org.vanatta.cli.common.Table;
import org.vanatta.exchange.output.ScanTable;
import org.vanatta.solver.Complex;
import org.vanatta.solver.Wave;
import org.vanatta.solver.results.CurrentParts;
import org.vanatta.solver.results.DrivenResponse;
import org.vanatta.solver.results.PortMatrix;
import org.vanatta.solver.results.PowerBudget;

/** The tables of one solved design. Currents and powers are those of a field of 1 V/m. */
final class ResultTables {
  private record Shown(String heading, int decimals) {}

  private static final Map<String, Shown> SHOWN =
      Map.of(
          "backscatter",
          new Shown("g", 3),
          "rcsDbLambda2",
          new Shown("σ (dB λ²)", 2),
          "rcsDbsm",
          new Shown("σ (dBsm)", 2),
          "deviation",
          new Shown("deviation", 3),
          "rangeMetres",
          new Shown("range (m)", 1),
          "differentialDbsm",
          new Shown("differential (dBsm)", 2),
          "shiftedDbsm",
          new Shown("shifted (dBsm)", 2),
          "shiftedPointing",
          new Shown("points off (°)", 2));

  private final Result result;
  private final Assembly assembly;
  private final List<Wave> waves;
  private final double wavelength;

  ResultTables(Result result) {
    this.result = result;
    assembly = result.assembly();
    waves = assembly.waves();
    wavelength = assembly.wavelength();
  }

  /** The columns that people look for first. */
  Table scan() {
    Table table = directions(waves.size(), row -> row);
    for (ScanTable.Column column : ScanTable.of(result).columns()) {
      if (SHOWN.get(column.name()) instanceof Shown shown) {
        table.numbers(column.name(), shown.heading, shown.decimals, row -> column.values()[row]);
      }
    }
    return table;
  }

  Table scanInFull() {
    Table table = new Table(waves.size());
    for (ScanTable.Column column : ScanTable.of(result).columns()) {
      table.numbers(column.name(), column.name(), BRIEF, row -> column.values()[row]);
    }
    return table;
  }

  Table feeds() {
    List<DrivenResponse.Feed> feeds = result.guarded(() -> result.solution().driven().feeds());
    return new Table(feeds.size())
        .numbers("element", "feed on element", 0, row -> element(feeds.get(row).port()))
        .numbers("resistance", "R (Ω)", 3, row -> feeds.get(row).impedance().re())
        .numbers("reactance", "X (Ω)", 3, row -> feeds.get(row).impedance().im());
  }

  Table currents() {
    int ports = assembly.reflector().geometry().ports().size();
    IntFunction<List<CurrentParts>> atAngle =
        new LastValue<>(wave -> result.solution().response(waves.get(wave)).fourParts());
    IntFunction<CurrentParts> parts = row -> atAngle.apply(row / ports).get(row % ports);
    Table table =
        directions(waves.size() * ports, row -> row / ports)
            .numbers("element", "element", 0, row -> element(row % ports));
    current(table, "current", "I", parts, CurrentParts::total);
    current(table, "own", "own", parts, CurrentParts::own);
    current(table, "fromMate", "mate", parts, CurrentParts::fromMate);
    current(table, "coupling", "coupling", parts, CurrentParts::coupling);
    current(table, "couplingThroughMate", "via mate", parts, CurrentParts::couplingThroughMate);
    return table;
  }

  private void current(
      Table table,
      String name,
      String heading,
      IntFunction<CurrentParts> parts,
      Function<CurrentParts, Complex> part) {
    IntFunction<Complex> milliamperes =
        row -> part.apply(parts.apply(row)).times(1000 * wavelength);
    int decimals = 3 - (int) Math.round(Math.log10(wavelength));
    table
        .numbers(
            name + "ReMa",
            "Re " + heading + " (mA)",
            Math.max(0, decimals),
            row -> milliamperes.apply(row).re())
        .numbers(name + "ImMa", "Im", Math.max(0, decimals), row -> milliamperes.apply(row).im());
  }

  Table matrix() {
    PortMatrix z = result.solution().prepared().impedance();
    int size = z.size();
    return new Table(size * size)
        .numbers("row", "element", 0, cell -> element(cell / size))
        .numbers("column", "with element", 0, cell -> element(cell % size))
        .numbers("resistance", "R (Ω)", 3, cell -> z.get(cell / size, cell % size).re())
        .numbers("reactance", "X (Ω)", 3, cell -> z.get(cell / size, cell % size).im());
  }

  Table budget() {
    List<PowerBudget> budgets =
        waves.stream().map(wave -> result.solution().response(wave).budget()).toList();
    Table table = directions(waves.size(), row -> row);
    power(table, "taken", "taken", budgets, PowerBudget::taken);
    power(table, "added", "added", budgets, PowerBudget::added);
    power(table, "scattered", "scattered", budgets, PowerBudget::scattered);
    power(table, "wireLoss", "wires", budgets, PowerBudget::wireLoss);
    power(table, "lineLoss", "lines", budgets, PowerBudget::lineLoss);
    power(table, "loadLoss", "loads", budgets, PowerBudget::loadLoss);
    return table.numbers(
        "imbalancePercent", "imbalance (%)", 3, row -> 100 * budgets.get(row).imbalance());
  }

  private void power(
      Table table,
      String name,
      String heading,
      List<PowerBudget> budgets,
      ToDoubleFunction<PowerBudget> part) {
    int decimals = Math.max(0, 1 - (int) Math.round(2 * Math.log10(wavelength)));
    table.numbers(
        name + "Uw",
        heading + " (µW)",
        decimals,
        row -> 1e6 * wavelength * wavelength * part.applyAsDouble(budgets.get(row)));
  }

  private Table directions(int rows, IntUnaryOperator wave) {
    return new Table(rows)
        .numbers("theta", "θ (°)", BRIEF, row -> waves.get(wave.applyAsInt(row)).theta())
        .numbers("phi", "φ (°)", BRIEF, row -> waves.get(wave.applyAsInt(row)).phi());
  }

  private int element(int port) {
    return assembly.elementAt(port).number();
  }

  /** Rows come in order, so one angle's currents at a time is all that has to be kept. */
  private static final class LastValue<T> implements IntFunction<List<T>> {
    private final IntFunction<List<T>> compute;
    private int key = -1;
    private List<T> value = List.of();

    LastValue(IntFunction<List<T>> compute) {
      this.compute = compute;
    }

    @Override
    public List<T> apply(int wanted) {
      if (wanted != key) {
        value = compute.apply(wanted);
        key = wanted;
      }
      return value;
    }
  }
}
