package org.vanatta.analysis.compare;

import java.util.List;
import org.eclipse.emf.common.util.EList;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.jdt.annotation.Nullable;
import org.vanatta.model.design.Design;

/**
 * An object of one design, or the place where that design lacks what another one has.
 *
 * <p>A design without a scan means the default scan, and a dipole without an override is not moved.
 * Such an object is <em>implied</em>: it is here, but no part of the design until it is edited.
 */
sealed interface Node {
  /** The design that it belongs to. */
  Design design();

  /** The object, given or implied; null where the design has none. */
  @Nullable
  EObject object();

  /** The design itself. */
  record Root(Design design) implements Node {
    @Override
    public EObject object() {
      return design;
    }
  }

  /** What a reference of the parent holds. */
  record Child(Node parent, EReference reference, @Nullable EObject object) implements Node {
    @Override
    public Design design() {
      return parent.design();
    }

    /** Whether the object stands in for one that the design leaves out. */
    boolean isImplied() {
      EObject object = object();
      return object != null && object.eContainer() == null;
    }

    /** The list that it is in, or would be in. */
    @SuppressWarnings("unchecked")
    EList<EObject> siblings(EObject owner) {
      return (EList<EObject>) owner.eGet(reference);
    }
  }

  /** The objects that a reference holds here: none where there is no such object or reference. */
  default List<EObject> children(EReference reference) {
    EObject object = object();
    if (object == null || !reference.getEContainingClass().isInstance(object)) {
      return List.of();
    }
    return switch (object.eGet(reference)) {
      case List<?> many -> many.stream().map(EObject.class::cast).toList();
      case EObject one -> List.of(one);
      case null, default -> List.of();
    };
  }
}
