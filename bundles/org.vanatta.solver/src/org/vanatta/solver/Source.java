package org.vanatta.solver;

/**
 * An ideal voltage source across a port, in parallel with the port's blocks as in NEC. A positive
 * voltage drives current along the wire's axis.
 */
public record Source(int port, Complex voltage) {}
