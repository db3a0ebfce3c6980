package org.vanatta.ui.session;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jdt.annotation.Nullable;
import org.vanatta.analysis.assembly.Assembly;
import org.vanatta.analysis.assembly.Element;
import org.vanatta.analysis.assembly.WiredLine;
import org.vanatta.model.design.Connection;
import org.vanatta.model.design.Design;
import org.vanatta.model.design.DipoleArray;
import org.vanatta.model.design.ElementOverride;
import org.vanatta.model.design.PairOverride;
import org.vanatta.model.evaluation.Problem;

/**
 * What is selected in a design.
 *
 * @param object the one whose properties are shown
 * @param feature one of those properties that is pointed out
 * @param dipoles the highlighted wires, by their index from 0
 */
public record Selection(
    EObject object, @Nullable EStructuralFeature feature, Set<Integer> dipoles) {

  static Selection of(
      EObject object, @Nullable EStructuralFeature feature, Optional<Assembly> layout) {
    return new Selection(object, feature, layout.map(it -> wiresOf(object, it)).orElse(Set.of()));
  }

  static Selection ofDipoles(Design design, Set<Integer> wires, Optional<Assembly> layout) {
    List<Element> elements = layout.map(Assembly::elements).orElse(List.of());
    Set<Integer> present = among(wires, elements.size());
    String path = present.isEmpty() ? "" : elements.get(present.iterator().next()).path();
    return new Selection(Problem.resolve(design, path), null, present);
  }

  /** What is left of it after an edit. */
  Selection within(Design design, Optional<Assembly> layout) {
    if (!EcoreUtil.isAncestor(design, object)) {
      return new Selection(design, null, Set.of());
    }
    if (object instanceof ElementOverride override && override.isRemoved()) {
      return new Selection(object, feature, Set.of());
    }
    int count = layout.map(it -> it.elements().size()).orElse(0);
    return new Selection(object, feature, among(dipoles, count));
  }

  private static Set<Integer> among(Set<Integer> wires, int count) {
    Set<Integer> present = new TreeSet<>(wires);
    present.removeIf(wire -> wire < 0 || wire >= count);
    return Collections.unmodifiableSet(present);
  }

  private static Set<Integer> wiresOf(EObject object, Assembly layout) {
    EObject copy = Problem.resolve(layout.design(), Problem.pathOf(object));
    Set<Integer> wires = new TreeSet<>();
    boolean oneOfSeveral = copy instanceof DipoleArray && layout.design().getArrays().size() > 1;
    for (Element element : layout.elements()) {
      if (oneOfSeveral && element.array() == copy
          || holds(element.override(), copy)
          || holds(element.free(), copy)) {
        wires.add(element.index());
      }
    }
    for (WiredLine line : layout.lines()) {
      boolean single = line.source() instanceof PairOverride || line.source() instanceof Connection;
      if (single && holds(line.source(), copy)) {
        wires.addAll(List.of(line.from().wire(), line.to().wire()));
      }
    }
    return Collections.unmodifiableSet(wires);
  }

  private static boolean holds(@Nullable EObject outer, EObject inner) {
    return outer != null && EcoreUtil.isAncestor(outer, inner);
  }
}
