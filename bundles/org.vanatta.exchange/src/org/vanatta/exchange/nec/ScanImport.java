package org.vanatta.exchange.nec;

import java.util.ArrayList;
import java.util.List;
import org.vanatta.model.design.DesignFactory;
import org.vanatta.model.design.DesignPackage;
import org.vanatta.model.design.Scan;
import org.vanatta.model.design.ScanDirection;
import org.vanatta.model.expression.Expression;
import org.vanatta.solver.Vec3;

/** Turns the plane waves of a deck into a scan: a range where they form one, else a list. */
final class ScanImport {
  private record Direction(Formula theta, Formula phi, Formula psi) {}

  private ScanImport() {}

  static void add(Draft draft, List<Lined<DeckWaves>> cards) {
    Scan scan = DesignFactory.eINSTANCE.createScan();
    if (cards.isEmpty()) {
      scan.setPsi(Expression.of(liesAlongY(draft.wires()) ? 90 : 0));
      draft.design().setScan(scan);
      return;
    }
    DeckWaves first = cards.getFirst().content();
    scan.setPolarization(first.polarization());
    scan.setPhi(first.phis().first().bare());
    scan.setPsi(first.eta().bare());
    List<Direction> directions = new ArrayList<>();
    cards.forEach(card -> draft.at(card, waves -> addDirections(waves, directions)));
    draft.at(cards.getFirst(), waves -> setAngles(scan, directions));
    draft.add(DesignPackage.Literals.DESIGN__SCAN, scan, cards.getFirst().line());
  }

  /** A deck without a wave gets the usual scan, in the polarisation that its wires respond to. */
  private static boolean liesAlongY(List<DeckWire> wires) {
    double along = 0;
    double all = 0;
    for (DeckWire wire : wires) {
      Vec3 span = wire.end().value().minus(wire.start().value());
      along += span.y() * span.y();
      all += span.dot(span);
    }
    return along > all / 2;
  }

  private static void addDirections(DeckWaves waves, List<Direction> directions) {
    for (int phi = 0; phi < waves.phis().count(); phi++) {
      for (int theta = 0; theta < waves.thetas().count(); theta++) {
        directions.add(
            new Direction(waves.thetas().get(theta), waves.phis().get(phi), waves.eta()));
      }
    }
  }

  private static void setAngles(Scan scan, List<Direction> directions) {
    Direction first = directions.getFirst();
    Formula span = directions.getLast().theta().minus(first.theta());
    Formula step = span.times(1.0 / Math.max(1, directions.size() - 1));
    if (isRange(directions, step)) {
      scan.setThetaFrom(first.theta().bare());
      scan.setThetaTo(directions.getLast().theta().bare());
      scan.setThetaStep(directions.size() > 1 ? step.bare() : null);
      return;
    }
    for (Direction given : directions) {
      ScanDirection direction = DesignFactory.eINSTANCE.createScanDirection();
      direction.setTheta(given.theta().bare());
      direction.setPhi(given.phi().equals(first.phi()) ? null : given.phi().bare());
      direction.setPsi(given.psi().equals(first.psi()) ? null : given.psi().bare());
      scan.getDirections().add(direction);
    }
  }

  private static boolean isRange(List<Direction> directions, Formula step) {
    Direction first = directions.getFirst();
    for (int i = 1; i < directions.size(); i++) {
      Direction direction = directions.get(i);
      double off = direction.theta().value() - first.theta().value() - i * step.value();
      if (step.value() == 0
          || Math.abs(off) > 1e-8
          || !direction.phi().equals(first.phi())
          || !direction.psi().equals(first.psi())) {
        return false;
      }
    }
    return true;
  }
}
