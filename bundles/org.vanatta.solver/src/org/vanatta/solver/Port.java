package org.vanatta.solver;

/**
 * A pair of terminals in a wire. A wire may have several, each at a place of its own.
 *
 * @param wire its index in the geometry
 * @param position a fraction of the wire's length, between 0 and 1, growing along its axis
 */
public record Port(int wire, double position) {
  public static Port centreOf(int wire) {
    return new Port(wire, 0.5);
  }
}
