package org.vanatta.ui.compare;

import static org.vanatta.ui.harness.Studio.page;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.swt.widgets.TreeItem;
import org.eclipse.swt.widgets.Widget;
import org.vanatta.analysis.Snapshot;
import org.vanatta.charts.ChartSpec;
import org.vanatta.charts.swt.ChartViewer;
import org.vanatta.model.expression.Expression;
import org.vanatta.model.io.DesignFile;
import org.vanatta.model.io.FileException;
import org.vanatta.ui.compare.pane.ComparisonPane;
import org.vanatta.ui.files.DesignEntry;
import org.vanatta.ui.harness.Screen;
import org.vanatta.ui.session.Background;
import org.vanatta.ui.session.DesignSession;

/** Reads and works the comparison in front. */
final class Desk {
  private Desk() {}

  static Path example(String name) {
    return Path.of(System.getProperty("vanatta.root"), "examples", name + ".vanatta");
  }

  /** Writes the four-dipole reflector with other values, such as "line=0.75". */
  static Path write(Path file, String... settings) throws FileException {
    Snapshot design = Snapshot.of(DesignFile.read(example("four-dipole")).design());
    for (String setting : settings) {
      design = design.with(setting.split("=")[0], Expression.of(setting.split("=")[1]));
    }
    DesignFile.write(design.toDesign(), file);
    return file;
  }

  static void set(DesignSession session, String parameter, String value) {
    session.setParameters("Set", Map.of(parameter, Expression.of(value)));
    Background.awaitIdle();
  }

  static void compare(Path... files) {
    Comparisons.open(page(), Stream.of(files).<DesignEntry>map(DesignEntry.OnDisk::new).toList());
    Background.awaitIdle();
  }

  static ComparisonPane pane() {
    return ((ComparisonEditor) page().getActiveEditor()).pane();
  }

  static <T> List<T> inside(Control control, Class<T> type) {
    return Screen.within(control).filter(type::isInstance).map(type::cast).toList();
  }

  static Tree table() {
    return inside(pane(), Tree.class).getFirst();
  }

  /** The row with a title, under any heading that is open. */
  static Optional<TreeItem> row(String title) {
    return Stream.of(table().getItems())
        .filter(TreeItem::getExpanded)
        .flatMap(heading -> Stream.of(heading.getItems()))
        .filter(item -> item.getText().equals(title))
        .findFirst();
  }

  /** What a row shows for each design; nothing where there is no such row. */
  static List<String> cells(String title) {
    return row(title).stream()
        .flatMap(item -> IntStream.range(1, table().getColumnCount()).mapToObj(item::getText))
        .toList();
  }

  static List<ChartSpec> charts() {
    return inside(pane(), Composite.class).stream()
        .flatMap(
            it ->
                it.getData(ChartViewer.class.getName()) instanceof ChartViewer viewer
                    ? viewer.spec().stream()
                    : Stream.empty())
        .toList();
  }

  static Button button(Control parent, String text) {
    return inside(parent, Button.class).stream()
        .filter(button -> button.getText().replace("&", "").equals(text))
        .findFirst()
        .orElseThrow();
  }

  /** Tells a control that the user has worked it, and waits for what follows. */
  static void work(Widget control) {
    control.notifyListeners(SWT.Selection, new Event());
    Background.awaitIdle();
  }
}
