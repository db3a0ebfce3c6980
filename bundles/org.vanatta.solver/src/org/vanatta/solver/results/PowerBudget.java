package org.vanatta.solver.results;

import org.vanatta.solver.circuit.NetworkPower;

/**
 * Where the power goes, in watts. For a wave it holds for 1 V/m at a wavelength of 1 m, and grows
 * with the square of each. It balances in the coupled and full-wave models only.
 *
 * @param taken from the wave, ½ Re(IᴴV), or from the sources
 * @param scattered integrated from the pattern
 * @param wireLoss includes what a given input impedance adds to the wire's own resistance
 * @param lineLoss includes what mixers take to another frequency
 * @param loadLoss in series loads, terminations and stubs
 * @param added by amplifiers and negative resistances
 */
public record PowerBudget(
    double taken,
    double scattered,
    double wireLoss,
    double lineLoss,
    double loadLoss,
    double added) {

  PowerBudget(double taken, Radiation radiation, NetworkPower network) {
    this(
        taken,
        radiation.power(),
        radiation.wireLoss(),
        network.lines(),
        network.loads(),
        network.added());
  }

  /** What comes in less what goes out, as a share of the larger; 0 if nothing flows. */
  public double imbalance() {
    double in = taken + added;
    double out = scattered + wireLoss + lineLoss + loadLoss;
    double scale = Math.max(Math.abs(taken), Math.max(added, Math.abs(out)));
    return scale < 1e-25 ? 0 : (in - out) / scale;
  }
}
