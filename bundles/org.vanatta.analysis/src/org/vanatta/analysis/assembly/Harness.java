package org.vanatta.analysis.assembly;

import static org.vanatta.model.design.DesignPackage.Literals.CENTRE_STUB__Z0;
import static org.vanatta.model.design.DesignPackage.Literals.DESIGN__FREQUENCY_OFFSET;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jdt.annotation.Nullable;
import org.vanatta.model.design.CentreStub;
import org.vanatta.model.design.Crossing;
import org.vanatta.model.design.DipoleArray;
import org.vanatta.model.design.Line;
import org.vanatta.model.design.PairOverride;
import org.vanatta.model.design.Part;
import org.vanatta.model.design.StubEnd;
import org.vanatta.model.evaluation.InvalidDesignException;
import org.vanatta.solver.Block;
import org.vanatta.solver.Port;
import org.vanatta.solver.TwoPort;

/** Lays the lines and centre stubs. */
final class Harness {
  private final Conditions conditions;
  private final Terminals terminals;
  private final boolean mixing;
  private final List<WiredLine> lines = new ArrayList<>();
  private final List<WiredStub> stubs = new ArrayList<>();
  private final Map<DipoleArray, Cable> commonCables = new HashMap<>(2);

  Harness(Conditions conditions, Terminals terminals) {
    this.conditions = conditions;
    this.terminals = terminals;
    mixing = conditions.scope().value(DESIGN__FREQUENCY_OFFSET, conditions.design()) != 0;
  }

  List<WiredLine> lines() {
    return lines;
  }

  List<WiredStub> stubs() {
    return stubs;
  }

  /** Joins each element of an array to its mate. */
  void joinMates(Layout.Group group) {
    Map<Integer, PairOverride> overrides = overrides(group);
    for (int member = 0; member < group.mates().length; member++) {
      int mate = group.mates()[member];
      if (mate > member
          && group.members()[member] instanceof Element from
          && group.members()[mate] instanceof Element to) {
        join(terminals.own(from), terminals.own(to), overrides.get(member), group.array());
      }
    }
  }

  /** Puts a stub on each element that is its own mate. It comes after all lines are laid. */
  void addStubs(Layout.Group group) {
    for (int member = 0; member < group.mates().length; member++) {
      if (group.mates()[member] == member && group.members()[member] instanceof Element element) {
        addStub(terminals.own(element), group.array());
      }
    }
  }

  /** Lays one line. What its own description leaves empty comes from the array's common line. */
  void join(int from, int to, @Nullable Line own, DipoleArray array) {
    Line common = array.getLine();
    Cable cable =
        withError(own == null ? commonCable(array) : Cable.of(conditions, Cable.LINE, own, common));
    boolean crossed =
        isCrossed(own != null && own.getCrossing() != Crossing.AS_COMMON ? own : common);
    Line equipped = own != null && !own.getParts().isEmpty() ? own : common;
    List<Part> parts = equipped == null ? List.of() : equipped.getParts();

    List<TwoPort> chain = new ArrayList<>();
    TwoPort lead = (parts.isEmpty() ? cable : cable.half()).twoPort();
    chain.add(crossed ? lead.crossed() : lead);
    if (!parts.isEmpty()) {
      Parts twoPorts = new Parts(conditions, cable.z0());
      parts.forEach(part -> chain.add(twoPorts.of(part)));
      chain.add(lead);
    }
    Block block =
        mixing
            ? new Block.Mixer(from, to, TwoPort.cascade(chain))
            : new Block.Link(from, to, chain);
    EObject source = own != null ? own : common != null ? common : array;
    lines.add(
        new WiredLine(
            port(from),
            port(to),
            cable.length(),
            cable.z0(),
            cable.lossDb(),
            crossed,
            parts,
            block,
            source));
  }

  private void addStub(int port, DipoleArray array) {
    CentreStub stub = array.getStub();
    Cable cable = commonCable(array).half();
    if (stub != null && stub.getLength() != null) {
      Cable own = Cable.of(conditions, Cable.CENTRE_STUB, stub, array.getLine());
      double loss = cable.length() > 0 ? cable.lossDb() * own.length() / cable.length() : 0;
      cable = new Cable(own.length(), own.z0(), loss);
    }
    cable =
        withError(
            cable.withZ0(conditions.scope().optional(CENTRE_STUB__Z0, stub).orElse(cable.z0())));
    StubEnd end = stub == null ? StubEnd.IN_PHASE : stub.getEnd();
    boolean open = end == StubEnd.OPEN || end == StubEnd.IN_PHASE && !isCrossed(array.getLine());
    Block block = Block.Termination.stub(port, cable.length(), cable.lossDb(), cable.z0(), open);
    stubs.add(
        new WiredStub(
            port(port),
            cable.length(),
            cable.z0(),
            cable.lossDb(),
            open,
            block,
            stub != null ? stub : array));
  }

  private Cable commonCable(DipoleArray array) {
    return commonCables.computeIfAbsent(
        array, first -> Cable.of(conditions, Cable.LINE, array.getLine()));
  }

  private Cable withError(Cable cable) {
    double error = conditions.perturbation().lineLength(lines.size() + stubs.size());
    return cable.longerBy(Math.max(error * conditions.ratio(), -cable.length()));
  }

  private Port port(int index) {
    return terminals.ports().get(index);
  }

  private static boolean isCrossed(@Nullable Line line) {
    return line != null && line.getCrossing() == Crossing.CROSSED;
  }

  /** By the index of the lower member of each pair. */
  private static Map<Integer, PairOverride> overrides(Layout.Group group) {
    Map<Integer, PairOverride> overrides = new HashMap<>();
    for (PairOverride pair : group.array().getPairs()) {
      ElementNames.checkNumber(pair, pair.getElement(), group.mates().length);
      int member = pair.getElement() - 1;
      int mate = group.mates()[member];
      if (mate == Site.NO_MATE || mate == member) {
        throw new InvalidDesignException(
            pair,
            null,
            "this element has no mate; remove the override, or use a connection or the centre stub");
      }
      if (overrides.containsKey(Math.min(member, mate))) {
        throw new InvalidDesignException(
            pair, null, "this pair has two overrides; merge them into one");
      }
      overrides.put(Math.min(member, mate), pair);
    }
    return overrides;
  }
}
