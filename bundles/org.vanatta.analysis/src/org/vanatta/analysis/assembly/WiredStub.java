package org.vanatta.analysis.assembly;

import org.eclipse.emf.ecore.EObject;
import org.vanatta.model.evaluation.Problem;
import org.vanatta.solver.Block;
import org.vanatta.solver.Port;

/**
 * The stub on an element that is its own mate.
 *
 * @param length electrical, in wavelengths of the wave
 * @param source the centre stub, or else the array, that it comes from
 */
public record WiredStub(
    Port port, double length, double z0, double lossDb, boolean open, Block block, EObject source) {

  /** The path of {@link #source()}. */
  public String path() {
    return Problem.pathOf(source);
  }
}
