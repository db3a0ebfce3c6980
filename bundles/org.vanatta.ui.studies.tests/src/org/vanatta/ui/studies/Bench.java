package org.vanatta.ui.studies;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.swt.widgets.Text;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.vanatta.analysis.study.Variable;
import org.vanatta.charts.XyChart;
import org.vanatta.charts.scene.Spot;
import org.vanatta.charts.swt.ChartViewer;
import org.vanatta.model.design.Design;
import org.vanatta.model.expression.Expression;
import org.vanatta.ui.harness.Screen;
import org.vanatta.ui.harness.Studio;
import org.vanatta.ui.session.Background;
import org.vanatta.ui.session.DesignSession;
import org.vanatta.ui.widgets.Banner;
import org.vanatta.ui.widgets.Notice;

/** A design in the real workbench with one study view in front, worked through its widgets. */
abstract class Bench {
  @RegisterExtension final Studio studio = new Studio();
  DesignSession session;
  StudyView<?, ?> view;

  void open(String viewName, String example) throws Exception {
    open(viewName, Studio.example(example));
  }

  void open(String viewName, Design design) throws Exception {
    session = Studio.open(design);
    view = (StudyView<?, ?>) Studio.page().showView("org.vanatta.ui.studies." + viewName);
    Background.awaitIdle();
  }

  @AfterEach
  void closeView() {
    Studio.page().hideView(view);
  }

  /** The controls of a kind that the view has on show, in the order in which they were made. */
  <T extends Control> List<T> all(Class<T> kind) {
    Control root =
        Screen.within(Studio.shell())
            .filter(each -> each.getData() == view)
            .findFirst()
            .orElseThrow();
    return Screen.within(root)
        .filter(kind::isInstance)
        .filter(Control::isVisible)
        .map(kind::cast)
        .toList();
  }

  void chooseMore(String item) {
    Screen.choose(button("More ▾").orElseThrow(), item);
  }

  ChartViewer viewer() {
    return all(Control.class).stream()
        .map(each -> each.getData(ChartViewer.class.getName()))
        .filter(ChartViewer.class::isInstance)
        .map(ChartViewer.class::cast)
        .findFirst()
        .orElseThrow();
  }

  XyChart chart() {
    return (XyChart) viewer().spec().orElseThrow();
  }

  <T> List<T> layers(Class<T> kind) {
    return chart().layers().stream().filter(kind::isInstance).map(kind::cast).toList();
  }

  /** Clicks the first chart at a place given in its own coordinates. */
  void click(double x, double y) {
    Spot spot = viewer().scene().orElseThrow().onPage(x, y);
    Composite chart = viewer().control();
    Control canvas = List.of(chart.getChildren()).getLast();
    Screen.drag(canvas, new Point((int) Math.round(spot.x()), (int) Math.round(spot.y())), 0, 0);
    Background.awaitIdle();
  }

  /** Chooses an entry in the first list that has it. */
  void choose(String entry) {
    Combo combo =
        all(Combo.class).stream()
            .filter(each -> each.indexOf(entry) >= 0)
            .findFirst()
            .orElseThrow();
    combo.select(combo.indexOf(entry));
    combo.notifyListeners(SWT.Selection, new Event());
    Background.awaitIdle();
  }

  Optional<Button> button(String text) {
    return all(Button.class).stream().filter(each -> each.getText().equals(text)).findFirst();
  }

  /** Presses a button without waiting for what it starts. */
  void press(String text) {
    button(text).orElseThrow().notifyListeners(SWT.Selection, new Event());
  }

  /** Ticks a row of what varies, or unticks it. */
  void toggle(String name) {
    TableItem item = row(all(Table.class).getFirst(), name);
    item.setChecked(!item.getChecked());
    Event event = new Event();
    event.item = item;
    event.detail = SWT.CHECK;
    item.getParent().notifyListeners(SWT.Selection, event);
    Background.awaitIdle();
  }

  /** Types a range into a row of what varies, without waiting for what that starts. */
  void typeRange(String name, String range) {
    Table table = all(Table.class).getFirst();
    activate(row(table, name));
    Text field = (Text) table.getChildren()[table.getChildren().length - 1];
    Screen.enter(field, range);
  }

  static void activate(TableItem item) {
    Event event = new Event();
    event.item = item;
    item.getParent().notifyListeners(SWT.DefaultSelection, event);
  }

  static TableItem row(Table table, String name) {
    return Stream.of(table.getItems())
        .filter(each -> each.getText(0).equals(name))
        .findFirst()
        .orElseThrow();
  }

  String notices() {
    return all(Banner.class).stream()
        .flatMap(each -> each.notice().stream())
        .map(Notice::text)
        .collect(Collectors.joining("\n"));
  }

  void set(String name, double value) {
    session.setParameters("Set", Map.of(name, Expression.of(value)));
    Background.awaitIdle();
  }

  double valueOf(String name) {
    return Variable.inOwnUnit(session.snapshot(), name).valueIn(session.snapshot());
  }

  double metric(String name) {
    return session.solved().orElseThrow().result().metric(name);
  }

  void undo() {
    session.history().undo();
    Background.awaitIdle();
  }
}
