package org.vanatta.analysis.compare;

import java.util.List;
import java.util.Objects;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jdt.annotation.Nullable;
import org.vanatta.model.design.ElementOverride;
import org.vanatta.model.design.PairOverride;

/** How what one design has at a place gets into another. */
sealed interface Transfer permits Transfer.OfField, Transfer.OfObject, Order, Surplus {
  /** Whether the other design has room for it. */
  boolean isPossible(int from, int to);

  /** Changes the second design. */
  void copy(int from, int to);

  /** Some attributes of matched objects. */
  record OfField(List<Node> nodes, Field field) implements Transfer {
    @Override
    public boolean isPossible(int from, int to) {
      return has(nodes.get(from).object()) && has(nodes.get(to).object());
    }

    private boolean has(@Nullable EObject object) {
      return object != null
          && object.eClass().getEStructuralFeature(field.names().getFirst()) != null;
    }

    @Override
    public void copy(int from, int to) {
      EObject source = Objects.requireNonNull(nodes.get(from).object());
      EObject target = realised(nodes.get(to));
      for (String name : field.names()) {
        EStructuralFeature given = source.eClass().getEStructuralFeature(name);
        EStructuralFeature taken = target.eClass().getEStructuralFeature(name);
        if (source.eIsSet(given)) {
          target.eSet(taken, source.eGet(given));
          new Dependencies(nodes.get(from).design(), nodes.get(to).design()).bring(source, given);
        } else {
          target.eUnset(taken);
        }
      }
      if (isEmptyOverride(target)) {
        EcoreUtil.remove(target);
      }
    }

    private static boolean isEmptyOverride(EObject object) {
      return (object instanceof ElementOverride || object instanceof PairOverride)
          && object.eClass().getEAllStructuralFeatures().stream()
              .noneMatch(each -> object.eIsSet(each) && !each.getName().equals("element"));
    }
  }

  /** A whole object, or its absence. */
  record OfObject(List<Node> nodes) implements Transfer {
    @Override
    public boolean isPossible(int from, int to) {
      return hasRoom(nodes.get(from)) && hasRoom(nodes.get(to));
    }

    static boolean hasRoom(Node node) {
      return node instanceof Node.Child child
          && child.reference().getEContainingClass().isInstance(child.parent().object());
    }

    @Override
    public void copy(int from, int to) {
      Node.Child source = (Node.Child) nodes.get(from);
      Node.Child target = (Node.Child) nodes.get(to);
      EObject given = source.object();
      EObject old = target.object();
      if (given == null) {
        EcoreUtil.remove(old);
        return;
      }
      EObject copy = EcoreUtil.copy(given);
      if (old != null) {
        EcoreUtil.replace(old, copy);
      } else {
        insert(target, copy, source.parent().children(source.reference()).indexOf(given));
      }
      new Dependencies(source.design(), target.design()).bring(given);
    }
  }

  /** The object of a node, which becomes a part of its design if it was only implied. */
  private static EObject realised(Node node) {
    EObject object = Objects.requireNonNull(node.object());
    if (node instanceof Node.Child child && child.isImplied()) {
      insert(child, object, Integer.MAX_VALUE);
    }
    return object;
  }

  private static void insert(Node.Child place, EObject object, int index) {
    EObject owner = realised(place.parent());
    if (place.reference().isMany()) {
      List<EObject> siblings = place.siblings(owner);
      siblings.add(Math.min(index, siblings.size()), object);
    } else {
      owner.eSet(place.reference(), object);
    }
  }
}
