package org.vanatta.ui.outline;

import static org.vanatta.model.design.DesignPackage.Literals.DESIGN__ARRAYS;
import static org.vanatta.model.design.DesignPackage.Literals.DESIGN__SCAN;
import static org.vanatta.model.design.DesignPackage.Literals.DIPOLE_ARRAY__OVERRIDES;
import static org.vanatta.model.design.DesignPackage.Literals.DIPOLE_ARRAY__PAIRS;
import static org.vanatta.model.design.DesignPackage.Literals.FREE_ARRAY__ELEMENTS;
import static org.vanatta.model.design.DesignPackage.Literals.SCAN__DIRECTIONS;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.viewers.ITreeContentProvider;
import org.vanatta.model.design.Design;
import org.vanatta.model.design.DesignPackage;
import org.vanatta.model.edit.Labels;

/** The objects of a design as a tree, with long lists folded into groups. */
@NonNullByDefault({})
final class OutlineTree implements ITreeContentProvider {
  /** The most children of one node, which keeps the tree quick with thousands of wires. */
  private static final int CHUNK = 100;

  /** What a user looks for first, in this order. The rest follows as the model lists it. */
  private static final List<EReference> FIRST = List.of(DESIGN__ARRAYS, DESIGN__SCAN);

  private static final List<EReference> GROUPED_IN_ARRAYS =
      List.of(DIPOLE_ARRAY__OVERRIDES, DIPOLE_ARRAY__PAIRS, FREE_ARRAY__ELEMENTS, SCAN__DIRECTIONS);

  /** The objects in one feature of a parent: all of them, or the chunk with a number from 0. */
  record Group(EObject parent, EReference feature, int chunk) {
    static final int ALL = -1;

    List<?> members() {
      List<?> all = (List<?>) parent.eGet(feature);
      return chunk == ALL
          ? all
          : all.subList(
              Math.min(chunk * CHUNK, all.size()), Math.min((chunk + 1) * CHUNK, all.size()));
    }

    String title() {
      return chunk == ALL
          ? Labels.of(feature)
          : chunk * CHUNK + 1 + " to " + (chunk * CHUNK + members().size());
    }
  }

  private final Design design;

  OutlineTree(Design design) {
    this.design = design;
  }

  /** The design stands beside its content and not above it, which saves a level of indentation. */
  @Override
  public Object[] getElements(Object input) {
    return Stream.concat(Stream.of(design), content(design).stream()).toArray();
  }

  @Override
  public Object[] getChildren(Object node) {
    return switch (node) {
      case Design root -> new Object[0];
      case Group group when group.members().size() > CHUNK ->
          IntStream.range(0, Math.ceilDiv(group.members().size(), CHUNK))
              .mapToObj(chunk -> new Group(group.parent(), group.feature(), chunk))
              .toArray();
      case Group group -> group.members().toArray();
      default -> content((EObject) node).toArray();
    };
  }

  @Override
  public Object getParent(Object node) {
    if (node instanceof Group group) {
      return group.chunk() == Group.ALL
          ? above(group.parent())
          : new Group(group.parent(), group.feature(), Group.ALL);
    }
    if (!(node instanceof EObject object) || object.eContainer() == null) {
      return null;
    }
    EReference feature = object.eContainmentFeature();
    if (!isGrouped(feature)) {
      return above(object.eContainer());
    }
    List<?> all = (List<?>) object.eContainer().eGet(feature);
    return new Group(
        object.eContainer(), feature, all.size() > CHUNK ? all.indexOf(object) / CHUNK : Group.ALL);
  }

  @Override
  public boolean hasChildren(Object node) {
    return getChildren(node).length > 0;
  }

  private Object above(EObject parent) {
    return parent == design ? null : parent;
  }

  private static boolean isGrouped(EReference feature) {
    boolean inDesign = feature.getEContainingClass() == DesignPackage.Literals.DESIGN;
    return inDesign
        ? feature.isMany() && feature != DESIGN__ARRAYS
        : GROUPED_IN_ARRAYS.contains(feature);
  }

  private static List<Object> content(EObject parent) {
    List<EReference> features = parent.eClass().getEAllContainments();
    List<Object> nodes = new ArrayList<>();
    Stream.concat(FIRST.stream().filter(features::contains), features.stream())
        .distinct()
        .filter(parent::eIsSet)
        .forEach(
            feature -> {
              if (isGrouped(feature)) {
                nodes.add(new Group(parent, feature, Group.ALL));
              } else if (parent.eGet(feature) instanceof List<?> children) {
                nodes.addAll(children);
              } else {
                nodes.add(parent.eGet(feature));
              }
            });
    return nodes;
  }
}
