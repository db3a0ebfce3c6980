package org.vanatta.charts.swt;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.function.Function;
import org.eclipse.swt.SWT;
import org.eclipse.swt.dnd.Clipboard;
import org.eclipse.swt.dnd.ImageTransfer;
import org.eclipse.swt.dnd.TextTransfer;
import org.eclipse.swt.dnd.Transfer;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.MenuItem;
import org.vanatta.charts.ChartSpec;
import org.vanatta.charts.export.Csv;
import org.vanatta.charts.export.Svg;

/** A chart's context menu: export, copy and zoom. */
final class ChartMenu {
  private final ChartViewer viewer;
  private final Control canvas;
  private final FileSink files;

  ChartMenu(ChartViewer viewer, Control canvas, FileSink files) {
    this.viewer = viewer;
    this.canvas = canvas;
    this.files = files;
    Menu menu = new Menu(canvas);
    item(menu, "Export &Picture…", this::exportPicture);
    item(menu, "Export &Data…", this::exportData);
    item(
        menu,
        "&Copy Picture",
        () ->
            copy(
                spec -> Snapshot.pixels(canvas, spec, viewer.viewpoint()),
                ImageTransfer.getInstance()));
    item(menu, "Copy D&ata", () -> copy(Csv::of, TextTransfer.getInstance()));
    new MenuItem(menu, SWT.SEPARATOR);
    item(menu, "Zoom &In\t+", () -> viewer.zoom(true, null));
    item(menu, "Zoom &Out\t-", () -> viewer.zoom(false, null));
    item(menu, "&Reset View\t0", viewer::resetView);
    canvas.setMenu(menu);
  }

  void exportPicture() {
    viewer
        .spec()
        .ifPresent(
            spec -> save(spec, List.of("png", "svg"), extension -> picture(spec, extension)));
  }

  void exportData() {
    viewer
        .spec()
        .ifPresent(
            spec ->
                save(
                    spec,
                    List.of("csv"),
                    extension -> Csv.of(spec).getBytes(StandardCharsets.UTF_8)));
  }

  private byte[] picture(ChartSpec spec, String extension) {
    return "svg".equals(extension)
        ? Svg.of(spec, Snapshot.WIDTH, Snapshot.HEIGHT, viewer.viewpoint())
            .getBytes(StandardCharsets.UTF_8)
        : viewer.png();
  }

  private void save(ChartSpec spec, List<String> extensions, Function<String, byte[]> content) {
    SaveDialog.open(canvas.getShell(), files, spec.caption().title(), extensions, content);
  }

  private void copy(Function<ChartSpec, Object> content, Transfer transfer) {
    Clipboard clipboard = new Clipboard(canvas.getDisplay());
    viewer
        .spec()
        .ifPresent(
            spec ->
                clipboard.setContents(
                    new Object[] {content.apply(spec)}, new Transfer[] {transfer}));
    clipboard.dispose();
  }

  private void item(Menu menu, String text, Runnable action) {
    MenuItem item = new MenuItem(menu, SWT.PUSH);
    item.setText(text);
    item.addListener(SWT.Selection, event -> action.run());
    menu.addListener(SWT.Show, event -> item.setEnabled(viewer.spec().isPresent()));
  }
}
