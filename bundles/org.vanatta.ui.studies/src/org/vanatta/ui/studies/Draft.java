package org.vanatta.ui.studies;

import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jdt.annotation.NonNull;
import org.vanatta.analysis.study.Studies;
import org.vanatta.model.design.Study;
import org.vanatta.ui.session.DesignSession;

/** The study that a view is editing: a copy, which reaches the design only when it is saved. */
final class Draft<S extends @NonNull Study> {
  private S study;
  private Optional<S> origin = Optional.empty();
  private S asLoaded;

  /** A study that the design does not hold. */
  Draft(S unsaved) {
    study = unsaved;
    asLoaded = EcoreUtil.copy(unsaved);
  }

  static <S extends @NonNull Study> Draft<S> ofSaved(S saved) {
    Draft<S> draft = new Draft<>(EcoreUtil.copy(saved));
    draft.origin = Optional.of(saved);
    return draft;
  }

  S study() {
    return study;
  }

  void replace(S other) {
    study = other;
  }

  /** The study in the design that this one comes from, while it is there. */
  Optional<S> origin() {
    return origin.filter(saved -> saved.eContainer() != null);
  }

  boolean isEdited() {
    return !EcoreUtil.equals(study, asLoaded);
  }

  /** Takes over what an undo or another view did to the saved study; true if there was anything. */
  boolean followOrigin() {
    Optional<S> changed = origin().filter(saved -> !EcoreUtil.equals(saved, asLoaded));
    changed.ifPresent(
        saved -> {
          study = EcoreUtil.copy(saved);
          asLoaded = EcoreUtil.copy(saved);
        });
    return changed.isPresent();
  }

  /** Puts the study into the design as one undo step, in the place of any other of its name. */
  void save(DesignSession session, Class<S> kind, String name) {
    if (!name.equals(study.getName())) {
      study.setName(name);
      study.setNotes(null);
    }
    S saved = EcoreUtil.copy(study);
    asLoaded = EcoreUtil.copy(study);
    Optional<S> namesake =
        Studies.in(session.design(), kind).stream()
            .filter(each -> name.equals(each.getName()))
            .findFirst();
    // Changing a namesake in place lets the view follow an undo of this step.
    Optional<S> kept = namesake.filter(each -> each.eClass() == saved.eClass());
    origin = kept.or(() -> Optional.of(saved));
    session.edit(
        "Save Study",
        () -> {
          if (kept.isPresent()) {
            overwrite(kept.get(), saved);
          } else if (namesake.isPresent()) {
            EcoreUtil.replace(namesake.get(), saved);
          } else {
            session.design().getStudies().add(saved);
          }
        });
  }

  /** Gives one study whatever it has in common with another, which is used up. */
  static void overwrite(Study target, Study source) {
    for (EStructuralFeature feature : source.eClass().getEAllStructuralFeatures()) {
      if (target.eClass().getEAllStructuralFeatures().contains(feature)) {
        Object value = source.eGet(feature);
        target.eSet(feature, value instanceof List<?> list ? List.copyOf(list) : value);
      }
    }
  }
}
