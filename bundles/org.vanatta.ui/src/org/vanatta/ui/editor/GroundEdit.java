package org.vanatta.ui.editor;

import java.util.OptionalDouble;
import org.vanatta.analysis.Snapshot;
import org.vanatta.model.design.Design;
import org.vanatta.model.design.DipoleArray;
import org.vanatta.model.design.Ground;
import org.vanatta.model.design.Parameter;
import org.vanatta.model.edit.ParameterEdits;
import org.vanatta.model.evaluation.InvalidDesignException;
import org.vanatta.model.expression.Expression;
import org.vanatta.model.expression.Numbers;

/** Puts a ground under a design without burying it. */
final class GroundEdit {
  private static final double HEIGHT = 0.25;

  private GroundEdit() {}

  /** Arrays that would touch the ground rise on a new parameter, until they clear it by λ/4. */
  static void set(Design design, boolean on) {
    if (on) {
      lowestPoint(design).stream().filter(z -> z < 0.01).forEach(z -> lift(design, z));
    }
    design.setGround(on ? Ground.PERFECT : Ground.NONE);
  }

  private static OptionalDouble lowestPoint(Design design) {
    try {
      return Snapshot.of(design).sketch().elements().stream()
          .mapToDouble(each -> Math.min(each.wire().pointAt(0).z(), each.wire().pointAt(1).z()))
          .min();
    } catch (InvalidDesignException e) {
      return OptionalDouble.empty();
    }
  }

  private static void lift(Design design, double lowest) {
    String name = ParameterEdits.freeName(design, "height");
    Parameter height = ParameterEdits.add(design, name, Expression.of(HEIGHT));
    height.setMinimum(Expression.of(0.05));
    height.setMaximum(Expression.of(0.5));
    height.setDescription("Height of the lowest dipoles over the ground");
    String rise = Math.abs(lowest) < 0.01 ? name : Numbers.significant(-lowest, 4) + " + " + name;
    for (DipoleArray array : design.getArrays()) {
      Expression former = array.getOriginZ();
      array.setOriginZ(Expression.of(former == null ? rise : former + " + " + rise));
    }
  }
}
