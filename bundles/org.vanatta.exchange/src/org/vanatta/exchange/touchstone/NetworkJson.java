package org.vanatta.exchange.touchstone;

import java.io.IOException;
import java.io.Writer;
import org.vanatta.exchange.output.JsonWriter;
import org.vanatta.solver.Complex;

/** Writes what a Touchstone file holds for other programs. */
public final class NetworkJson {
  private NetworkJson() {}

  /** A reference impedance is a number, or [re, im] where it is complex. */
  public static void write(Touchstone network, Writer out) throws IOException {
    try (JsonWriter json = new JsonWriter(out)) {
      json.beginObject().field("ports", network.ports()).beginArray("points");
      for (Touchstone.Point point : network.points()) {
        json.beginObject().field("frequencyHz", point.frequencyHz()).beginArray("z0");
        for (Complex z0 : point.z0()) {
          if (z0.im() == 0) {
            json.value(z0.re());
          } else {
            json.pair(z0.re(), z0.im());
          }
        }
        json.endArray().beginArray("s");
        for (int row = 0; row < network.ports(); row++) {
          json.beginArray();
          for (int column = 0; column < network.ports(); column++) {
            json.pair(point.get(row, column).re(), point.get(row, column).im());
          }
          json.endArray();
        }
        json.endArray().endObject();
      }
      json.endArray().texts("warnings", network.notices()).endObject();
    }
  }
}
