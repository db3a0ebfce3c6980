package org.vanatta.figures.compare;

import java.util.List;
import org.vanatta.analysis.compare.Comparison;
import org.vanatta.analysis.compare.Difference;
import org.vanatta.analysis.compare.MetricRow;
import org.vanatta.analysis.compare.Value;

/** The tables of a report, each with one column a design. */
record ReportTables(Comparison comparison, Html html) {
  /** Places of the designs; a value that is not that of the first design stands out. */
  void places(List<Difference> places) {
    begin();
    for (Difference place : places) {
      html.open("tr", "").open("th", "").text(place.what());
      place.move().ifPresent(move -> html.element("small", "", move));
      html.raw("</th>");
      List<Value> values = place.values();
      for (int design = 0; design < values.size(); design++) {
        Value value = values.get(design);
        String classes =
            (place.differs(0, design) ? "changed" : "") + (value.present() ? "" : " none");
        html.element("td", classes, value.text());
      }
      html.close("tr");
    }
    end();
  }

  /** The metrics, each with its explanation. */
  void metrics() {
    begin();
    for (MetricRow row : comparison.metrics()) {
      MetricText text = new MetricText(row);
      html.open("tr", "").open("th", "").text(row.metric().heading());
      html.element("small", "", text.explanation()).raw("</th>");
      for (int design = 0; design < row.values().size(); design++) {
        html.open("td", row.isBest(design) ? "number best" : "number").text(text.value(design));
        if (row.isBest(design)) {
          html.text(" ").element("span", "star", MetricText.BEST);
        }
        int verdict = row.verdict(design);
        html.element(
            "small", verdict > 0 ? "better" : verdict < 0 ? "worse" : "", text.change(design));
        html.raw("</td>");
      }
      html.close("tr");
    }
    end();
  }

  private void begin() {
    html.open("div", "table").open("table", "");
    if (comparison.variants().size() > 1) {
      html.open("thead", "").open("tr", "").element("th", "", "");
      for (int design = 0; design < comparison.variants().size(); design++) {
        html.element("th", "design d" + design, comparison.labels().get(design));
      }
      html.close("tr").close("thead");
    }
    html.open("tbody", "");
  }

  private void end() {
    html.close("tbody").close("table").close("div");
  }
}
