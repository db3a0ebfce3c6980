package org.vanatta.analysis.assembly;

import static org.vanatta.model.design.DesignPackage.Literals.DIPOLE_TEMPLATE__CROSS_GAP;
import static org.vanatta.model.design.DesignPackage.Literals.ELEMENT_OVERRIDE__DX;
import static org.vanatta.model.design.DesignPackage.Literals.ELEMENT_OVERRIDE__DY;
import static org.vanatta.model.design.DesignPackage.Literals.ELEMENT_OVERRIDE__DZ;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.jdt.annotation.Nullable;
import org.vanatta.model.design.DipoleArray;
import org.vanatta.model.design.DipoleTemplate;
import org.vanatta.model.design.ElementOverride;
import org.vanatta.model.design.FreeArray;
import org.vanatta.model.design.FreeElement;
import org.vanatta.model.evaluation.InvalidDesignException;
import org.vanatta.model.evaluation.Scope;
import org.vanatta.solver.Geometry;
import org.vanatta.solver.Vec3;
import org.vanatta.solver.Wire;

/** Puts the wires of all arrays in their places, and notes which are mates. */
final class Layout {
  /**
   * One array as laid out. Crossed dipoles follow the first ones in the same order.
   *
   * @param members by number in the array from 0; null where one is removed
   * @param mates for each member the index of its mate, or {@link Site#NO_MATE}
   */
  record Group(DipoleArray array, @Nullable Element[] members, int[] mates) {}

  private static final double CROSS_GAP_IN_RADII = 5;

  private final Conditions conditions;
  private final Scope scope;
  private final List<Element> elements = new ArrayList<>();
  private final List<Group> groups = new ArrayList<>();
  private int numbered;

  Layout(Conditions conditions) {
    this.conditions = conditions;
    this.scope = conditions.scope();
    conditions.design().getArrays().forEach(this::add);
    if (elements.isEmpty()) {
      throw new InvalidDesignException(
          conditions.design(), null, "it has no dipoles; add an array or an element");
    }
  }

  List<Element> elements() {
    return elements;
  }

  List<Group> groups() {
    return groups;
  }

  private void add(DipoleArray array) {
    DipoleTemplate template = array.getDipole();
    int layers = template != null && template.isCrossed() ? 2 : 1;
    boolean swapped = template != null && layers == 2 && template.isSwapPolarization();
    List<Site> sites =
        new Lattice(array, scope, (Assembly.MAX_ELEMENTS - numbered) / layers).sites();
    int count = sites.size();
    Group group = new Group(array, new @Nullable Element[count * layers], new int[count * layers]);
    Map<Integer, ElementOverride> overrides = overrides(array, count * layers);
    Pose pose = Pose.of(array, scope);
    Shape common = null;
    for (int member = 0; member < count * layers; member++) {
      Site site = sites.get(member % count);
      int mateLayer = swapped ? 1 - member / count : member / count;
      group.mates[member] =
          site.mate() == Site.NO_MATE ? Site.NO_MATE : site.mate() + mateLayer * count;
      numbered++;
      @Nullable ElementOverride override = overrides.get(member + 1);
      if (override != null && override.isRemoved()) {
        continue;
      }
      FreeElement free =
          array instanceof FreeArray list ? list.getElements().get(member % count) : null;
      Shape shape;
      if (free != null || override != null) {
        shape = Shape.of(conditions, array, free, override);
      } else {
        shape = common != null ? common : Shape.of(conditions, array, null, null);
        common = shape;
      }
      Wire wire =
          place(
              member < count ? shape.wire() : crossing(shape.wire(), array), site, pose, override);
      Element element =
          new Element(
              elements.size(), numbered, member + 1, wire, shape.terminal(), array, free, override);
      checkDistance(element);
      group.members[member] = element;
      elements.add(element);
    }
    groups.add(group);
  }

  /** The second dipole of a cross: a quarter turn on, and a little in front of the first. */
  private Wire crossing(Wire first, DipoleArray array) {
    double ratio = conditions.ratio();
    double gap =
        scope
            .optional(DIPOLE_TEMPLATE__CROSS_GAP, array.getDipole())
            .orElse(CROSS_GAP_IN_RADII * first.radius() / ratio);
    return first.placed(Vec3.Z.times(gap), first.axis().rotated(Vec3.Z, -90));
  }

  private Wire place(Wire local, Site site, Pose pose, @Nullable ElementOverride override) {
    Vec3 centre = pose.point(site.position().plus(site.direction(local.centre())));
    if (override != null) {
      centre =
          centre.plus(
              Vectors.of(
                  scope,
                  ELEMENT_OVERRIDE__DX,
                  ELEMENT_OVERRIDE__DY,
                  ELEMENT_OVERRIDE__DZ,
                  override));
    }
    centre = centre.plus(conditions.perturbation().position(elements.size()));
    return local.placed(
        centre.times(conditions.ratio()), pose.direction(site.direction(local.axis())));
  }

  private static void checkDistance(Element element) {
    if (!(element.wire().centre().norm() <= Geometry.FARTHEST)) {
      throw new InvalidDesignException(
          element.source(),
          null,
          element.label() + " lies over a million wavelengths from the origin; check the units");
    }
  }

  private static Map<Integer, ElementOverride> overrides(DipoleArray array, int count) {
    Map<Integer, ElementOverride> overrides = new HashMap<>();
    for (ElementOverride override : array.getOverrides()) {
      ElementNames.checkNumber(override, override.getElement(), count);
      if (overrides.containsKey(override.getElement())) {
        throw new InvalidDesignException(
            override, null, "this element has two overrides; merge them into one");
      }
      overrides.put(override.getElement(), override);
    }
    return overrides;
  }
}
