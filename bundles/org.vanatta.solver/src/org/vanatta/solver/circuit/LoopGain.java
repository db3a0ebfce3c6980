package org.vanatta.solver.circuit;

import java.util.List;
import java.util.stream.IntStream;
import org.vanatta.solver.Complex;
import org.vanatta.solver.Network;
import org.vanatta.solver.Progress;
import org.vanatta.solver.linalg.ComplexMatrix;
import org.vanatta.solver.linalg.Lu;
import org.vanatta.solver.linalg.Partition;
import org.vanatta.solver.linalg.SparseMatrix;
import org.vanatta.solver.linalg.SpectralRadius;
import org.vanatta.solver.moments.Memory;
import org.vanatta.solver.moments.TerminalImpedance;

/**
 * The spectral radius of S (Z − Z₀)(Z + Z₀)⁻¹. A passive port without a block belongs to the wires
 * and not to the loop, so it is shorted into Z.
 */
public final class LoopGain {
  private final Network network;
  private final Junctions junctions;
  private final Progress progress;

  private LoopGain(Network network, Junctions junctions, Progress progress) {
    this.network = network;
    this.junctions = junctions;
    this.progress = progress;
  }

  public static double of(
      TerminalImpedance impedance, Network network, Junctions junctions, Progress progress) {
    LoopGain loop = new LoopGain(network, junctions, progress);
    SparseMatrix s = junctions.scattering();
    if (impedance instanceof TerminalImpedance.Uncoupled uncoupled) {
      return loop.ofGroups(uncoupled.entries(), s);
    }
    Memory.require(5 * ComplexMatrix.bytes(s.size(), s.size()), "Use fewer dipoles");
    return loop.ofGroup(IntStream.range(0, s.size()).toArray(), impedance.dense().copy(), s);
  }

  /** Without coupling each group of joined ports has a loop of its own. */
  private double ofGroups(SparseMatrix z, SparseMatrix s) {
    Partition groups = new Partition(s.size(), List.of(z, s));
    ComplexMatrix identity = groups.stackedIdentity();
    ComplexMatrix stackedZ = new ComplexMatrix(s.size(), identity.columns());
    ComplexMatrix stackedS = new ComplexMatrix(s.size(), identity.columns());
    z.addProduct(1, identity, stackedZ);
    s.addProduct(1, identity, stackedS);
    double largest = 0;
    for (int port = 0; port < s.size(); port++) {
      int[] ports = groups.fellowsOf(port);
      if (ports[0] == port) {
        int[] places = IntStream.range(0, ports.length).toArray();
        SparseMatrix own = new SparseMatrix(ports.length);
        for (int row : places) {
          for (int column : places) {
            own.add(row, column, stackedS.get(ports[row], column));
          }
        }
        largest = Math.max(largest, ofGroup(ports, stackedZ.select(ports, places), own));
      }
    }
    return largest;
  }

  /** (Z − Z₀)(Z + Z₀)⁻¹ = 1 − 2 Z₀ (Z + Z₀)⁻¹, where a shorted port has Z₀ = 0. */
  private double ofGroup(int[] ports, ComplexMatrix z, SparseMatrix s) {
    int[] live = IntStream.range(0, ports.length).filter(i -> isInLoop(ports[i])).toArray();
    ComplexMatrix reflection = new ComplexMatrix(ports.length, live.length);
    for (int i = 0; i < ports.length; i++) {
      Complex load = network.seriesAt(ports[i]);
      z.add(i, i, load.re() + (isInLoop(ports[i]) ? junctions.z0(ports[i]) : 0), load.im());
    }
    for (int column = 0; column < live.length; column++) {
      reflection.re[live[column]][column] = 1;
    }
    new Lu(z, progress).solve(reflection, progress);
    for (int column = 0; column < live.length; column++) {
      int row = live[column];
      reflection.rowRange(row, row + 1).scale(-2 * junctions.z0(ports[row]));
      reflection.re[row][column] += 1;
    }
    ComplexMatrix loop = new ComplexMatrix(ports.length, live.length);
    s.addProduct(1, reflection, loop);
    return SpectralRadius.of(loop.rowsAt(live), progress);
  }

  private boolean isInLoop(int port) {
    return junctions.endsAt(port) > 0 || network.seriesAt(port).re() < 0;
  }
}
