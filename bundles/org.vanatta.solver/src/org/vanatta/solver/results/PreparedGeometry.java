package org.vanatta.solver.results;

import java.util.Arrays;
import org.vanatta.solver.Geometry;
import org.vanatta.solver.Network;
import org.vanatta.solver.Progress;
import org.vanatta.solver.moments.Structure;

/** Wires that are reduced to their terminals, ready for any number of networks. */
public final class PreparedGeometry {
  private final Structure structure;

  PreparedGeometry(Structure structure) {
    this.structure = structure;
  }

  public Solution connect(Network network, Progress progress) {
    return new Solution(this, new Connection(structure, network), progress);
  }

  public Geometry geometry() {
    return structure.unknowns().geometry();
  }

  /** The number of modes on all wires. */
  public int modes() {
    return Arrays.stream(modesPerWire()).sum();
  }

  public int[] modesPerWire() {
    return structure.unknowns().layout().modes();
  }

  /** The size of the system that was solved: less than {@link #modes} if modes are combined. */
  public int unknowns() {
    return structure.unknowns().count();
  }

  /** Whether the wires carry a few combined modes each; {@link Geometry#exact} turns that off. */
  public boolean isApproximate() {
    return unknowns() < modes();
  }

  /** The estimated error of combining modes, as a share of the peak amplitude; 0 if none are. */
  public double approximationError() {
    return structure.approximationError();
  }

  /** The impedance matrix at the ports, without lines and series loads. */
  public PortMatrix impedance() {
    return new PortMatrix(structure.impedance().dense(), geometry().ports().size(), Progress.NONE);
  }
}
