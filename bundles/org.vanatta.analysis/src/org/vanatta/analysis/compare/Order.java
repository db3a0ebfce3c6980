package org.vanatta.analysis.compare;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import org.eclipse.emf.common.util.ECollections;
import org.eclipse.emf.common.util.EList;
import org.eclipse.emf.ecore.EObject;

/** The order of the objects that one list has in every design with such a list. */
record Order(List<List<Node>> shared) implements Transfer {
  static Order of(List<List<Node>> matches) {
    return new Order(
        matches.stream().filter(match -> match.stream().noneMatch(Order::lacks)).toList());
  }

  static boolean lacks(Node node) {
    return node.object() == null && Transfer.OfObject.hasRoom(node);
  }

  /** The order in one design. */
  Reading read(int design) {
    Map<EObject, Integer> ranks = ranks(design);
    List<EObject> sequence = sequence(design);
    String text =
        sequence.stream()
            .map(object -> Wording.noun(object, object.eClass(), ranks.getOrDefault(object, 0) + 1))
            .collect(Collectors.joining(", "));
    return sequence.isEmpty()
        ? Reading.NONE
        : Reading.of(Value.of(text), sequence.stream().map(ranks::get).toList());
  }

  /** For each of a design's shared objects, the index of its match. */
  private Map<EObject, Integer> ranks(int design) {
    Map<EObject, Integer> ranks = new IdentityHashMap<>();
    for (int rank = 0; rank < shared.size(); rank++) {
      if (shared.get(rank).get(design).object() instanceof EObject object) {
        ranks.put(object, rank);
      }
    }
    return ranks;
  }

  private List<EObject> sequence(int design) {
    if (shared.isEmpty() || !(shared.getFirst().get(design) instanceof Node.Child any)) {
      return List.of();
    }
    Map<EObject, Integer> ranks = ranks(design);
    return any.parent().children(any.reference()).stream().filter(ranks::containsKey).toList();
  }

  @Override
  public boolean isPossible(int from, int to) {
    return !sequence(from).isEmpty() && !sequence(to).isEmpty();
  }

  @Override
  public void copy(int from, int to) {
    Map<EObject, Integer> sourceRanks = ranks(from);
    Map<EObject, Integer> targetRanks = ranks(to);
    var wanted = sequence(from).iterator();
    Node.Child any = (Node.Child) shared.getFirst().get(to);
    EList<EObject> list = any.siblings(Objects.requireNonNull(any.parent().object()));
    List<EObject> ordered = new ArrayList<>();
    for (EObject object : list) {
      if (targetRanks.containsKey(object)) {
        List<Node> match = shared.get(sourceRanks.getOrDefault(wanted.next(), 0));
        ordered.add(Objects.requireNonNull(match.get(to).object()));
      } else {
        ordered.add(object);
      }
    }
    ECollections.setEList(list, ordered);
  }
}
