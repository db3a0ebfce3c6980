package org.vanatta.exchange.output;

import java.io.IOException;
import java.util.List;
import org.vanatta.analysis.measurement.Agreement;

/** Writes measurements beside the model. */
final class AgreementJson {
  private AgreementJson() {}

  /** Writes the field "measurements" into an open object. */
  static void write(List<Agreement> agreements, JsonWriter json) throws IOException {
    json.beginArray("measurements");
    for (Agreement agreement : agreements) {
      json.beginObject().field("name", agreement.name()).field("axis", agreement.axis().name());
      json.field("axisUnit", agreement.axis().symbol()).field("rmsDb", agreement.rmsDb());
      json.field("meanDb", agreement.meanDb()).field("worstDb", agreement.worst().differenceDb());
      json.field("offsetDb", agreement.offsetDb()).beginArray("points");
      for (Agreement.Point point : agreement.points()) {
        json.beginObject().field("x", point.x()).decibels("measuredDbsm", point.measuredDbsm());
        json.decibels("modelDbsm", point.modelDbsm()).field("differenceDb", point.differenceDb());
        json.endObject();
      }
      json.endArray().endObject();
    }
    json.endArray();
  }
}
