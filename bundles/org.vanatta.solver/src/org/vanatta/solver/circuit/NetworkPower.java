package org.vanatta.solver.circuit;

import java.util.List;
import org.vanatta.solver.Block;
import org.vanatta.solver.Complex;
import org.vanatta.solver.TwoPort;

/** The power that the parts behind the terminals take and give, counted part by part. */
public final class NetworkPower {
  private double lines;
  private double loads;
  private double added;

  public NetworkPower(NetworkState state) {
    Circuit circuit = state.circuit();
    for (int port = 0; port < state.currents().rows(); port++) {
      loads +=
          lost(circuit.network().seriesAt(port).re() * state.currents().get(port, 0).abs2() / 2);
    }
    int end = 0;
    for (Block block : circuit.network().blocks()) {
      switch (block) {
        case Block.Termination load -> loads += lost(inflow(state, end));
        case Block.Mixer mixer -> lines += lost(inflow(state, end) + inflow(state, end + 1));
        case Block.Link link -> addChain(link.chain(), state, end);
      }
      end += block instanceof Block.Termination ? 1 : 2;
    }
  }

  public double lines() {
    return lines;
  }

  public double loads() {
    return loads;
  }

  /** By amplifiers and negative resistances. */
  public double added() {
    return added;
  }

  /** Each part takes what flows in at its left less what flows out at its right. */
  private void addChain(List<TwoPort> chain, NetworkState state, int end) {
    double flow = inflow(state, end);
    for (int cut = 1; cut < chain.size(); cut++) {
      TwoPort left = TwoPort.cascade(chain.subList(0, cut));
      TwoPort right =
          TwoPort.through(left.z2()).then(TwoPort.cascade(chain.subList(cut, chain.size())));
      Complex fromRight = right.s12().times(state.entering(end + 1));
      Complex fed = left.s21().times(state.entering(end)).plus(left.s22().times(fromRight));
      Complex loop = Complex.ONE.minus(left.s22().times(right.s11()));
      Complex forward = loop.abs2() < 1e-24 ? Complex.ZERO : fed.dividedBy(loop);
      Complex backward = right.s11().times(forward).plus(fromRight);
      double next = (forward.abs2() - backward.abs2()) / (2 * left.z2());
      lines += lost(flow - next, chain.get(cut - 1));
      flow = next;
    }
    lines += lost(flow + inflow(state, end + 1), chain.get(chain.size() - 1));
  }

  /** A passive part cannot add power, whatever rounding says. */
  private double lost(double taken, TwoPort part) {
    return part.hasGain() ? lost(taken) : Math.max(0, taken);
  }

  /** Books power that is given out as added, and returns the rest. */
  private double lost(double taken) {
    added += Math.max(0, -taken);
    return Math.max(0, taken);
  }

  private static double inflow(NetworkState state, int end) {
    double z0 = state.circuit().junctions().ends().get(end).z0();
    return (state.entering(end).abs2() - state.leaving(end).abs2()) / (2 * z0);
  }
}
