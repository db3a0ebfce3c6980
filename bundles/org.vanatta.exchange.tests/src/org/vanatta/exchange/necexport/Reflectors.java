package org.vanatta.exchange.necexport;

import static org.vanatta.exchange.Designs.example;

import java.util.List;
import java.util.function.Consumer;
import org.vanatta.analysis.Snapshot;
import org.vanatta.model.design.Amplifier;
import org.vanatta.model.design.Crossing;
import org.vanatta.model.design.Design;
import org.vanatta.model.design.DesignFactory;
import org.vanatta.model.design.DipoleArray;
import org.vanatta.model.design.DipoleTemplate;
import org.vanatta.model.design.ElementOverride;
import org.vanatta.model.design.FixedImpedance;
import org.vanatta.model.design.Ground;
import org.vanatta.model.design.Line;
import org.vanatta.model.design.PlanarArray;
import org.vanatta.model.design.PolarizationKind;
import org.vanatta.model.design.ShuntElement;
import org.vanatta.model.expression.Expression;
import org.vanatta.model.io.FileException;

/** Reflectors of each kind that a deck must be able to express. */
final class Reflectors {
  private static final DesignFactory FACTORY = DesignFactory.eINSTANCE;

  private Reflectors() {}

  static Snapshot named(String name) throws FileException {
    Snapshot linear = example("four-dipole");
    return switch (name) {
      case "linear" -> linear;
      case "planar" -> planar(Ground.NONE, 0);
      case "over ground" -> planar(Ground.PERFECT, 0.25);
      case "skew" -> linear.edited(Reflectors::skew);
      case "stub" -> example("five-with-stub");
      case "lossy" -> withLine(linear, line -> line.setLoss(Expression.of("3 dB")));
      case "parts" -> withLine(linear, Reflectors::addParts);
      case "circular wave" ->
          named("skew").edited(design -> design.getScan().setPolarization(PolarizationKind.LHCP));
      case "off centre" ->
          linear.edited(design -> dipole(design).setTerminal(Expression.of("1 / 3")));
      default -> throw new IllegalArgumentException(name);
    };
  }

  static Snapshot crossed(Snapshot snapshot) {
    return withLine(snapshot, line -> line.setCrossing(Crossing.CROSSED));
  }

  static Snapshot withLine(Snapshot snapshot, Consumer<Line> change) {
    return snapshot.edited(design -> change.accept(design.getArrays().getFirst().getLine()));
  }

  static DipoleTemplate dipole(Design design) {
    DipoleArray array = design.getArrays().getFirst();
    if (array.getDipole() == null) {
      array.setDipole(FACTORY.createDipoleTemplate());
    }
    return array.getDipole();
  }

  private static Snapshot planar(Ground ground, double height) {
    PlanarArray array = FACTORY.createPlanarArray();
    array.setCountY(Expression.of(2));
    array.setOriginZ(Expression.of(height));
    array.setLine(FACTORY.createLine());
    array.getLine().setLength(Expression.of(0.6));
    Design design = FACTORY.createDesign();
    design.setFrequency(Expression.of("2.45 GHz"));
    design.setGround(ground);
    design.getArrays().add(array);
    dipole(design).setLength(Expression.of(0.47));
    design.setScan(FACTORY.createScan());
    design.getScan().setThetaTo(Expression.of(80));
    design.getScan().setPhi(Expression.of(20));
    return Snapshot.of(design);
  }

  private static void skew(Design design) {
    for (int element = 1; element <= 4; element++) {
      ElementOverride override = FACTORY.createElementOverride();
      override.setElement(element);
      override.setAxisX(Expression.of(0.3 * element - 0.7));
      override.setAxisZ(Expression.of(0.5 - 0.2 * element));
      override.setDz(Expression.of(0.1 * element * element));
      design.getArrays().getFirst().getOverrides().add(override);
    }
  }

  private static void addParts(Line line) {
    Amplifier amplifier = FACTORY.createAmplifier();
    amplifier.setGain(Expression.of(3));
    FixedImpedance impedance = FACTORY.createFixedImpedance();
    impedance.setReactance(Expression.of(-90));
    ShuntElement shunt = FACTORY.createShuntElement();
    shunt.setLoad(impedance);
    line.getParts().addAll(List.of(amplifier, shunt));
  }
}
