package org.vanatta.analysis.study;

import java.util.List;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.vanatta.analysis.Snapshot;
import org.vanatta.model.design.Design;
import org.vanatta.model.design.DesignFactory;
import org.vanatta.model.design.Study;
import org.vanatta.model.design.Variation;
import org.vanatta.model.evaluation.Places;
import org.vanatta.model.expression.Spelling;

/** Finds the studies that are saved in a design. */
public final class Studies {
  private Studies() {}

  /** The name of a study, or empty text. */
  public static String nameOf(Study study) {
    return Places.nameOf(study);
  }

  /** The studies of a kind and of its subkinds, in their order. */
  public static <T extends Study> List<T> in(Design design, Class<T> kind) {
    return design.getStudies().stream().filter(kind::isInstance).map(kind::cast).toList();
  }

  /**
   * A copy of the study of exactly this kind that has a name.
   *
   * @param noun what users call the kind
   * @throws StudyException if there is none
   */
  public static Study named(Snapshot snapshot, EClass kind, String noun, String name) {
    List<Study> saved =
        snapshot.design().getStudies().stream().filter(study -> study.eClass() == kind).toList();
    for (Study study : saved) {
      if (nameOf(study).equals(name)) {
        return EcoreUtil.copy(study);
      }
    }
    throw new StudyException(
        "the design has no "
            + noun
            + " named "
            + Spelling.quoted(name)
            + (saved.isEmpty()
                ? ", nor any other"
                : Spelling.hint(name, saved.stream().map(Studies::nameOf).toList())));
  }

  /** A new entry for the variations of a study. */
  public static Variation variation(String parameter, String range) {
    Variation variation = DesignFactory.eINSTANCE.createVariation();
    variation.setParameter(parameter);
    variation.setRange(range.isBlank() ? null : range);
    return variation;
  }
}
