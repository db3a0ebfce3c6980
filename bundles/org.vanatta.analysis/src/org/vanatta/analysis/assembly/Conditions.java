package org.vanatta.analysis.assembly;

import org.vanatta.model.design.Design;
import org.vanatta.model.evaluation.Scope;
import org.vanatta.solver.Model;

/**
 * What a design is assembled under.
 *
 * @param modes modes a wire, or 0 to choose them
 * @param frequencyHz the frequency of the wave; the hardware is that of the design frequency
 */
public record Conditions(
    Design design,
    Scope scope,
    Model model,
    int modes,
    double frequencyHz,
    Perturbation perturbation) {

  /** Wavelengths of the wave in one wavelength of the design. */
  public double ratio() {
    return frequencyHz / scope.frequency();
  }
}
