package org.vanatta.analysis.study;

import java.util.Collection;
import java.util.List;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.vanatta.analysis.Snapshot;
import org.vanatta.model.design.Design;
import org.vanatta.model.design.Variation;

/** What the result of a study depends on: a design without the values that the study varies. */
public final class Basis {
  private Basis() {}

  /** Whether a study that sets these parameters itself finds the same in both designs. */
  public static boolean isSame(Snapshot one, Snapshot other, Collection<String> varied) {
    return one == other || EcoreUtil.equals(of(one, varied), of(other, varied));
  }

  private static Design of(Snapshot snapshot, Collection<String> varied) {
    Design design = snapshot.toDesign();
    design.setName(null);
    design.setNotes(null);
    design.getStudies().clear();
    design.getParameters().stream()
        .filter(parameter -> varied.contains(parameter.getName()))
        .forEach(parameter -> parameter.setValue(null));
    return design;
  }

  /** The names that some variations set; none if a range refers to the design's values. */
  public static List<String> setBy(List<Variation> variations) {
    boolean fixed =
        variations.stream()
            .map(Variable::rangeOf)
            .flatMap(range -> RangeText.parts(range).stream())
            .allMatch(part -> part.text().isEmpty() || part.literal().isPresent());
    return fixed ? variations.stream().map(Variable::nameOf).toList() : List.of();
  }
}
