package org.vanatta.analysis.assembly;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.vanatta.model.design.DipoleArray;
import org.vanatta.model.design.Tuning;
import org.vanatta.model.evaluation.Problem;
import org.vanatta.solver.Model;
import org.vanatta.solver.Port;
import org.vanatta.solver.Source;

/**
 * The warnings about an assembled design: one for each kind and array, however many it concerns.
 */
public final class Cautions {
  private static final double LONGEST_FOR_ONE_MODE = 0.7;
  private static final double THICKEST = 0.02;
  private static final int LISTED = 6;

  private final Assembly assembly;
  private final List<Problem> warnings = new ArrayList<>();

  private Cautions(Assembly assembly) {
    this.assembly = assembly;
  }

  /** Finds them. */
  public static List<Problem> about(Assembly assembly) {
    Cautions cautions = new Cautions(assembly);
    cautions.checkWiring();
    cautions.checkSizes();
    return cautions.warnings;
  }

  private void checkWiring() {
    Map<Port, Integer> ends = new HashMap<>();
    for (WiredLine line : assembly.lines()) {
      ends.merge(line.from(), 1, Integer::sum);
      ends.merge(line.to(), 1, Integer::sum);
    }
    assembly.stubs().forEach(stub -> ends.merge(stub.port(), 1, Integer::sum));
    BitSet used = new BitSet();
    BitSet doubled = new BitSet();
    ends.forEach(
        (port, count) -> {
          used.set(port.wire());
          if (count > 1) {
            doubled.set(port.wire());
          }
        });
    for (Source source : assembly.reflector().network().sources()) {
      used.set(assembly.elementAt(source.port()).index());
    }
    warn(
        element ->
            !used.get(element.index())
                && !element.isParasitic()
                && element.loads().stream().allMatch(Tuning.class::isInstance),
        "unconnected, so the terminals are shorted; add a line or a load, or mark a plain wire as parasitic");
    warn(
        element -> doubled.get(element.index()),
        "two or more lines meet here and act in parallel; remove one if that is not meant");
  }

  private void checkSizes() {
    if (assembly.conditions().model() != Model.FULL_WAVE) {
      warn(
          element -> element.wire().length() > LONGEST_FOR_ONE_MODE,
          "longer than 0.7 λ, where one mode a dipole is unreliable; choose the full-wave model");
    }
    warn(
        element -> element.wire().radius() > THICKEST,
        "the radius is over 0.02 λ, where the thin-wire formulas lose accuracy; use a thinner wire");
  }

  private void warn(Predicate<Element> concerned, String cause) {
    Map<DipoleArray, List<Element>> byArray = new LinkedHashMap<>();
    for (Element element : assembly.elements()) {
      if (concerned.test(element)) {
        byArray.computeIfAbsent(element.array(), array -> new ArrayList<>()).add(element);
      }
    }
    byArray.forEach(
        (array, elements) ->
            warnings.add(
                Problem.warning(
                    elements.size() == 1 ? elements.getFirst().source() : array,
                    null,
                    listed(elements) + ": " + cause)));
  }

  private static String listed(List<Element> elements) {
    if (elements.size() == 1) {
      return elements.getFirst().label();
    }
    List<String> numbers = elements.stream().limit(LISTED).map(each -> "" + each.number()).toList();
    int more = elements.size() - numbers.size();
    return "dipoles " + String.join(", ", numbers) + (more > 0 ? " and " + more + " more" : "");
  }
}
