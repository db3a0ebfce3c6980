package org.vanatta.ui.results;

import java.util.List;
import java.util.stream.Stream;
import org.eclipse.jface.action.ActionContributionItem;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Table;
import org.eclipse.ui.PartInitException;
import org.vanatta.charts.ChartSpec;
import org.vanatta.charts.Curve;
import org.vanatta.charts.Layer;
import org.vanatta.charts.scene.Scene;
import org.vanatta.charts.scene.Spot;
import org.vanatta.charts.swt.ChartViewer;
import org.vanatta.ui.harness.Screen;
import org.vanatta.ui.harness.Studio;
import org.vanatta.ui.session.Background;

/** A result view as a user works it. */
record Shows(ResultView view) {
  static final List<String> IDS =
      List.of("pattern", "backscatter", "currentPlane", "matrix", "currents", "space", "budget");

  /** Brings a view to the front, at its first page and with no option chosen. */
  static Shows view(String id) throws PartInitException {
    Shows shows = new Shows((ResultView) Studio.page().showView("org.vanatta.ui.results." + id));
    shows.reset();
    return shows;
  }

  void reset() {
    Stream.of(Option.values()).forEach(option -> view.choose(option, option.initial()));
    page("");
  }

  Shows page(String label) {
    view.turnTo(label);
    Background.awaitIdle();
    return this;
  }

  /** Chooses an entry of the Show menu. */
  void choose(String label) {
    MenuManager menu = new MenuManager();
    view.fillOptions(menu);
    Stream.of(menu.getItems())
        .filter(ActionContributionItem.class::isInstance)
        .map(item -> ((ActionContributionItem) item).getAction())
        .filter(action -> action.getText().replace("&", "").equals(label))
        .findFirst()
        .orElseThrow()
        .run();
    Background.awaitIdle();
  }

  ChartViewer viewer() {
    return view.stage().viewers().getFirst();
  }

  ChartSpec chart() {
    return viewer().spec().orElseThrow();
  }

  Control canvas() {
    return viewer().control().getPlotArea().getControl();
  }

  Table table() {
    return view.stage().table().widget();
  }

  List<String> names() {
    return Scene.layers(chart()).stream().map(Layer::name).toList();
  }

  <T extends Layer> T layer(Class<T> type, String name) {
    return Scene.layers(chart()).stream()
        .filter(layer -> type.isInstance(layer) && layer.name().equals(name))
        .map(type::cast)
        .findFirst()
        .orElseThrow();
  }

  double at(String curve, double x) {
    Curve found = layer(Curve.class, curve);
    return found.y().get(found.x().nearest(x));
  }

  /** Clicks a point that is given in the chart's own coordinates. */
  void click(double x, double y) {
    Spot spot = viewer().scene().orElseThrow().onPage(x, y);
    Screen.drag(canvas(), new Point((int) Math.round(spot.x()), (int) Math.round(spot.y())), 0, 0);
    Background.awaitIdle();
  }
}
