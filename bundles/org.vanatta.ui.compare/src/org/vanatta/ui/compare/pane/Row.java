package org.vanatta.ui.compare.pane;

import java.util.ArrayList;
import java.util.List;
import org.vanatta.analysis.compare.Comparison;
import org.vanatta.analysis.compare.Difference;
import org.vanatta.analysis.compare.Difference.Relation;
import org.vanatta.analysis.compare.MetricRow;
import org.vanatta.figures.compare.MetricText;

/** A row of the table of a comparison. */
sealed interface Row {
  int MOST_ABOVE_METRICS = 12;

  /** How a cell stands out. */
  enum Tone {
    PLAIN,
    HEADING,
    CHANGED,
    ABSENT,
    BEST,
    BETTER,
    WORSE
  }

  /** What stands in the first column. No two rows under one heading have the same. */
  String title();

  /** What stands in the column of a design. */
  String cell(int design);

  Tone tone(int design);

  /** What the row means, in full. */
  String explanation();

  /** The headings with their rows. What is equal comes last, and folded. */
  static List<Section> of(Comparison comparison) {
    List<Section> sections = new ArrayList<>();
    boolean several = comparison.variants().size() > 1;
    for (Relation relation : Relation.values()) {
      List<Row> rows = comparison.diff().where(relation).stream().<Row>map(Place::new).toList();
      boolean main = relation == Relation.CHANGED;
      if (!rows.isEmpty() || main && several) {
        String heading =
            rows.isEmpty() ? "Nothing differs" : several ? relation.heading() : "Values";
        sections.add(new Section(heading, rows, main));
      }
      if (main && !comparison.metrics().isEmpty()) {
        List<Row> metrics = comparison.metrics().stream().<Row>map(Figure::new).toList();
        // Under a long list of differences the metrics would be out of sight.
        sections.add(
            rows.size() > MOST_ABOVE_METRICS ? 0 : sections.size(),
            new Section("Metrics", metrics, true));
      }
    }
    return sections;
  }

  /** A heading, which is open at first or folded. */
  record Section(String heading, List<Row> rows, boolean open) implements Row {
    @Override
    public String title() {
      return open ? heading : heading + " (" + rows.size() + ")";
    }

    @Override
    public String cell(int design) {
      return "";
    }

    @Override
    public Tone tone(int design) {
      return Tone.HEADING;
    }

    @Override
    public String explanation() {
      return "";
    }
  }

  /** A place in the designs. */
  record Place(Difference difference) implements Row {
    private static final int LONGEST = 120;

    @Override
    public String title() {
      return difference.move().orElse(difference.what());
    }

    @Override
    public String cell(int design) {
      return difference.values().get(design).brief(LONGEST);
    }

    @Override
    public Tone tone(int design) {
      if (difference.differs(0, design)) {
        return Tone.CHANGED;
      }
      return difference.values().get(design).present() ? Tone.PLAIN : Tone.ABSENT;
    }

    @Override
    public String explanation() {
      return difference.relation() == Relation.EQUAL
          ? title() + ": " + cell(0)
          : difference.sentence();
    }
  }

  /** A metric. */
  record Figure(MetricRow metric) implements Row {
    @Override
    public String title() {
      return metric.metric().heading();
    }

    @Override
    public String cell(int design) {
      return new MetricText(metric).cell(design);
    }

    @Override
    public Tone tone(int design) {
      if (metric.isBest(design)) {
        return Tone.BEST;
      }
      int verdict = metric.verdict(design);
      return verdict == 0 ? Tone.PLAIN : verdict > 0 ? Tone.BETTER : Tone.WORSE;
    }

    @Override
    public String explanation() {
      return metric.metric().name() + ": " + new MetricText(metric).explanation();
    }
  }
}
