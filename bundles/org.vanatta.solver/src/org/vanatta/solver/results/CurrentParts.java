package org.vanatta.solver.results;

import org.vanatta.solver.Complex;

/**
 * A terminal current as Iₙ = Yₙₙ Vₙ + Yₙₘ Vₘ − Yₙₙ Wₙ − Yₙₘ Wₘ. Y is the response without mutual
 * impedances, W the voltage that coupling induces, and m stands for all that lines join to n. In
 * the full-wave model Z and V are those at the terminals. In the patent model all is from the mate.
 */
public record CurrentParts(
    Complex own, Complex fromMate, Complex coupling, Complex couplingThroughMate) {
  public Complex total() {
    return own.plus(fromMate).plus(coupling).plus(couplingThroughMate);
  }
}
