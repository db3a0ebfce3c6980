package org.vanatta.solver;

/** A whole reflector at one frequency. */
public record Reflector(Geometry geometry, Network network) {}
