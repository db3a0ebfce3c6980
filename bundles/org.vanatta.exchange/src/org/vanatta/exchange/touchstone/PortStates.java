package org.vanatta.exchange.touchstone;

import java.util.ArrayList;
import java.util.List;
import org.vanatta.solver.Complex;

/**
 * A one- or two-port by as many independent states as it has ports. Every kind of parameter gives
 * such states without an inversion, so an open or a short needs no special case.
 *
 * @param voltages at each port (row) in each state (column), row by row
 * @param currents into the ports, likewise
 */
record PortStates(List<Complex> voltages, List<Complex> currents) {
  /**
   * From Z, Y, H or G parameters.
   *
   * @param scales for each port the square root of the resistance that they are normalised to
   */
  static PortStates of(char kind, List<Complex> matrix, double[] scales) {
    int ports = scales.length;
    List<Complex> voltages = new ArrayList<>();
    List<Complex> currents = new ArrayList<>();
    for (int i = 0; i < matrix.size(); i++) {
      int port = i / ports;
      Complex driven = port == i % ports ? Complex.ONE : Complex.ZERO;
      boolean byCurrent = kind == 'Z' || kind == 'H' && port == 0 || kind == 'G' && port == 1;
      voltages.add((byCurrent ? matrix.get(i) : driven).times(scales[port]));
      currents.add((byCurrent ? driven : matrix.get(i)).times(1 / scales[port]));
    }
    return new PortStates(voltages, currents);
  }

  /** S = B A⁻¹, with A, B = (V ± R I)/√R. It is not finite where A is singular. */
  List<Complex> scattering(double[] references) {
    List<Complex> a = waves(references, 1);
    List<Complex> b = waves(references, -1);
    if (references.length == 1) {
      return List.of(b.get(0).dividedBy(a.get(0)));
    }
    Complex determinant = cross(a.get(0), a.get(3), a.get(1), a.get(2));
    List<Complex> s = new ArrayList<>();
    for (int row = 0; row < 4; row += 2) {
      s.add(cross(b.get(row), a.get(3), b.get(row + 1), a.get(2)).dividedBy(determinant));
      s.add(cross(b.get(row + 1), a.get(0), b.get(row), a.get(1)).dividedBy(determinant));
    }
    return s;
  }

  private List<Complex> waves(double[] references, int sign) {
    List<Complex> waves = new ArrayList<>();
    for (int i = 0; i < voltages.size(); i++) {
      double ohms = references[i / references.length];
      waves.add(
          voltages.get(i).plus(currents.get(i).times(sign * ohms)).times(1 / Math.sqrt(ohms)));
    }
    return waves;
  }

  private static Complex cross(Complex p, Complex q, Complex r, Complex s) {
    return p.times(q).minus(r.times(s));
  }
}
