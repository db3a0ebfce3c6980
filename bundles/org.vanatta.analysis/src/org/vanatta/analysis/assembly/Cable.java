package org.vanatta.analysis.assembly;

import static org.vanatta.model.design.DesignPackage.Literals.CENTRE_STUB__LENGTH;
import static org.vanatta.model.design.DesignPackage.Literals.LINE_SECTION__LENGTH;
import static org.vanatta.model.design.DesignPackage.Literals.LINE_SECTION__LOSS;
import static org.vanatta.model.design.DesignPackage.Literals.LINE_SECTION__VELOCITY_FACTOR;
import static org.vanatta.model.design.DesignPackage.Literals.LINE_SECTION__Z0;
import static org.vanatta.model.design.DesignPackage.Literals.LINE__LENGTH;
import static org.vanatta.model.design.DesignPackage.Literals.LINE__LOSS;
import static org.vanatta.model.design.DesignPackage.Literals.LINE__VELOCITY_FACTOR;
import static org.vanatta.model.design.DesignPackage.Literals.LINE__Z0;
import static org.vanatta.model.design.DesignPackage.Literals.STUB_LOAD__LENGTH;
import static org.vanatta.model.design.DesignPackage.Literals.STUB_LOAD__LOSS;
import static org.vanatta.model.design.DesignPackage.Literals.STUB_LOAD__VELOCITY_FACTOR;
import static org.vanatta.model.design.DesignPackage.Literals.STUB_LOAD__Z0;

import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jdt.annotation.Nullable;
import org.vanatta.model.evaluation.Scope;
import org.vanatta.model.expression.Dimension;
import org.vanatta.solver.TwoPort;

/**
 * A uniform length of line.
 *
 * @param length electrical, in wavelengths of the wave
 */
record Cable(double length, double z0, double lossDb) {
  /** The slots in which one kind of object describes its cable. */
  record Slots(EAttribute length, EAttribute z0, EAttribute velocityFactor, EAttribute loss) {}

  static final Slots LINE = new Slots(LINE__LENGTH, LINE__Z0, LINE__VELOCITY_FACTOR, LINE__LOSS);
  static final Slots CENTRE_STUB =
      new Slots(CENTRE_STUB__LENGTH, LINE__Z0, LINE__VELOCITY_FACTOR, LINE__LOSS);
  static final Slots SECTION =
      new Slots(
          LINE_SECTION__LENGTH,
          LINE_SECTION__Z0,
          LINE_SECTION__VELOCITY_FACTOR,
          LINE_SECTION__LOSS);
  static final Slots STUB =
      new Slots(STUB_LOAD__LENGTH, STUB_LOAD__Z0, STUB_LOAD__VELOCITY_FACTOR, STUB_LOAD__LOSS);

  /** A bare length is electrical, and one with a unit is physical. */
  static Cable of(Conditions conditions, Slots slots, @Nullable EObject... chain) {
    Scope scope = conditions.scope();
    double velocity = scope.value(slots.velocityFactor, chain);
    double given = scope.value(slots.length, chain);
    double electrical = scope.dimension(slots.length, chain).isNone() ? given : given / velocity;
    double loss = scope.value(slots.loss, chain);
    if (loss > 0 && scope.dimension(slots.loss, chain).is(Dimension.LOSS_PER_LENGTH)) {
      loss *= electrical * velocity;
    }
    return new Cable(electrical * conditions.ratio(), scope.value(slots.z0, chain), loss);
  }

  Cable half() {
    return new Cable(length / 2, z0, lossDb / 2);
  }

  Cable longerBy(double wavelengths) {
    return new Cable(length + wavelengths, z0, lossDb);
  }

  Cable withZ0(double ohms) {
    return new Cable(length, ohms, lossDb);
  }

  TwoPort twoPort() {
    return TwoPort.line(length, lossDb, z0);
  }
}
