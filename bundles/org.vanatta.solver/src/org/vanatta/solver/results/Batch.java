package org.vanatta.solver.results;

import java.util.List;
import org.vanatta.solver.Progress;
import org.vanatta.solver.Wave;
import org.vanatta.solver.linalg.ComplexMatrix;
import org.vanatta.solver.moments.Illumination;
import org.vanatta.solver.moments.Memo;
import org.vanatta.solver.moments.Structure;

/** The currents under some waves, one column a wave. */
record Batch(
    Structure structure,
    List<Wave> waves,
    Illumination illumination,
    ComplexMatrix terminal,
    Memo<ComplexMatrix> all) {
  /** All unknowns. They cost more than the terminal currents, and the return does without them. */
  ComplexMatrix currents(Progress progress) {
    return all.get(
        progress, () -> structure.complete(terminal, illumination.innerCurrents(), progress));
  }
}
