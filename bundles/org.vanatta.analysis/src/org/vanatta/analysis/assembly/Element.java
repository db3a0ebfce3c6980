package org.vanatta.analysis.assembly;

import java.util.List;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jdt.annotation.Nullable;
import org.vanatta.model.design.DipoleArray;
import org.vanatta.model.design.ElementOverride;
import org.vanatta.model.design.FreeElement;
import org.vanatta.model.design.Load;
import org.vanatta.model.evaluation.Places;
import org.vanatta.model.evaluation.Problem;
import org.vanatta.solver.Wire;

/**
 * One wire of a design. Its model objects belong to a snapshot: read them, and edit those at the
 * same paths in the design itself.
 *
 * @param index its place among the solver's wires, from 0
 * @param number what users call it, from 1 through all arrays; a removed element leaves a gap
 * @param terminal where its own terminals are, as a fraction of its length
 */
public record Element(
    int index,
    int number,
    int numberInArray,
    Wire wire,
    double terminal,
    DipoleArray array,
    @Nullable FreeElement free,
    @Nullable ElementOverride override) {

  /** Whether it is a plain wire, which the wiring and loads of its array pass by. */
  public boolean isParasitic() {
    return free instanceof FreeElement element && element.isParasitic();
  }

  /** The object that says most about it: its override, its entry in a free list, or its array. */
  public EObject source() {
    return override instanceof EObject own ? own : free instanceof EObject entry ? entry : array;
  }

  /** The path of {@link #source()}. */
  public String path() {
    return Problem.pathOf(source());
  }

  /** The path of its array. */
  public String arrayPath() {
    return Problem.pathOf(array);
  }

  /** "dipole 3", with its name if it has one. */
  public String label() {
    String name = free instanceof EObject entry ? Places.nameOf(entry) : "";
    return (isParasitic() ? "wire " : "dipole ")
        + number
        + (name.isEmpty() ? "" : " (" + name + ")");
  }

  /** The loads in series at its own terminals. */
  public List<Load> loads() {
    if (override instanceof ElementOverride own && !own.getLoads().isEmpty()) {
      return own.getLoads();
    }
    if (free instanceof FreeElement entry && (entry.isParasitic() || !entry.getLoads().isEmpty())) {
      return entry.getLoads();
    }
    return array.getLoads();
  }
}
