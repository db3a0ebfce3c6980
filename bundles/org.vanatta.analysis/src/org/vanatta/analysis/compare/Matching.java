package org.vanatta.analysis.compare;

import static org.vanatta.model.design.DesignPackage.Literals.DESIGN__ARRAYS;
import static org.vanatta.model.design.DesignPackage.Literals.DESIGN__SCAN;
import static org.vanatta.model.design.DesignPackage.Literals.DIPOLE_ARRAY__DIPOLE;
import static org.vanatta.model.design.DesignPackage.Literals.DIPOLE_ARRAY__LINE;
import static org.vanatta.model.design.DesignPackage.Literals.DIPOLE_ARRAY__OVERRIDES;
import static org.vanatta.model.design.DesignPackage.Literals.DIPOLE_ARRAY__PAIRS;
import static org.vanatta.model.design.DesignPackage.Literals.DIPOLE_ARRAY__STUB;
import static org.vanatta.model.design.DesignPackage.Literals.FREE_ARRAY__ELEMENTS;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jdt.annotation.Nullable;
import org.vanatta.model.design.Attachment;
import org.vanatta.model.design.Connection;
import org.vanatta.model.design.ElementOverride;
import org.vanatta.model.design.PairOverride;
import org.vanatta.model.design.Variation;
import org.vanatta.model.evaluation.Places;

/** Finds which children of matched objects are the same thing in each design. */
final class Matching {
  /** Where leaving an object out means the same as giving an empty one. */
  private static final Set<EReference> IMPLIED =
      Set.of(
          DESIGN__SCAN,
          DIPOLE_ARRAY__DIPOLE,
          DIPOLE_ARRAY__LINE,
          DIPOLE_ARRAY__STUB,
          DIPOLE_ARRAY__OVERRIDES,
          DIPOLE_ARRAY__PAIRS);

  private final List<Node> parents;
  private final EReference reference;
  private final List<Map<Integer, EObject>> matches = new ArrayList<>();

  private Matching(List<Node> parents, EReference reference) {
    this.parents = parents;
    this.reference = reference;
  }

  /** For each thing that the reference holds in any design, its node in every design. */
  static List<List<Node>> of(List<Node> parents, EReference reference) {
    Matching matching = new Matching(parents, reference);
    for (int design = 0; design < parents.size(); design++) {
      matching.add(design);
    }
    return matching.matches.stream().map(matching::nodes).toList();
  }

  /** What the user knows an object by, or empty text. */
  static String identity(EObject object) {
    String name = Places.nameOf(object);
    return switch (object) {
      case ElementOverride override -> Integer.toString(override.getElement());
      case PairOverride pair -> Integer.toString(pair.getElement());
      case Connection connection -> connection.getFrom() + " to " + connection.getTo();
      case Variation variation -> String.valueOf(variation.getParameter());
      case Attachment attachment when name.isEmpty() -> "on " + attachment.getElement();
      default -> name;
    };
  }

  private void add(int design) {
    List<EObject> left = parents.get(design).children(reference);
    boolean resized = left.size() != matches.size();
    left = pair(design, left, Matching::identity);
    if (resized) {
      // Without this, one wire taken from the middle of a list would change all that follow it.
      left = pair(design, left, Matching::content);
    }
    if (reference == DESIGN__ARRAYS || reference == FREE_ARRAY__ELEMENTS || !reference.isMany()) {
      left = pair(design, left, object -> "any");
    } else {
      left = pair(design, left, object -> unnamed(object, object.eClass().getName()));
      left = pair(design, left, object -> unnamed(object, "any"));
    }
    for (EObject object : left) {
      matches.add(new HashMap<>(Map.of(design, object)));
    }
  }

  /** Puts each object to the first free match with the same key, and returns those left over. */
  private List<EObject> pair(int design, List<EObject> objects, Function<EObject, String> key) {
    if (objects.isEmpty()) {
      return objects;
    }
    Map<String, Deque<Map<Integer, EObject>>> free = new HashMap<>();
    for (Map<Integer, EObject> match : matches) {
      if (!match.containsKey(design)) {
        free.computeIfAbsent(key.apply(first(match)), any -> new ArrayDeque<>()).add(match);
      }
    }
    free.remove("");
    List<EObject> left = new ArrayList<>();
    for (EObject object : objects) {
      if (free.get(key.apply(object)) instanceof Deque<Map<Integer, EObject>> queue
          && !queue.isEmpty()) {
        queue.remove().put(design, object);
      } else {
        left.add(object);
      }
    }
    return left;
  }

  private static String unnamed(EObject object, String key) {
    return identity(object).isEmpty() ? key : "";
  }

  private static String content(EObject object) {
    StringBuilder text = new StringBuilder(object.eClass().getName());
    object.eClass().getEAllAttributes().forEach(each -> text.append('|').append(object.eGet(each)));
    return unnamed(object, text.toString());
  }

  private static EObject first(Map<Integer, EObject> match) {
    return match.values().iterator().next();
  }

  private List<Node> nodes(Map<Integer, EObject> match) {
    List<Node> nodes = new ArrayList<>();
    for (int design = 0; design < parents.size(); design++) {
      Node parent = parents.get(design);
      EObject object = match.containsKey(design) ? match.get(design) : implied(parent, match);
      nodes.add(new Node.Child(parent, reference, object));
    }
    return nodes;
  }

  private @Nullable EObject implied(Node parent, Map<Integer, EObject> match) {
    if (!IMPLIED.contains(reference) || parent.object() == null) {
      return null;
    }
    EObject other = first(match);
    EObject empty = EcoreUtil.create(other.eClass());
    EStructuralFeature element = other.eClass().getEStructuralFeature("element");
    if (element != null) {
      empty.eSet(element, other.eGet(element));
    }
    return empty;
  }
}
