package org.vanatta.cli.compare;

import java.io.IOException;
import java.io.Writer;
import java.util.List;
import org.vanatta.analysis.compare.Comparison;
import org.vanatta.analysis.compare.Difference;
import org.vanatta.analysis.compare.Difference.Relation;
import org.vanatta.analysis.compare.MetricRow;
import org.vanatta.analysis.compare.Variant;
import org.vanatta.cli.common.OutputOptions.Format;
import org.vanatta.cli.common.Table;
import org.vanatta.figures.compare.MetricText;

/** A comparison for people: sentences for two designs, columns for more. */
record ComparisonText(Comparison comparison, Writer out) {
  private static final int CELL = 34;

  /** Writes it, with or without what is equal. */
  void write(boolean all) throws IOException {
    List<Variant> variants = comparison.variants();
    out.write("Designs\n");
    new Table(variants.size())
        .texts("", "", row -> variants.get(row).label())
        .texts("", "", row -> variants.get(row).outline())
        .write(out, Format.TEXT);
    for (Relation relation : Relation.values()) {
      List<Difference> places = comparison.diff().where(relation);
      if (!places.isEmpty() && (all || relation != Relation.EQUAL)) {
        out.write("\n" + relation.heading() + "\n");
        writePlaces(places);
      } else if (relation == Relation.CHANGED) {
        out.write("\nNothing differs that changes the result.\n");
      }
    }
    if (!comparison.metrics().isEmpty()) {
      writeMetrics(comparison.metrics());
    }
  }

  private void writePlaces(List<Difference> places) throws IOException {
    Table table = new Table(places.size());
    if (comparison.variants().size() == 2 && places.getFirst().relation() != Relation.EQUAL) {
      table.texts("", "", row -> places.get(row).sentence());
    } else {
      table.texts("", "", row -> places.get(row).what());
      for (int i = 0; i < comparison.variants().size(); i++) {
        int design = i;
        table.texts(
            "",
            comparison.labels().get(i),
            row -> places.get(row).values().get(design).brief(CELL));
      }
    }
    table.write(out, Format.TEXT);
  }

  private void writeMetrics(List<MetricRow> rows) throws IOException {
    out.write("\nMetrics (" + MetricText.BEST + " is best; changes count from the first)\n");
    Table table =
        new Table(rows.size())
            .texts("", "", row -> rows.get(row).metric().name())
            .texts("", "", row -> rows.get(row).metric().unit());
    for (int i = 0; i < comparison.variants().size(); i++) {
      int design = i;
      table.texts(
          "", comparison.labels().get(i), row -> new MetricText(rows.get(row)).cell(design));
    }
    table.write(out, Format.TEXT);
  }
}
