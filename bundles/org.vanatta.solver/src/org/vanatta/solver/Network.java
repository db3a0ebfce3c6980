package org.vanatta.solver;

import java.util.List;

/**
 * Everything behind the terminals. Blocks that meet at a port are in parallel, and a port without a
 * block is shorted.
 *
 * @param series the impedance in series with each port, between the wire and its blocks; empty if
 *     there is none at all
 * @param sources they drive the feed results alone, and are absent while a wave is scattered
 */
public record Network(List<Complex> series, List<Block> blocks, List<Source> sources) {
  /** Every port shorted. */
  public static final Network SHORTED = new Network(List.of(), List.of());

  public Network {
    series = List.copyOf(series);
    blocks = List.copyOf(blocks);
    sources = List.copyOf(sources);
  }

  public Network(List<Complex> series, List<Block> blocks) {
    this(series, blocks, List.of());
  }

  public Complex seriesAt(int port) {
    return port < series.size() ? series.get(port) : Complex.ZERO;
  }

  public boolean hasMixers() {
    return blocks.stream().anyMatch(Block.Mixer.class::isInstance);
  }

  /** Whether any part gives out more power than it takes, so that the reflector may oscillate. */
  public boolean hasGain() {
    boolean gain = false;
    for (Complex impedance : series) {
      gain |= impedance.re() < 0;
    }
    for (Block block : blocks) {
      gain |= block.hasGain();
    }
    return gain;
  }
}
