package org.vanatta.analysis.assembly;

import static org.vanatta.model.design.DesignPackage.Literals.FIXED_IMPEDANCE__REACTANCE;
import static org.vanatta.model.design.DesignPackage.Literals.FIXED_IMPEDANCE__RESISTANCE;
import static org.vanatta.model.design.DesignPackage.Literals.MEASURED_LOAD__NETWORK;
import static org.vanatta.model.design.DesignPackage.Literals.RLC_LOAD__CAPACITANCE;
import static org.vanatta.model.design.DesignPackage.Literals.RLC_LOAD__INDUCTANCE;
import static org.vanatta.model.design.DesignPackage.Literals.RLC_LOAD__RESISTANCE;
import static org.vanatta.model.design.DesignPackage.Literals.SWITCHED_LOAD__POSITION;
import static org.vanatta.model.design.DesignPackage.Literals.TUNING__REACTANCE;

import java.util.OptionalDouble;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jdt.annotation.Nullable;
import org.vanatta.model.design.FixedImpedance;
import org.vanatta.model.design.Load;
import org.vanatta.model.design.MeasuredLoad;
import org.vanatta.model.design.OpenCircuit;
import org.vanatta.model.design.RlcLoad;
import org.vanatta.model.design.ShortCircuit;
import org.vanatta.model.design.StubLoad;
import org.vanatta.model.design.SwitchedLoad;
import org.vanatta.model.design.Topology;
import org.vanatta.model.design.Tuning;
import org.vanatta.model.evaluation.InvalidDesignException;
import org.vanatta.model.evaluation.Scope;
import org.vanatta.solver.Block;
import org.vanatta.solver.Complex;
import org.vanatta.solver.Vec3;
import org.vanatta.solver.Wire;
import org.vanatta.solver.results.Solver;

/** The impedance of a load at the frequency of the wave. */
record Impedances(Conditions conditions) {
  /** Stands for an open circuit. It passes under a billionth of the current of a matched load. */
  static final Complex OPEN = Complex.of(1e12);

  /** The load of an object that must have one. */
  static Load required(EObject owner, @Nullable Load load) {
    if (load == null) {
      throw new InvalidDesignException(owner, null, "it has no load; add one");
    }
    return load;
  }

  /** The load that is connected: for a switched one, its present choice. */
  Load connected(Load load) {
    if (!(load instanceof SwitchedLoad switched)) {
      return load;
    }
    double position = conditions.scope().value(SWITCHED_LOAD__POSITION, switched);
    int choices = switched.getChoices().size();
    if (position >= choices) {
      throw new InvalidDesignException(
          switched,
          SWITCHED_LOAD__POSITION,
          "it has "
              + choices
              + " loads, counted from 0, and none at "
              + (long) position
              + "; add one");
    }
    return connected(switched.getChoices().get((int) position));
  }

  /** A load at a place on a wire. */
  Complex on(Wire wire, double position, Load load) {
    return connected(load) instanceof Tuning tuning ? tuning(tuning, wire, position) : of(load);
  }

  /** A load that is not on a wire. */
  Complex of(Load load) {
    Scope scope = conditions.scope();
    Complex impedance =
        switch (connected(load)) {
          case FixedImpedance fixed ->
              new Complex(
                  scope.value(FIXED_IMPEDANCE__RESISTANCE, fixed),
                  scope.value(FIXED_IMPEDANCE__REACTANCE, fixed));
          case RlcLoad rlc -> rlc(rlc);
          case ShortCircuit closed -> Complex.ZERO;
          case OpenCircuit open -> OPEN;
          case StubLoad stub -> {
            Cable cable = Cable.of(conditions, Cable.STUB, stub);
            Block.Termination end =
                Block.Termination.stub(
                    0, cable.length(), cable.lossDb(), cable.z0(), !stub.isShorted());
            yield ofReflection(end.reflection(), end.z0());
          }
          case MeasuredLoad measured -> {
            NetworkTable table =
                NetworkTable.of(conditions.design(), measured, MEASURED_LOAD__NETWORK, 1);
            yield ofReflection(table.at(conditions.frequencyHz())[0], table.reference(0));
          }
          default ->
              throw new InvalidDesignException(
                  load, null, "tuning needs a dipole to tune; here use a fixed impedance or R-L-C");
        };
    return impedance.abs() < OPEN.re() ? impedance : OPEN;
  }

  private static Complex ofReflection(Complex reflection, double z0) {
    return reflection.plus(1).dividedBy(Complex.ONE.minus(reflection)).times(z0);
  }

  private Complex rlc(RlcLoad load) {
    Scope scope = conditions.scope();
    double omega = 2 * Math.PI * conditions.frequencyHz();
    OptionalDouble resistance = scope.optional(RLC_LOAD__RESISTANCE, load);
    OptionalDouble inductance = scope.optional(RLC_LOAD__INDUCTANCE, load);
    OptionalDouble capacitance = scope.optional(RLC_LOAD__CAPACITANCE, load);
    double endless = Double.POSITIVE_INFINITY;
    if (load.getTopology() == Topology.SERIES) {
      return new Complex(
          resistance.orElse(0),
          omega * inductance.orElse(0) - 1 / (omega * capacitance.orElse(endless)));
    }
    Complex admittance =
        new Complex(
            1 / resistance.orElse(endless),
            omega * capacitance.orElse(0) - 1 / (omega * inductance.orElse(endless)));
    return admittance.isFinite() ? admittance.reciprocal() : Complex.ZERO;
  }

  /** The element is chosen at the design frequency, and stays that coil or capacitor at others. */
  private Complex tuning(Tuning tuning, Wire wire, double position) {
    double ratio = conditions.ratio();
    Complex alone = wire.inputImpedance();
    if (alone == null) {
      Wire designed =
          new Wire(Vec3.ZERO, Vec3.Y, wire.length() / ratio, wire.radius() / ratio)
              .withSegments(wire.segments());
      alone = Solver.inputImpedance(designed, position, conditions.model(), conditions.modes());
    }
    double reactance = conditions.scope().value(TUNING__REACTANCE, tuning) - alone.im();
    return new Complex(0, reactance > 0 ? reactance * ratio : reactance / ratio);
  }
}
