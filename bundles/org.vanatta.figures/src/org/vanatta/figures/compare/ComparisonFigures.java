package org.vanatta.figures.compare;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.vanatta.analysis.Result;
import org.vanatta.analysis.compare.Comparison;
import org.vanatta.analysis.compare.Variant;
import org.vanatta.charts.Arrows;
import org.vanatta.charts.Axis;
import org.vanatta.charts.Caption;
import org.vanatta.charts.ChartSpec;
import org.vanatta.charts.Cursor;
import org.vanatta.charts.Curve;
import org.vanatta.charts.Ink;
import org.vanatta.charts.Layer;
import org.vanatta.charts.Numerals;
import org.vanatta.charts.PolarChart;
import org.vanatta.charts.XyChart;
import org.vanatta.figures.BackscatterFigure;
import org.vanatta.figures.CurrentPlaneFigure;
import org.vanatta.figures.DrawingFigure;
import org.vanatta.figures.PatternFigure;
import org.vanatta.figures.ReturnQuantity;
import org.vanatta.figures.ScanCut;
import org.vanatta.figures.Shown;
import org.vanatta.figures.Style;
import org.vanatta.solver.Progress;
import org.vanatta.solver.Wave;

/**
 * The charts of compared designs at one angle of incidence. A design keeps the colour of its place
 * in the comparison; one that is invalid is left out. They solve, so ask off the UI thread.
 */
public final class ComparisonFigures {
  private final List<Shown> shown;
  private final double theta;
  private final ReturnQuantity quantity;
  private final Map<List<String>, XyChart> backscatter;

  /** Takes the angle of patterns and current planes, and what backscatter charts show. */
  public ComparisonFigures(
      Comparison comparison, double theta, ReturnQuantity quantity, Progress progress) {
    this(solved(comparison), theta, quantity, progress, new ConcurrentHashMap<>());
  }

  private ComparisonFigures(
      List<Shown> designs,
      double theta,
      ReturnQuantity quantity,
      Progress progress,
      Map<List<String>, XyChart> backscatter) {
    shown =
        designs.stream()
            .map(it -> new Shown(it.label(), it.result().withProgress(progress), it.pen()))
            .toList();
    boolean ground = shown.stream().anyMatch(each -> hasGround(each.result()));
    this.theta = ground ? Math.clamp(theta, -90, 90) : theta;
    this.quantity = quantity;
    this.backscatter = backscatter;
  }

  /** The same at another angle, without scanning the designs again. */
  public ComparisonFigures at(double angle, Progress progress) {
    return new ComparisonFigures(shown, angle, quantity, progress, backscatter);
  }

  /** What the backscatter charts show. */
  public ReturnQuantity quantity() {
    return quantity;
  }

  private static List<Shown> solved(Comparison comparison) {
    List<Shown> designs = new ArrayList<>();
    for (int i = 0; i < comparison.variants().size(); i++) {
      Variant variant = comparison.variants().get(i);
      if (variant.result().isPresent()) {
        designs.add(Shown.of(variant.label(), variant.result().get(), ink(i)));
      }
    }
    return designs;
  }

  private static boolean hasGround(Result result) {
    return result.assembly().reflector().geometry().ground();
  }

  /** The colour of the design at a place in the comparison. */
  public static Ink ink(int design) {
    return Ink.series(design);
  }

  /** The papers' g, unless the frequencies differ: then only square metres compare. */
  public static ReturnQuantity fairQuantity(Comparison comparison) {
    return comparison.frequenciesDiffer() ? ReturnQuantity.DBSM : ReturnQuantity.G;
  }

  /** Whether any design could be solved; without one there are no charts. */
  public boolean exist() {
    return !shown.isEmpty();
  }

  /** All designs in one chart. */
  public ChartSpec overlaid(Aspect aspect) {
    ChartSpec chart = chart(aspect, shown, Style.PLAIN);
    if (shown.size() == 1) {
      return chart;
    }
    // The figures' own details give numbers of the first design alone.
    String angle = "θ = " + Numerals.withUnit(theta, "°");
    String detail =
        switch (aspect) {
          case BACKSCATTER -> "A ring marks the worst angle of each";
          case PATTERN -> "For a wave from " + angle;
          case CURRENT_PLANE -> angle + "; a longer arrow is more in phase";
          case DRAWING -> chart.caption().detail();
        };
    return chart.captioned(reworded(chart.caption(), aspect.heading(), detail));
  }

  /** The overlaid backscatter for a picture, in which there is no angle to drag. */
  public ChartSpec stillBackscatter() {
    XyChart chart = (XyChart) overlaid(Aspect.BACKSCATTER);
    List<Layer> layers = chart.layers().stream().filter(it -> !(it instanceof Cursor)).toList();
    return XyChart.of(chart.caption(), chart.x(), chart.y(), layers);
  }

  /** One chart a design, all on the same axes. */
  public List<ChartSpec> sideBySide(Aspect aspect) {
    ChartSpec all = chart(aspect, shown, Style.PLAIN);
    ChartSpec frame = all instanceof XyChart plane ? SharedAxes.fixed(plane) : all;
    boolean round = frame instanceof PolarChart polar && !polar.half();
    Style style = round ? new Style(Set.of(Style.Extra.FULL_CIRCLE), 40) : Style.PLAIN;
    List<ChartSpec> charts = new ArrayList<>();
    for (Shown each : shown) {
      ChartSpec own = chart(aspect, List.of(each), style);
      Caption caption = reworded(own.caption(), each.label(), own.caption().detail());
      List<Layer> layers = aspect == Aspect.DRAWING ? drawn(each) : layers(own);
      charts.add(
          switch (frame) {
            case PolarChart it ->
                new PolarChart(caption, it.angle(), it.level(), it.half(), layers);
            case XyChart it -> new XyChart(caption, it.x(), it.y(), it.equalAxes(), layers);
            default -> own;
          });
    }
    return charts;
  }

  private static Caption reworded(Caption caption, String title, String detail) {
    return new Caption(title, detail, caption.warnings(), caption.explanation());
  }

  private static List<Layer> layers(ChartSpec chart) {
    return chart instanceof PolarChart polar ? polar.layers() : ((XyChart) chart).layers();
  }

  /** One design in the plane and the unit that suit all of them. */
  private List<Layer> drawn(Shown subject) {
    List<Shown> turned = new ArrayList<>(shown);
    Collections.rotate(turned, -shown.indexOf(subject));
    Ink ink = subject.pen().ink();
    return DrawingFigure.of(turned).layers().stream()
        .filter(
            layer ->
                switch (layer) {
                  case Curve lines -> lines.pen().ink() == ink;
                  case Arrows wires -> wires.pen().ink() == ink;
                  default -> true;
                })
        .toList();
  }

  private ChartSpec chart(Aspect aspect, List<Shown> designs, Style style) {
    Wave incidence = shown.getFirst().result().assembly().waves().getFirst().atTheta(theta);
    Shown first = designs.getFirst();
    ReturnQuantity level = quantity == ReturnQuantity.DB_LAMBDA2 ? quantity : ReturnQuantity.DBSM;
    return first
        .result()
        .guarded(
            () ->
                switch (aspect) {
                  case BACKSCATTER -> backscatter(designs, incidence);
                  case PATTERN ->
                      deepened(PatternFigure.reradiated(designs, incidence, level, style).polar());
                  case CURRENT_PLANE -> currentPlane(designs, incidence);
                  case DRAWING -> Overlay.drawing(DrawingFigure.of(designs), designs);
                });
  }

  private PolarChart deepened(PolarChart chart) {
    Axis level = SharedAxes.deepened(chart.level(), chart.layers(), shown);
    return new PolarChart(chart.caption(), chart.angle(), level, chart.half(), chart.layers());
  }

  private XyChart backscatter(List<Shown> designs, Wave incidence) {
    XyChart chart =
        backscatter.computeIfAbsent(
            designs.stream().map(Shown::label).toList(), labels -> scanned(designs));
    ScanCut cut = ScanCut.of(designs.getFirst().result());
    return cut.inTheta() ? chart.with(cut.cursor(incidence)) : chart;
  }

  private XyChart scanned(List<Shown> designs) {
    XyChart chart = BackscatterFigure.of(designs, quantity, Style.PLAIN);
    if (shown.size() == 1) {
      return chart;
    }
    // From g = 0 upward, close variants would lie on each other in the top quarter.
    Axis axis = quantity == ReturnQuantity.G ? quantity.axis() : chart.y();
    if (quantity.inDecibels()) {
      axis = SharedAxes.deepened(axis, chart.layers(), designs);
    }
    return Overlay.backscatter(
        XyChart.of(chart.caption(), chart.x(), axis, chart.layers()), designs);
  }

  private XyChart currentPlane(List<Shown> designs, Wave incidence) {
    XyChart chart = CurrentPlaneFigure.of(designs, incidence, Set.of()).chart();
    return shown.size() == 1 ? chart : Overlay.currentPlane(chart, designs);
  }
}
