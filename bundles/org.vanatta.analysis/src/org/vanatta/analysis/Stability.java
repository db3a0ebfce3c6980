package org.vanatta.analysis;

import static org.vanatta.model.design.DesignPackage.Literals.AMPLIFIER__BAND_HIGH;
import static org.vanatta.model.design.DesignPackage.Literals.AMPLIFIER__BAND_LOW;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import org.eclipse.emf.ecore.EObject;
import org.vanatta.analysis.assembly.Assembly;
import org.vanatta.analysis.assembly.Element;
import org.vanatta.analysis.assembly.WiredLine;
import org.vanatta.model.design.Amplifier;
import org.vanatta.model.evaluation.InvalidDesignException;
import org.vanatta.model.expression.Numbers;
import org.vanatta.solver.Progress;
import org.vanatta.solver.Vec3;

/**
 * The loop gain over the bands of the amplifiers, or without any over ±10 % of the design
 * frequency. Under 1 throughout, the reflector cannot oscillate.
 *
 * @param gains by frequency in hertz, each the largest over the states of a modulation
 */
public record Stability(NavigableMap<Double, Double> gains) {
  private static final int FEWEST_STEPS = 20;
  private static final int MOST_STEPS = 200;
  private static final int HALVINGS = 4;

  private record Band(double low, double high) {}

  /** Whether anything in the design adds power, in any state of its modulation. */
  public static boolean isActive(Snapshot snapshot) {
    if (!amplifierBands(snapshot).isEmpty()) {
      return true;
    }
    for (Snapshot state : states(snapshot)) {
      if (state.assemble().reflector().network().hasGain()) {
        return true;
      }
    }
    return false;
  }

  static Stability of(Snapshot snapshot, Progress progress) {
    Set<Band> bands = amplifierBands(snapshot);
    double design = snapshot.scope().frequency();
    if (bands.isEmpty()) {
      bands.add(new Band(0.9 * design, 1.1 * design));
    }
    List<Snapshot> states = states(snapshot);
    NavigableMap<Double, Double> gains = new TreeMap<>();
    for (Band band : bands) {
      int steps = steps(snapshot.assemble(), band);
      for (int step = 0; step <= steps; step++) {
        progress.report("Checking the loop gain", (double) step / steps);
        sample(states, band.low + (band.high - band.low) * step / steps, progress, gains);
      }
    }
    if (gains.isEmpty()) {
      sample(states, snapshot.assemble().frequencyHz(), progress, gains);
    }
    for (int round = 0; round < HALVINGS && gains.size() > 1; round++) {
      double top = new Stability(gains).peakHz();
      double below = gains.headMap(top).isEmpty() ? top : gains.lowerKey(top);
      double above = gains.tailMap(top, false).isEmpty() ? top : gains.higherKey(top);
      sample(states, (below + top) / 2, progress, gains);
      sample(states, (top + above) / 2, progress, gains);
    }
    return new Stability(Collections.unmodifiableNavigableMap(gains));
  }

  /** The largest loop gain. */
  public double peak() {
    return gains.values().stream().mapToDouble(Double::doubleValue).max().orElse(0);
  }

  /** The frequency at which it is largest. */
  public double peakHz() {
    return gains.entrySet().stream().max(Map.Entry.comparingByValue()).orElseThrow().getKey();
  }

  /** What to tell a user whose loop gain reaches 1. */
  public String warning() {
    return "the reflector may oscillate: the loop gain is "
        + Numbers.significant(peak(), 3)
        + " at "
        + Numbers.hertz(Double.parseDouble(Numbers.significant(peakHz(), 4)))
        + "; lower the gain, narrow its band or improve the match";
  }

  private static List<Snapshot> states(Snapshot snapshot) {
    List<Snapshot> states = new ArrayList<>(List.of(snapshot));
    states.addAll(ModulatedReturn.states(snapshot));
    return states;
  }

  private static Set<Band> amplifierBands(Snapshot snapshot) {
    Set<Band> bands = new LinkedHashSet<>();
    for (WiredLine line : snapshot.assemble().lines()) {
      for (EObject part : line.parts()) {
        if (part instanceof Amplifier amplifier) {
          bands.add(
              new Band(
                  snapshot.scope().value(AMPLIFIER__BAND_LOW, amplifier),
                  snapshot.scope().value(AMPLIFIER__BAND_HIGH, amplifier)));
        }
      }
    }
    return bands;
  }

  /** Eight steps for each turn of phase that the longest loop gains across the band. */
  private static int steps(Assembly assembly, Band band) {
    Vec3 first = assembly.elements().getFirst().wire().centre();
    double reach = 0;
    for (Element element : assembly.elements()) {
      reach = Math.max(reach, element.wire().centre().minus(first).norm());
    }
    double line = assembly.lines().stream().mapToDouble(WiredLine::length).max().orElse(0);
    double turns = 2 * (reach + line) * (band.high - band.low) / assembly.frequencyHz();
    return 2 * (int) Math.ceil(Math.clamp(8 * turns, FEWEST_STEPS, MOST_STEPS) / 2);
  }

  /** A frequency at which the design has no solution, such as one outside its data, is a gap. */
  private static void sample(
      List<Snapshot> states, double hertz, Progress progress, Map<Double, Double> gains) {
    if (gains.containsKey(hertz)) {
      return;
    }
    for (Snapshot state : states) {
      progress.checkCancelled();
      try {
        Result result = state.atFrequency(hertz).solve(progress);
        gains.merge(hertz, result.guarded(() -> result.solution().loopGain()), Math::max);
      } catch (InvalidDesignException e) {
        if (hertz == state.assemble().frequencyHz()) {
          throw e;
        }
      }
    }
  }
}
