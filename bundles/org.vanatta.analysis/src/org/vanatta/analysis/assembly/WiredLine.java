package org.vanatta.analysis.assembly;

import java.util.List;
import java.util.OptionalInt;
import org.eclipse.emf.ecore.EObject;
import org.vanatta.model.design.Part;
import org.vanatta.model.evaluation.Problem;
import org.vanatta.solver.Block;
import org.vanatta.solver.Port;

/**
 * A line as it is laid between two ports. The wire of a port is the index of its element.
 *
 * @param length electrical, in wavelengths of the wave
 * @param source the connection, pair override, common line or array that it comes from
 */
public record WiredLine(
    Port from,
    Port to,
    double length,
    double z0,
    double lossDb,
    boolean crossed,
    List<Part> parts,
    Block block,
    EObject source) {

  /** Whether it has no parts in it and shifts no frequency. */
  public boolean plain() {
    return parts.isEmpty() && block instanceof Block.Link;
  }

  /** The path of {@link #source()}. */
  public String path() {
    return Problem.pathOf(source);
  }

  /** The wire at its other end, if it ends on this one. */
  public OptionalInt mateOf(int wire) {
    return from.wire() == wire
        ? OptionalInt.of(to.wire())
        : to.wire() == wire ? OptionalInt.of(from.wire()) : OptionalInt.empty();
  }
}
