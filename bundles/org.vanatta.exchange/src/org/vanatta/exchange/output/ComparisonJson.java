package org.vanatta.exchange.output;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Path;
import java.util.List;
import org.vanatta.analysis.compare.Comparison;
import org.vanatta.analysis.compare.Difference;
import org.vanatta.analysis.compare.MetricRow;
import org.vanatta.analysis.compare.Value;
import org.vanatta.analysis.compare.Variant;

/** The JSON of a comparison: each design as it is solved alone, what differs, and which is best. */
public final class ComparisonJson {
  private ComparisonJson() {}

  /** Where a design comes from, and what the reader passed over. */
  public record Origin(Path file, List<String> notices) {}

  /** Writes the document, given the origin of each design. */
  public static void write(Comparison comparison, List<Origin> origins, Writer out)
      throws IOException {
    try (JsonWriter json = new JsonWriter(out)) {
      json.beginObject().beginArray("designs");
      for (int design = 0; design < origins.size(); design++) {
        write(comparison.variants().get(design), origins.get(design), json);
      }
      json.endArray().beginArray("differences");
      for (Difference difference : comparison.diff().differences()) {
        write(difference, json);
      }
      json.endArray().beginObject("best");
      for (MetricRow row : comparison.metrics()) {
        json.beginArray(row.metric().name());
        for (int design = 0; design < origins.size(); design++) {
          if (row.isBest(design)) {
            json.value(origins.get(design).file.toString());
          }
        }
        json.endArray();
      }
      json.endObject().texts("caveats", comparison.caveats()).endObject();
    }
  }

  private static void write(Variant variant, Origin origin, JsonWriter json) throws IOException {
    json.beginObject().field("file", origin.file.toString());
    if (variant.result().isPresent()) {
      ResultJson.of(variant.result().get()).withNotices(origin.notices).writeFields(json);
    } else {
      json.field("error", variant.problems().getFirst().message());
    }
    json.endObject();
  }

  private static void write(Difference difference, JsonWriter json) throws IOException {
    boolean numeric = difference.isNumeric();
    json.beginObject().field("what", difference.what()).beginArray("values");
    for (Value value : difference.values()) {
      if (numeric || !value.present()) {
        json.value(value.number().orElse(Double.NaN));
      } else {
        json.value(value.text());
      }
    }
    json.endArray().field("unit", difference.unit()).field("text", difference.sentence());
    json.field("affectsResult", difference.relation() == Difference.Relation.CHANGED).endObject();
  }
}
