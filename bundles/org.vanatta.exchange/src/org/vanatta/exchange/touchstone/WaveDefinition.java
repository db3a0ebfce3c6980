package org.vanatta.exchange.touchstone;

import java.util.ArrayList;
import java.util.List;
import org.vanatta.solver.Complex;

/** What the waves a and b are at a reference impedance Z = R + jX. For X = 0 all agree. */
public enum WaveDefinition {
  /** V = √Z (a + b), I = (a − b)/√Z. Field solvers use these. */
  TRAVELING,
  /** Kurokawa's: V = (Z* a + Z b)/√R, I = (a − b)/√R. */
  POWER,
  /** Marks and Williams's: V = |Z| (a + b)/√R, I = |Z| (a − b)/(Z √R). */
  PSEUDO;

  /** The states in which a unit wave enters one port. */
  PortStates statesOf(Touchstone.Point point) {
    int ports = point.z0().size();
    List<Complex> voltages = new ArrayList<>();
    List<Complex> currents = new ArrayList<>();
    for (int i = 0; i < ports * ports; i++) {
      Complex z = point.z0().get(i / ports);
      Complex a = i / ports == i % ports ? Complex.ONE : Complex.ZERO;
      Complex b = point.s().get(i);
      Complex scale =
          switch (this) {
            case TRAVELING -> Complex.polar(1 / Math.sqrt(z.abs()), -z.arg() / 2);
            case POWER -> Complex.of(1 / Math.sqrt(z.re()));
            case PSEUDO -> z.reciprocal().times(z.abs() / Math.sqrt(z.re()));
          };
      voltages.add((this == POWER ? z.conjugate() : z).times(a).plus(z.times(b)).times(scale));
      currents.add(a.minus(b).times(scale));
    }
    return new PortStates(voltages, currents);
  }
}
