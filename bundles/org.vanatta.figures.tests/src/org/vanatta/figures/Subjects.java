package org.vanatta.figures;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Assertions;
import org.junit.jupiter.api.function.ThrowingSupplier;
import org.vanatta.analysis.Snapshot;
import org.vanatta.charts.Cells;
import org.vanatta.charts.ChartSpec;
import org.vanatta.charts.Curve;
import org.vanatta.charts.Layer;
import org.vanatta.charts.scene.Scene;
import org.vanatta.model.design.Design;
import org.vanatta.model.io.DesignFile;
import org.vanatta.solver.Wave;

/** Designs to draw, and ways to read the figures. */
final class Subjects {
  /** The wave of the papers' worked case. */
  static final Wave THIRTY = Wave.linear(30, 0, 90);

  /** A thin half-wave dipole along y with a source of 1 V. */
  static final String DRIVEN_DIPOLE =
      "<arrays xsi:type='vanatta:LinearArray' count='1' wiring='pairs'><dipole radius='1e-6' length='0.5'/></arrays>"
          + "<sources element='1' voltage='1'/>";

  private Subjects() {}

  static Snapshot example(String name) {
    Path file = Path.of(System.getProperty("vanatta.root"), "examples", name + ".vanatta");
    return read(() -> DesignFile.read(file).design());
  }

  /** An example with more objects in it. */
  static Snapshot example(String name, String content) {
    String text = new String(DesignFile.bytes(example(name).design()), StandardCharsets.UTF_8);
    String longer = text.replace("</vanatta:Design>", content + "</vanatta:Design>");
    return read(() -> DesignFile.parse(longer, name).design());
  }

  static Snapshot design(String content) {
    String text =
        "<vanatta:Design xmlns:vanatta='urn:vanatta:design' formatVersion='1' frequency='1 GHz'"
            + " xmlns:xsi='http://www.w3.org/2001/XMLSchema-instance'>"
            + content
            + "</vanatta:Design>";
    return read(() -> DesignFile.parse(text, "test").design());
  }

  private static Snapshot read(ThrowingSupplier<Design> reader) {
    return Snapshot.of(Assertions.assertDoesNotThrow(reader));
  }

  static List<Shown> alone(Snapshot snapshot) {
    return Shown.alone(snapshot.solve());
  }

  static Style with(Style.Extra... extras) {
    return new Style(Set.of(extras), 40);
  }

  static <T extends Layer> T layer(ChartSpec chart, Class<T> type, String name) {
    return Scene.layers(chart).stream()
        .filter(layer -> type.isInstance(layer) && layer.name().equals(name))
        .map(type::cast)
        .findFirst()
        .orElseThrow();
  }

  /** The value of a curve at one of its points. */
  static double at(ChartSpec chart, String name, double x) {
    Curve curve = layer(chart, Curve.class, name);
    int index = curve.x().nearest(x);
    assertEquals(x, curve.x().get(index), 1e-9);
    return curve.y().get(index);
  }

  static double at(Cells cells, double x, double y) {
    int column = cells.x().nearest(x);
    int row = cells.y().nearest(y);
    assertEquals(x, cells.x().get(column), 1e-9);
    assertEquals(y, cells.y().get(row), 1e-9);
    return cells.value(column, row);
  }

  static DataTable.Cell cell(DataTable table, String heading, int row) {
    return table.columns().stream()
        .filter(column -> column.heading().equals(heading))
        .findFirst()
        .orElseThrow()
        .cell()
        .apply(row);
  }
}
