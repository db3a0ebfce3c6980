package org.vanatta.exchange.output;

import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.vanatta.analysis.ModulatedReturn;
import org.vanatta.analysis.RadarLink;
import org.vanatta.analysis.Result;
import org.vanatta.solver.FreeSpace;
import org.vanatta.solver.Wave;
import org.vanatta.solver.results.CrossSection;
import org.vanatta.solver.results.ScanResult;
import org.vanatta.solver.results.ShiftedReturn;

/** The figures at each angle of a scan, under the names that JSON and CSV give them. */
public record ScanTable(List<Column> columns) {
  /** One figure at every angle. */
  public record Column(String name, double[] values) {}

  /** The figures of every design, then those of its radar, its modulation and its mixers. */
  public static ScanTable of(Result result) {
    ScanResult scan = result.scan();
    double wavelength = result.assembly().wavelength();
    List<CrossSection> returns = result.guarded(scan::returns);
    List<Column> columns = new ArrayList<>();
    columns.add(column("theta", scan.waves(), Wave::theta));
    columns.add(column("phi", scan.waves(), Wave::phi));
    columns.add(column("backscatter", returns, CrossSection::g));
    columns.add(column("rcsDbLambda2", returns, CrossSection::dbLambda2));
    columns.add(column("rcsDbsm", returns, echo -> echo.dbsm(wavelength)));
    columns.add(new Column("deviation", scan.deviations()));
    columns.add(column("coPolarDbLambda2", returns, echo -> CrossSection.decibels(echo.co())));
    columns.add(
        column("crossPolarDbLambda2", returns, echo -> CrossSection.decibels(echo.cross())));
    columns.add(column("specularDbLambda2", scan.specularReturns(), CrossSection::dbLambda2));
    columns.add(new Column("inPhaseRatio", scan.inPhaseRatios()));
    columns.add(new Column("pointingError", scan.pointingErrors()));
    if (result.snapshot().design().getRadar() != null) {
      RadarLink radar = RadarLink.of(result.assembly());
      columns.add(column("rangeMetres", returns, echo -> radar.range(echo.total())));
    }
    Optional<ModulatedReturn> modulated = result.modulated();
    if (modulated.isPresent()) {
      List<CrossSection> changes = modulated.get().differential();
      columns.add(column("differentialDbLambda2", changes, CrossSection::dbLambda2));
      columns.add(column("differentialDbsm", changes, change -> change.dbsm(wavelength)));
    }
    List<ShiftedReturn> shifted = result.shifted();
    if (!shifted.isEmpty()) {
      double other = FreeSpace.wavelength(result.shiftedFrequencyHz());
      columns.add(column("shiftedDbsm", shifted, each -> each.crossSection().dbsm(other)));
      columns.add(column("shiftedPointing", shifted, ShiftedReturn::pointingOffset));
    }
    return new ScanTable(columns);
  }

  private static <T> Column column(String name, List<T> rows, ToDoubleFunction<T> figure) {
    return new Column(name, rows.stream().mapToDouble(figure).toArray());
  }

  /** Writes a header and one row for each angle. */
  public void writeCsv(Writer out) throws IOException {
    try (CsvWriter csv = new CsvWriter(out)) {
      csv.row(columns.stream().map(Column::name).toList());
      for (int row = 0; row < columns.getFirst().values().length; row++) {
        for (Column column : columns) {
          csv.number(column.values()[row]);
        }
        csv.endRow();
      }
    }
  }
}
