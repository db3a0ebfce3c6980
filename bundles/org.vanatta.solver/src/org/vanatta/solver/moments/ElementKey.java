package org.vanatta.solver.moments;

import java.util.List;
import org.eclipse.jdt.annotation.Nullable;
import org.vanatta.solver.Complex;
import org.vanatta.solver.DistributedLoad;
import org.vanatta.solver.Wire;

/** All about a wire but its place and direction. Wires with equal keys share one element. */
record ElementKey(
    double length,
    double radius,
    List<DistributedLoad> loads,
    @Nullable Complex inputImpedance,
    List<Double> ports,
    int modes) {

  ElementKey(Wire wire, List<Double> ports, int modes) {
    this(wire.length(), wire.radius(), wire.loads(), wire.inputImpedance(), ports, modes);
  }

  Mesh mesh() {
    return Mesh.of(length, ports, modes);
  }
}
