package org.vanatta.solver;

/** How much of the physics is computed. */
public enum Model {
  /** The ideal: only the wave that went through a line radiates. */
  PATENT,
  /** One mode a dipole and no mutual impedances. */
  UNCOUPLED,
  /** One mode a dipole and all mutual impedances, as in the papers. */
  COUPLED,
  /** Several overlapping modes a dipole. */
  FULL_WAVE;

  /** Whether one wire induces voltages in another. */
  public boolean hasCoupling() {
    return this == COUPLED || this == FULL_WAVE;
  }
}
