package org.vanatta.solver.moments;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.vanatta.solver.Complex;
import org.vanatta.solver.Geometry;
import org.vanatta.solver.Model;
import org.vanatta.solver.Port;
import org.vanatta.solver.Progress;
import org.vanatta.solver.SolverException;
import org.vanatta.solver.Wire;

/**
 * A checked geometry, with its wires sorted into kinds. In the one-mode models a wire without a
 * port gets a hidden one, which stays shorted, so that all their unknowns are terminal currents.
 */
public final class Layout {
  private static final List<Double> CENTRE = List.of(0.5);

  /** Every tuned dipole asks for one, and with many modes it takes a factorisation. */
  private static final BoundedCache<ElementKey, Complex> INPUTS = new BoundedCache<>(1, 256);

  private final Geometry geometry;
  private final int refinement;
  private final int[][] portsOfWire;
  private final int[] kindOfWire;
  private final List<ElementKey> kinds = new ArrayList<>();
  private int terminals;

  /** With {@code refinement} times the usual number of segments. */
  public Layout(Geometry geometry, int refinement) {
    this.geometry = geometry;
    this.refinement = refinement;
    List<Wire> wires = geometry.wires();
    if (wires.isEmpty()) {
      throw new SolverException(SolverException.Kind.INVALID, "There is no dipole. Add one.");
    }
    portsOfWire = new int[wires.size()][];
    kindOfWire = new int[wires.size()];
    assignPorts();
    Map<ElementKey, Integer> known = new HashMap<>();
    for (int index = 0; index < wires.size(); index++) {
      Wire wire = wires.get(index);
      List<Double> ports = positions(portsOfWire[index]);
      boolean asBefore =
          index > 0
              && wire.isLike(wires.get(index - 1))
              && ports.equals(kinds.get(kindOfWire[index - 1]).ports());
      kindOfWire[index] = asBefore ? kindOfWire[index - 1] : findKind(index, ports, known);
      GeometryCheck.checkPlace(index, wire, geometry.ground());
    }
  }

  private int findKind(int index, List<Double> ports, Map<ElementKey, Integer> known) {
    Wire wire = geometry.wires().get(index);
    ElementKey key = ElementKey.of(wire, ports, geometry.model(), geometry.modes(), refinement);
    Integer kind = known.putIfAbsent(key, kinds.size());
    if (kind != null) {
      return kind;
    }
    GeometryCheck.checkElement(index, key);
    kinds.add(key);
    return kinds.size() - 1;
  }

  /** The impedance at one place on a wire that is alone in free space. */
  public static Complex inputImpedance(Wire wire, double position, Model model, int modes) {
    ElementKey key = ElementKey.of(wire, List.of(position), model, modes, 1);
    if (key.modes() == 1) {
      return inputImpedance(key);
    }
    return INPUTS.get(key, 0, Progress.NONE, () -> inputImpedance(key));
  }

  private static Complex inputImpedance(ElementKey key) {
    GeometryCheck.checkElement(-1, key);
    Memory.require(key.bytes(), "Use fewer modes");
    return Memory.guarded(
        key.bytes(), () -> Element.of(key, Progress.NONE).inputImpedance(0, Progress.NONE));
  }

  private void assignPorts() {
    List<Port> ports = geometry.ports();
    int[] counts = new int[portsOfWire.length];
    for (Port port : ports) {
      counts[port.wire()]++;
    }
    terminals = ports.size();
    for (int wire = 0; wire < counts.length; wire++) {
      boolean hidden = counts[wire] == 0 && geometry.model() != Model.FULL_WAVE;
      portsOfWire[wire] = hidden ? new int[] {terminals++} : new int[counts[wire]];
    }
    for (int port = ports.size() - 1; port >= 0; port--) {
      int wire = ports.get(port).wire();
      portsOfWire[wire][--counts[wire]] = port;
    }
  }

  private List<Double> positions(int[] ports) {
    List<Port> visible = geometry.ports();
    if (ports.length == 1
        && (ports[0] >= visible.size() || visible.get(ports[0]).position() == 0.5)) {
      return CENTRE;
    }
    List<Double> positions = new ArrayList<>(ports.length);
    for (int port : ports) {
      positions.add(visible.get(port).position());
    }
    return positions;
  }

  public Geometry geometry() {
    return geometry;
  }

  public int refinement() {
    return refinement;
  }

  /** The geometry's ports, followed by the hidden ones. */
  public int terminals() {
    return terminals;
  }

  /** The number of modes on each wire. */
  public int[] modes() {
    int[] ofKind = new int[kinds.size()];
    for (int kind = 0; kind < ofKind.length; kind++) {
      ofKind[kind] = kinds.get(kind).mesh().modes();
    }
    int[] modes = new int[kindOfWire.length];
    for (int wire = 0; wire < modes.length; wire++) {
      modes[wire] = ofKind[kindOfWire[wire]];
    }
    return modes;
  }

  int[] portsOf(int wire) {
    return portsOfWire[wire];
  }

  int kindOf(int wire) {
    return kindOfWire[wire];
  }

  List<ElementKey> kinds() {
    return kinds;
  }

  /** The element of each kind, with all its modes. */
  List<Element> elements(Progress progress) {
    List<Element> elements = new ArrayList<>(kinds.size());
    for (ElementKey key : kinds) {
      progress.checkCancelled();
      elements.add(Element.of(key, progress));
    }
    return elements;
  }
}
