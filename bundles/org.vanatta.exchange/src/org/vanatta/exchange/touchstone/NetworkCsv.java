package org.vanatta.exchange.touchstone;

import java.io.IOException;
import java.io.Writer;
import java.util.stream.Stream;
import org.vanatta.exchange.output.CsvWriter;
import org.vanatta.solver.Complex;

/** Writes what a Touchstone file holds as a table, one frequency a row. */
public final class NetworkCsv {
  private NetworkCsv() {}

  /** The name of an entry, from 0: S21, or S10_2 where that would be ambiguous. */
  public static String entryName(int entry, int ports) {
    return "S" + (entry / ports + 1) + (ports > 9 ? "_" : "") + (entry % ports + 1);
  }

  public static void write(Touchstone network, Writer out) throws IOException {
    int ports = network.ports();
    try (CsvWriter csv = new CsvWriter(out)) {
      csv.text("frequencyHz");
      for (int entry = 0; entry < ports * ports; entry++) {
        csv.text("re" + entryName(entry, ports)).text("im" + entryName(entry, ports));
      }
      for (int port = 1; port <= ports; port++) {
        csv.text("reZ0_" + port).text("imZ0_" + port);
      }
      csv.endRow();
      for (Touchstone.Point point : network.points()) {
        csv.number(point.frequencyHz());
        for (Complex value : Stream.concat(point.s().stream(), point.z0().stream()).toList()) {
          csv.numbers(value.re(), value.im());
        }
        csv.endRow();
      }
    }
  }
}
