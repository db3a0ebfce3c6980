package org.vanatta.figures.compare;

import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.vanatta.analysis.compare.Comparison;
import org.vanatta.analysis.compare.Difference;
import org.vanatta.analysis.compare.Difference.Relation;
import org.vanatta.analysis.compare.Variant;
import org.vanatta.charts.ChartSpec;
import org.vanatta.charts.Theme;
import org.vanatta.charts.export.Svg;
import org.vanatta.figures.ReturnQuantity;
import org.vanatta.model.design.Design;
import org.vanatta.solver.Progress;

/**
 * One or several designs as a page of HTML that needs no other file and runs no script. The same
 * designs give the same bytes.
 */
public final class Report {
  private static final int WIDTH = 1040;

  private final Comparison comparison;
  private final boolean several;
  private final Html html = new Html();
  private final ReportTables tables;

  private Report(Comparison comparison) {
    this.comparison = comparison;
    several = comparison.variants().size() > 1;
    tables = new ReportTables(comparison, html);
  }

  /** The page, with patterns and current planes for a wave from this angle. */
  public static String html(Comparison comparison, double theta, Progress progress) {
    Report report = new Report(comparison);
    report.head();
    report.designs();
    report.notices("error", comparison.errors());
    report.notices("warning", comparison.warnings());
    report.notices("caveat", comparison.caveats());
    report.differences();
    report.results(theta, progress);
    report.rest();
    return report.html.toString();
  }

  private void head() {
    Variant first = comparison.variants().getFirst();
    String title = several ? comparison.variants().size() + " reflectors compared" : nameOf(first);
    html.raw(
        """
        <!DOCTYPE html>
        <html lang="en">
        <head>
        <meta charset="utf-8">
        <meta name="viewport" content="width=device-width, initial-scale=1">
        <meta http-equiv="Content-Security-Policy" \
        content="default-src 'none'; style-src 'unsafe-inline'; img-src data:">
        """);
    html.element("title", "", several ? String.join(" · ", comparison.labels()) : title);
    html.open("style", "").raw(ReportStyle.CSS);
    for (int design = 0; design < comparison.variants().size(); design++) {
      int rgb = ComparisonFigures.ink(design).rgb(Theme.LIGHT);
      html.raw(String.format(Locale.ROOT, ".d%d { --ink: #%06x }\n", design, rgb));
    }
    html.close("style").close("head").open("body", "").open("main", several ? "" : "single");
    html.element("p", "brand", "Van Atta Studio").element("h1", "", title);
  }

  private static String nameOf(Variant variant) {
    String name = Objects.toString(variant.snapshot().design().getName(), "");
    return name.isBlank() ? variant.label() : name;
  }

  private void designs() {
    html.open("div", "cards");
    for (int index = 0; index < comparison.variants().size(); index++) {
      Variant variant = comparison.variants().get(index);
      Design design = variant.snapshot().design();
      html.open("section", "card d" + index).element("h3", "", variant.label());
      if (several && !nameOf(variant).equals(variant.label())) {
        html.element("p", "name", nameOf(variant));
      }
      html.element("p", "outline", variant.outline());
      html.element("p", "notes", flowed(Objects.toString(design.getNotes(), ""))).close("section");
    }
    html.close("div");
  }

  /** Notes break their lines for the file; only an empty line begins a paragraph. */
  private static String flowed(String notes) {
    return notes.strip().replaceAll("(?<!\\n)\\n(?![\\n*-])", " ");
  }

  private void notices(String kind, List<String> messages) {
    messages.forEach(message -> html.element("p", "notice " + kind, message));
  }

  private void differences() {
    if (several) {
      List<Difference> changed = comparison.diff().where(Relation.CHANGED);
      html.element("h2", "", Relation.CHANGED.heading());
      if (changed.isEmpty()) {
        html.element("p", "hint", "Nothing that changes the result.");
      } else {
        tables.places(changed);
      }
    }
  }

  private void results(double theta, Progress progress) {
    ReturnQuantity quantity = ComparisonFigures.fairQuantity(comparison);
    ComparisonFigures figures = new ComparisonFigures(comparison, theta, quantity, progress);
    if (!figures.exist()) {
      return;
    }
    html.element("h2", "", Aspect.BACKSCATTER.heading());
    charts(List.of(figures.stillBackscatter()), 380);
    html.element("h2", "", "Metrics");
    if (several) {
      String reference = comparison.labels().getFirst();
      html.element(
          "p", "hint", MetricText.BEST + " marks the best. Changes count from " + reference + ".");
    }
    tables.metrics();
    if (several) {
      html.element("h2", "", Aspect.PATTERN.heading());
      charts(List.of(figures.overlaid(Aspect.PATTERN)), 480);
      for (Aspect aspect : List.of(Aspect.CURRENT_PLANE, Aspect.DRAWING)) {
        html.element("h2", "", aspect.heading());
        charts(figures.sideBySide(aspect), aspect == Aspect.DRAWING ? 320 : 380);
      }
    } else {
      html.element("h2", "", "One wave");
      charts(
          List.of(figures.overlaid(Aspect.PATTERN), figures.overlaid(Aspect.CURRENT_PLANE)), 420);
      html.element("h2", "", "The reflector");
      charts(List.of(figures.overlaid(Aspect.DRAWING)), 420);
    }
  }

  private void charts(List<ChartSpec> charts, int height) {
    int columns = charts.size() == 4 ? 2 : Math.min(charts.size(), 3);
    html.open("div", "charts of" + columns);
    for (ChartSpec chart : charts) {
      html.open("figure", "").raw(Svg.of(chart, WIDTH / columns, height)).close("figure");
    }
    html.close("div");
    charts.stream()
        .map(chart -> chart.caption().explanation())
        .filter(explanation -> !explanation.isEmpty())
        .distinct()
        .forEach(explanation -> html.element("p", "hint", explanation));
  }

  private void rest() {
    if (several) {
      html.element("h2", "", "The rest of the designs");
      for (Relation relation : List.of(Relation.DESCRIPTIVE, Relation.REWORDED, Relation.EQUAL)) {
        List<Difference> places = comparison.diff().where(relation);
        if (!places.isEmpty()) {
          html.open("details", "");
          html.element("summary", "", relation.heading() + " (" + places.size() + ")");
          tables.places(places);
          html.close("details");
        }
      }
    } else {
      html.element("h2", "", "All values");
      tables.places(comparison.diff().hardware());
    }
    html.close("main").close("body").close("html");
  }
}
