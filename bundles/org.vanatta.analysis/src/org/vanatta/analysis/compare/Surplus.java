package org.vanatta.analysis.compare;

import static org.vanatta.model.design.DesignPackage.Literals.DESIGN__CONNECTIONS;
import static org.vanatta.model.design.DesignPackage.Literals.DESIGN__PLACED_LOADS;
import static org.vanatta.model.design.DesignPackage.Literals.DESIGN__SOURCES;
import static org.vanatta.model.design.DesignPackage.Literals.FREE_ARRAY__ELEMENTS;
import static org.vanatta.model.design.DesignPackage.Literals.SCAN__DIRECTIONS;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.vanatta.model.evaluation.Places;

/**
 * Many objects of one list that some designs have and the others lack, as one difference. A deck
 * spells out every line and load that an array implies, and a row for each would bury all else.
 */
record Surplus(EReference reference, List<List<Node>> matches) implements Transfer {
  /** The matches that stand alone, and those that do not. */
  record Sorted(List<List<Node>> single, List<Surplus> surpluses) {}

  private static final Set<EReference> LONG_LISTS =
      Set.of(
          DESIGN__CONNECTIONS,
          DESIGN__PLACED_LOADS,
          DESIGN__SOURCES,
          FREE_ARRAY__ELEMENTS,
          SCAN__DIRECTIONS);
  private static final int FEWEST = 4;

  static Sorted sort(EReference reference, List<List<Node>> matches) {
    if (!LONG_LISTS.contains(reference)) {
      return new Sorted(matches, List.of());
    }
    Map<List<Boolean>, List<List<Node>>> byOwners = new LinkedHashMap<>();
    for (List<Node> match : matches) {
      if (isLackingOrEqual(match)) {
        byOwners.computeIfAbsent(owners(match), any -> new ArrayList<>()).add(match);
      }
    }
    byOwners.values().removeIf(group -> group.size() < FEWEST);
    return new Sorted(
        matches.stream()
            .filter(match -> !byOwners.containsKey(owners(match)) || !isLackingOrEqual(match))
            .toList(),
        byOwners.values().stream().map(group -> new Surplus(reference, group)).toList());
  }

  private static List<Boolean> owners(List<Node> match) {
    return match.stream().map(node -> node.object() != null).toList();
  }

  private static boolean isLackingOrEqual(List<Node> match) {
    List<Node> given = match.stream().filter(node -> node.object() != null).toList();
    return match.stream().anyMatch(Order::lacks)
        && given.stream()
            .allMatch(node -> EcoreUtil.equals(node.object(), given.getFirst().object()));
  }

  /** "32 connections". */
  String label() {
    return matches.size() + " " + Places.words(reference);
  }

  /** The first and the last in one design, given the place of each object in its list. */
  Reading read(int design, Map<EObject, Integer> numbers) {
    List<String> ends = new ArrayList<>();
    Stream.of(matches.getFirst(), matches.getLast())
        .forEach(
            match -> {
              if (match.get(design).object() instanceof EObject object) {
                ends.add(Wording.noun(object, object.eClass(), numbers.getOrDefault(object, 0)));
              }
            });
    return ends.isEmpty()
        ? Reading.NONE
        : Reading.of(Value.of(String.join(" … ", ends)), reference);
  }

  @Override
  public boolean isPossible(int from, int to) {
    return new OfObject(matches.getFirst()).isPossible(from, to);
  }

  @Override
  public void copy(int from, int to) {
    matches.forEach(match -> new OfObject(match).copy(from, to));
  }
}
