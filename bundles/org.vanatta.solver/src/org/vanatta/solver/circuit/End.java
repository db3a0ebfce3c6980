package org.vanatta.solver.circuit;

import java.util.ArrayList;
import java.util.List;
import org.vanatta.solver.Block;
import org.vanatta.solver.Complex;
import org.vanatta.solver.Network;
import org.vanatta.solver.SolverException;
import org.vanatta.solver.TwoPort;

/**
 * One port of a block. It sends out b = reflection · a + transfer · (a of its partner).
 *
 * @param port the terminals that it is connected to
 * @param partner the index of the block's other end, or its own if it has none
 */
record End(int port, double z0, Complex reflection, int partner, Complex transfer) {
  End {
    if (!(z0 > 0 && Double.isFinite(z0) && reflection.isFinite() && transfer.isFinite())) {
      throw new SolverException(
          SolverException.Kind.INVALID,
          "A line or a load has a value that is not finite, or a Z0 that is not above zero.");
    }
  }

  /** The ends of all blocks in their order, A before B. */
  static List<End> of(Network network) {
    List<End> ends = new ArrayList<>(2 * network.blocks().size());
    for (Block block : network.blocks()) {
      int first = ends.size();
      switch (block) {
        case Block.Termination load ->
            ends.add(new End(load.port(), load.z0(), load.reflection(), first, Complex.ZERO));
        case Block.Link link -> {
          TwoPort s = link.twoPort();
          ends.add(new End(link.portA(), s.z1(), s.s11(), first + 1, s.s12()));
          ends.add(new End(link.portB(), s.z2(), s.s22(), first, s.s21()));
        }
        case Block.Mixer mixer -> {
          TwoPort s = mixer.conversion();
          ends.add(new End(mixer.portA(), s.z1(), Complex.ZERO, first + 1, Complex.ZERO));
          ends.add(new End(mixer.portB(), s.z2(), Complex.ZERO, first, Complex.ZERO));
        }
      }
    }
    return ends;
  }
}
