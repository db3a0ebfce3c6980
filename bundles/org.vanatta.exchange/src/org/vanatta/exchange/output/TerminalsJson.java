package org.vanatta.exchange.output;

import java.io.IOException;
import java.util.List;
import org.vanatta.analysis.Result;
import org.vanatta.solver.Complex;
import org.vanatta.solver.results.CurrentParts;
import org.vanatta.solver.results.PortMatrix;
import org.vanatta.solver.results.Response;

/** Writes what belongs to each pair of terminals. */
record TerminalsJson(Result result, JsonWriter json) {
  /** The element, and the place along it from 0 to 1. */
  void writePlace(int port) throws IOException {
    json.field("element", result.assembly().elementAt(port).number());
    json.field("position", result.assembly().reflector().geometry().ports().get(port).position());
  }

  /** In amperes, for a wave of 1 V/m. */
  void writeCurrents(Response response) throws IOException {
    List<Complex> currents = response.currents();
    List<CurrentParts> parts = result.guarded(response::fourParts);
    json.beginArray("currents");
    for (int port = 0; port < currents.size(); port++) {
      json.beginObject();
      writePlace(port);
      amperes("current", currents.get(port));
      amperes("own", parts.get(port).own());
      amperes("fromMate", parts.get(port).fromMate());
      amperes("coupling", parts.get(port).coupling());
      amperes("couplingThroughMate", parts.get(port).couplingThroughMate());
      json.endObject();
    }
    json.endArray();
  }

  /** In ohms, as matrix[row][column] = [re, im], with the terminals that its rows stand for. */
  void writeMatrix() throws IOException {
    PortMatrix matrix = result.guarded(() -> result.solution().prepared().impedance());
    json.beginArray("terminals");
    for (int port = 0; port < matrix.size(); port++) {
      json.beginObject();
      writePlace(port);
      json.endObject();
    }
    json.endArray().beginArray("matrix");
    for (int row = 0; row < matrix.size(); row++) {
      json.beginArray();
      for (int column = 0; column < matrix.size(); column++) {
        json.pair(matrix.get(row, column).re(), matrix.get(row, column).im());
      }
      json.endArray();
    }
    json.endArray();
  }

  private void amperes(String name, Complex atOneMetre) throws IOException {
    Complex current = atOneMetre.times(result.assembly().wavelength());
    json.name(name).pair(current.re(), current.im());
  }
}
