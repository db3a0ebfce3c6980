package org.vanatta.analysis.assembly;

import static org.vanatta.model.design.DesignPackage.Literals.ATTACHMENT__ELEMENT;
import static org.vanatta.model.design.DesignPackage.Literals.ATTACHMENT__POSITION;
import static org.vanatta.model.design.DesignPackage.Literals.CONNECTION__FROM;
import static org.vanatta.model.design.DesignPackage.Literals.CONNECTION__FROM_POSITION;
import static org.vanatta.model.design.DesignPackage.Literals.CONNECTION__TO;
import static org.vanatta.model.design.DesignPackage.Literals.CONNECTION__TO_POSITION;
import static org.vanatta.model.design.DesignPackage.Literals.LINE__Z0;
import static org.vanatta.model.design.DesignPackage.Literals.STUB_LOAD__Z0;
import static org.vanatta.model.design.DesignPackage.Literals.VOLTAGE_SOURCE__PHASE;
import static org.vanatta.model.design.DesignPackage.Literals.VOLTAGE_SOURCE__VOLTAGE;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jdt.annotation.Nullable;
import org.vanatta.model.design.Connection;
import org.vanatta.model.design.Design;
import org.vanatta.model.design.Load;
import org.vanatta.model.design.MeasuredLoad;
import org.vanatta.model.design.OpenCircuit;
import org.vanatta.model.design.PlacedLoad;
import org.vanatta.model.design.ShortCircuit;
import org.vanatta.model.design.StubLoad;
import org.vanatta.model.design.VoltageSource;
import org.vanatta.model.evaluation.InvalidDesignException;
import org.vanatta.model.evaluation.Scope;
import org.vanatta.solver.Block;
import org.vanatta.solver.Complex;
import org.vanatta.solver.Network;
import org.vanatta.solver.Port;
import org.vanatta.solver.SolverException;
import org.vanatta.solver.Source;
import org.vanatta.solver.Wire;

/** Everything behind the terminals: lines first, then sources, then loads. */
final class Circuit {
  private record Loaded(Load load, Wire wire, double position, Complex impedance) {}

  private final Scope scope;
  private final List<Element> elements;
  private final Terminals terminals;
  private final Harness harness;
  private final Impedances impedances;
  private final List<Block> blocks = new ArrayList<>();
  private final List<Source> sources = new ArrayList<>();
  private final List<Complex> series = new ArrayList<>();

  /** The ports with a line, a stub, a source or a termination across them. */
  private final BitSet taken = new BitSet();

  private @Nullable ElementNames names;
  private @Nullable Loaded last;

  Circuit(Conditions conditions, Layout layout) {
    Design design = conditions.design();
    scope = conditions.scope();
    elements = layout.elements();
    terminals = new Terminals(elements);
    harness = new Harness(conditions, terminals);
    impedances = new Impedances(conditions);

    layout.groups().forEach(harness::joinMates);
    design.getConnections().forEach(this::connect);
    layout.groups().forEach(harness::addStubs);
    for (WiredLine line : harness.lines()) {
      add(line.block(), line.from(), line.to());
    }
    for (WiredStub stub : harness.stubs()) {
      add(stub.block(), stub.port());
    }
    design.getSources().forEach(this::drive);
    for (Element element : elements) {
      for (Load load : element.loads()) {
        load(element, terminals.own(element), load);
      }
    }
    for (PlacedLoad placed : design.getPlacedLoads()) {
      int port = port(placed, ATTACHMENT__ELEMENT, ATTACHMENT__POSITION);
      load(elementAt(port), port, Impedances.required(placed, placed.getLoad()));
    }
    padSeries();
  }

  List<Port> ports() {
    return terminals.ports();
  }

  List<WiredLine> lines() {
    return harness.lines();
  }

  List<WiredStub> stubs() {
    return harness.stubs();
  }

  Network network() {
    return new Network(series, blocks, sources);
  }

  private void add(Block block, Port... ends) {
    blocks.add(block);
    for (Port end : ends) {
      taken.set(terminals.at(elements.get(end.wire()), end.position()));
    }
  }

  private void connect(Connection connection) {
    int from = port(connection, CONNECTION__FROM, CONNECTION__FROM_POSITION);
    int to = port(connection, CONNECTION__TO, CONNECTION__TO_POSITION);
    harness.join(from, to, connection, elementAt(from).array());
  }

  private void drive(VoltageSource source) {
    int port = port(source, ATTACHMENT__ELEMENT, ATTACHMENT__POSITION);
    if (sources.stream().anyMatch(other -> other.port() == port)) {
      throw new InvalidDesignException(
          source, null, "another source drives these terminals; remove one");
    }
    Complex phase = Complex.ofDegrees(scope.value(VOLTAGE_SOURCE__PHASE, source));
    sources.add(new Source(port, phase.times(scope.value(VOLTAGE_SOURCE__VOLTAGE, source))));
    taken.set(port);
  }

  /**
   * A load is in series with its port. The first stub, open, short or measured load on a port
   * without a line ends it in the line's place, which differs only in the patent model.
   */
  private void load(Element element, int port, Load load) {
    Complex impedance;
    try {
      impedance = impedanceOf(load, element.wire(), ports().get(port).position());
    } catch (SolverException e) {
      throw new InvalidDesignException(
          element.source(), null, element.label() + ": " + e.getMessage());
    }
    Load connected = impedances.connected(load);
    if (!taken.get(port) && isTermination(connected)) {
      double z0 =
          connected instanceof StubLoad
              ? scope.value(STUB_LOAD__Z0, connected)
              : scope.value(LINE__Z0, element.array().getLine());
      blocks.add(
          impedance.equals(Impedances.OPEN)
              ? Block.Termination.open(port, z0)
              : Block.Termination.load(port, impedance, z0));
      taken.set(port);
    } else {
      padSeries();
      series.set(port, series.get(port).plus(impedance));
    }
  }

  /** Most dipoles have the same load as the one before. */
  private Complex impedanceOf(Load load, Wire wire, double position) {
    if (last instanceof Loaded known
        && known.load == load
        && known.position == position
        && known.wire.isLike(wire)) {
      return known.impedance;
    }
    Complex impedance = impedances.on(wire, position, load);
    last = new Loaded(load, wire, position, impedance);
    return impedance;
  }

  private static boolean isTermination(Load load) {
    return load instanceof StubLoad
        || load instanceof OpenCircuit
        || load instanceof ShortCircuit
        || load instanceof MeasuredLoad;
  }

  private void padSeries() {
    while (series.size() < ports().size()) {
      series.add(Complex.ZERO);
    }
  }

  private Element elementAt(int port) {
    return elements.get(ports().get(port).wire());
  }

  private int port(EObject owner, EAttribute name, EAttribute position) {
    ElementNames known = names instanceof ElementNames built ? built : new ElementNames(elements);
    names = known;
    Element element = known.find(owner, name);
    return terminals.at(element, scope.optional(position, owner).orElse(element.terminal()));
  }
}
