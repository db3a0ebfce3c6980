package org.vanatta.exchange.nec;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.vanatta.model.design.AdmittanceTwoPort;
import org.vanatta.model.design.Connection;
import org.vanatta.model.design.Crossing;
import org.vanatta.model.design.DesignFactory;
import org.vanatta.model.design.DesignPackage;
import org.vanatta.model.design.FixedImpedance;
import org.vanatta.model.design.LineSection;
import org.vanatta.model.design.ShuntElement;
import org.vanatta.model.design.StubLoad;
import org.vanatta.model.expression.Expression;

/** Turns TL and NT cards into connections. */
final class LinkImport {
  private static final DesignFactory FACTORY = DesignFactory.eINSTANCE;

  private static final int MAX_AT_A_SEGMENT = 300;

  private LinkImport() {}

  static void add(Draft draft, List<Lined<DeckLink>> links) {
    Map<Segment, Integer> ends = new HashMap<>();
    for (Lined<DeckLink> link : links) {
      ends.put(link.content().from(), ends.getOrDefault(link.content().from(), 0) + 1);
      ends.put(link.content().to(), ends.getOrDefault(link.content().to(), 0) + 1);
      if (Math.max(
              ends.getOrDefault(link.content().from(), 0),
              ends.getOrDefault(link.content().to(), 0))
          > MAX_AT_A_SEGMENT) {
        throw new DeckException(
            link.line(),
            "the deck is over the limit of " + MAX_AT_A_SEGMENT + " lines at one segment");
      }
    }
    for (Lined<DeckLink> card : links) {
      draft.at(
          card,
          link -> {
            boolean alone =
                ends.getOrDefault(link.from(), 0) == 2 && !draft.isConnected(link.from());
            if (alone && link.from().equals(link.to()) && link.isLine() && !hasShunts(link)) {
              draft.place(link.from(), stub(draft, link), card.line());
            } else {
              draft.add(
                  DesignPackage.Literals.DESIGN__CONNECTIONS, connection(draft, link), card.line());
            }
          });
    }
  }

  /** A line from a segment back to it is two halves in parallel, open where they meet. */
  private static StubLoad stub(Draft draft, DeckLink link) {
    StubLoad stub = FACTORY.createStubLoad();
    stub.setLength(length(draft, link).times(0.5).in("m"));
    stub.setZ0(impedance(link).times(0.5).bare());
    stub.setShorted(isCrossed(link));
    return stub;
  }

  private static Connection connection(Draft draft, DeckLink link) {
    Connection connection = FACTORY.createConnection();
    connection.setFrom(draft.nameOf(link.from()));
    connection.setFromPosition(draft.terminals(link.from()));
    connection.setTo(draft.nameOf(link.to()));
    connection.setToPosition(draft.terminals(link.to()));
    connection.setLength(Expression.of(0));
    if (!link.isLine()) {
      connection.getParts().add(network(link.values()));
      return connection;
    }
    connection.setZ0(impedance(link).bare());
    connection.setCrossing(isCrossed(link) ? Crossing.CROSSED : Crossing.STRAIGHT);
    Expression length = length(draft, link).in("m");
    if (hasShunts(link)) {
      // Parts sit in the middle of a line, so the line itself becomes a part between its shunts.
      LineSection section = FACTORY.createLineSection();
      section.setLength(length);
      addShunt(connection, link.values().get(2), link.values().get(3));
      connection.getParts().add(section);
      addShunt(connection, link.values().get(4), link.values().get(5));
    } else {
      connection.setLength(length);
    }
    return connection;
  }

  private static boolean isCrossed(DeckLink link) {
    return link.values().getFirst().value() < 0;
  }

  private static Formula impedance(DeckLink link) {
    return link.values().getFirst().times(isCrossed(link) ? -1 : 1);
  }

  private static boolean hasShunts(DeckLink link) {
    return link.values().stream().skip(2).anyMatch(value -> value.value() != 0);
  }

  /** Without a length, NEC takes the straight distance between the two segments. */
  private static Formula length(Draft draft, DeckLink link) {
    Formula given = link.values().get(1);
    return given.value() > 0
        ? given
        : pointOf(draft, link.to()).minus(pointOf(draft, link.from())).norm();
  }

  private static Point pointOf(Draft draft, Segment segment) {
    return draft.wires().get(segment.wire()).pointOf(segment.number());
  }

  /** Z = 1/(G + jB) = (G − jB)/(G² + B²). */
  private static void addShunt(Connection connection, Formula conductance, Formula susceptance) {
    if (conductance.value() == 0 && susceptance.value() == 0) {
      return;
    }
    Formula square = conductance.times(conductance).plus(susceptance.times(susceptance));
    FixedImpedance impedance = FACTORY.createFixedImpedance();
    impedance.setResistance(conductance.over(square).bare());
    impedance.setReactance(susceptance.over(square).times(-1).bare());
    ShuntElement shunt = FACTORY.createShuntElement();
    shunt.setLoad(impedance);
    connection.getParts().add(shunt);
  }

  private static AdmittanceTwoPort network(List<Formula> values) {
    AdmittanceTwoPort network = FACTORY.createAdmittanceTwoPort();
    network.setG11(values.get(0).bare());
    network.setB11(values.get(1).bare());
    network.setG12(values.get(2).bare());
    network.setB12(values.get(3).bare());
    network.setG22(values.get(4).bare());
    network.setB22(values.get(5).bare());
    return network;
  }
}
