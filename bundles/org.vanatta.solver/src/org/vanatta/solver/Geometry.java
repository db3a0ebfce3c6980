package org.vanatta.solver;

import java.util.ArrayList;
import java.util.List;

/**
 * Everything in front of the terminals. Equal geometries share one impedance matrix.
 *
 * @param ground whether a perfect conductor lies at z = 0
 * @param modes modes a wire in the full-wave model (an even count is rounded up), or {@link
 *     #AUTOMATIC} to follow each wire's length and radius
 * @param exact whether a large full-wave array keeps all its modes and not a few combined ones
 */
public record Geometry(
    List<Wire> wires, List<Port> ports, boolean ground, Model model, int modes, boolean exact) {
  public static final int AUTOMATIC = 0;

  /** Wavelengths from the origin, beyond which rounding spoils the phases. */
  public static final double FARTHEST = 1e6;

  public Geometry {
    wires = List.copyOf(wires);
    ports = List.copyOf(ports);
  }

  /** Centre-fed dipoles in free space; port n is that of wire n. */
  public static Geometry ofDipoles(List<Wire> wires, Model model) {
    List<Port> ports = new ArrayList<>(wires.size());
    for (int wire = 0; wire < wires.size(); wire++) {
      ports.add(Port.centreOf(wire));
    }
    return new Geometry(wires, ports, false, model, AUTOMATIC, false);
  }

  public Geometry withGround(boolean value) {
    return new Geometry(wires, ports, value, model, modes, exact);
  }

  public Geometry withModel(Model value) {
    return new Geometry(wires, ports, ground, value, modes, exact);
  }

  public Geometry withModes(int value) {
    return new Geometry(wires, ports, ground, model, value, exact);
  }

  public Geometry withExact(boolean value) {
    return new Geometry(wires, ports, ground, model, modes, value);
  }
}
