package org.vanatta.figures;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.vanatta.charts.Pick;
import org.vanatta.charts.XyChart;

/**
 * A chart in which points stand for dipoles.
 *
 * @param wires by the index of a layer, the wire of each of its points
 */
public record DipoleChart(XyChart chart, Map<Integer, List<Integer>> wires) {
  /** The wire that the user picked, if it was one. */
  public Optional<Integer> wireAt(Pick pick) {
    List<Integer> inLayer = wires.getOrDefault(pick.layer(), List.of());
    return pick.index() >= 0 && pick.index() < inLayer.size()
        ? Optional.of(inLayer.get(pick.index()))
        : Optional.empty();
  }
}
