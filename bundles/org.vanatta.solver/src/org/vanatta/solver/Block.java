package org.vanatta.solver;

import java.util.List;

/** A one-port or a two-port behind the terminals. Ports are indices into the geometry's list. */
public sealed interface Block {
  /** Whether it can give out more power than it takes at the frequency that enters it. */
  boolean hasGain();

  /** A load or a stub, by its reflection against the real impedance {@code z0}. */
  record Termination(int port, Complex reflection, double z0) implements Block {
    public static Termination open(int port, double z0) {
      return new Termination(port, Complex.ONE, z0);
    }

    public static Termination shorted(int port, double z0) {
      return new Termination(port, Complex.of(-1), z0);
    }

    /** Any impedance. One of −z0 has no reflection against z0, and is referred to twice that. */
    public static Termination load(int port, Complex impedance, double z0) {
      double reference = impedance.plus(z0).abs() < 1e-9 * z0 ? 2 * z0 : z0;
      Complex reflection = impedance.minus(reference).dividedBy(impedance.plus(reference));
      return new Termination(port, reflection, reference);
    }

    /**
     * A stub.
     *
     * @param length electrical, in wavelengths
     * @param lossDb one way
     */
    public static Termination stub(
        int port, double length, double lossDb, double z0, boolean open) {
      return (open ? open(port, z0) : shorted(port, z0)).behind(TwoPort.line(length, lossDb, z0));
    }

    /** This termination at port 2 of a two-port, as seen from its port 1. */
    public Termination behind(TwoPort front) {
      TwoPort end = new TwoPort(reflection, Complex.ZERO, Complex.ZERO, Complex.ZERO, z0, z0);
      return new Termination(port, front.then(end).s11(), front.z1());
    }

    @Override
    public boolean hasGain() {
      return reflection.abs2() > 1 + TwoPort.ROUNDING;
    }
  }

  /**
   * A line or any other two-port between two ports, which may lie on one wire.
   *
   * @param chain its parts in order from {@code portA} to {@code portB}; the power budget counts
   *     each part's loss or gain by itself
   */
  record Link(int portA, int portB, List<TwoPort> chain) implements Block {
    public Link {
      chain = List.copyOf(chain);
    }

    public Link(int portA, int portB, TwoPort twoPort) {
      this(portA, portB, List.of(twoPort));
    }

    /** The whole chain. */
    public TwoPort twoPort() {
      return TwoPort.cascade(chain);
    }

    @Override
    public boolean hasGain() {
      return twoPort().hasGain();
    }
  }

  /**
   * A line that shifts the frequency. Both ends are matched; the wave that enters one leaves the
   * other at the shifted frequency, times s21 (from A to B) or s12 of {@code conversion}.
   */
  record Mixer(int portA, int portB, TwoPort conversion) implements Block {
    @Override
    public boolean hasGain() {
      return false;
    }
  }
}
