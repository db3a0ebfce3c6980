package org.vanatta.solver;

/** The field of a wave, as its parts along θ̂ and φ̂. */
public sealed interface Polarization {
  Polarization THETA = new Linear(0);
  Polarization PHI = new Linear(90);

  Complex alongTheta();

  Complex alongPhi();

  /** The polarisation that receives what this one does not. */
  Polarization orthogonal();

  /** ê = θ̂ cos ψ + φ̂ sin ψ, with ψ in degrees (NEC's ETA). */
  record Linear(double psi) implements Polarization {
    @Override
    public Complex alongTheta() {
      return Complex.of(Complex.ofDegrees(psi).re());
    }

    @Override
    public Complex alongPhi() {
      return Complex.of(Complex.ofDegrees(psi).im());
    }

    @Override
    public Polarization orthogonal() {
      return new Linear(psi + 90);
    }
  }

  /** ê = (θ̂ ± jφ̂)/√2. */
  enum Circular implements Polarization {
    RIGHT,
    LEFT;

    @Override
    public Complex alongTheta() {
      return Complex.of(Math.sqrt(0.5));
    }

    @Override
    public Complex alongPhi() {
      return new Complex(0, this == RIGHT ? Math.sqrt(0.5) : -Math.sqrt(0.5));
    }

    @Override
    public Polarization orthogonal() {
      return this == RIGHT ? LEFT : RIGHT;
    }
  }
}
