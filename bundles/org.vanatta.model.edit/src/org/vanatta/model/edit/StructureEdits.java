package org.vanatta.model.edit;

import static org.vanatta.model.design.DesignPackage.Literals.DIPOLE_ARRAY__LINE;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.emf.common.util.ECollections;
import org.eclipse.emf.common.util.EList;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.emf.edit.command.CommandParameter;
import org.eclipse.emf.edit.domain.EditingDomain;
import org.vanatta.model.design.Design;
import org.vanatta.model.design.DesignFactory;
import org.vanatta.model.design.DesignPackage;
import org.vanatta.model.design.DipoleArray;
import org.vanatta.model.design.ElementOverride;
import org.vanatta.model.design.FreeArray;
import org.vanatta.model.design.Load;
import org.vanatta.model.design.MeasuredLoad;
import org.vanatta.model.design.MeasuredTwoPort;
import org.vanatta.model.design.Measurement;
import org.vanatta.model.design.NetworkData;
import org.vanatta.model.design.PairOverride;
import org.vanatta.model.design.Parameter;
import org.vanatta.model.design.Part;
import org.vanatta.model.evaluation.Places;
import org.vanatta.model.evaluation.Slot;

/** Adds objects to a design, so that they are usable at once, and takes them out. */
public final class StructureEdits {
  private static final DesignFactory FACTORY = DesignFactory.eINSTANCE;

  /** A kind of object that can go into a feature of another. */
  public record Addition(EObject parent, EReference feature, EClass type) {}

  private StructureEdits() {}

  /** What can be added to an object as it stands. Measured data comes from files instead. */
  public static List<Addition> additions(EditingDomain domain, EObject parent) {
    List<Addition> additions = new ArrayList<>();
    for (Object descriptor : domain.getNewChildDescriptors(parent, null)) {
      CommandParameter child = (CommandParameter) descriptor;
      if (child.getEStructuralFeature() instanceof EReference feature
          && (feature.isMany() || !parent.eIsSet(feature))
          && makesSense(parent, feature, child.getEValue())) {
        additions.add(new Addition(parent, feature, child.getEValue().eClass()));
      }
    }
    return additions;
  }

  private static boolean makesSense(EObject parent, EReference feature, EObject child) {
    Beginnings beginnings = new Beginnings((Design) EcoreUtil.getRootContainer(parent));
    return switch (child) {
      case NetworkData data -> false;
      case Measurement data -> false;
      case MeasuredLoad load -> beginnings.network(1).isPresent();
      case MeasuredTwoPort part -> beginnings.network(2).isPresent();
      default -> feature != DIPOLE_ARRAY__LINE || child.eClass() == feature.getEType();
    };
  }

  /** The other shapes of a lattice, or the other kinds of a load or a part. */
  public static List<EClass> otherKinds(EObject object) {
    if (!(object instanceof Load || object instanceof Part || isLattice(object))) {
      return List.of();
    }
    EReference feature = object.eContainmentFeature();
    return DesignPackage.eINSTANCE.getEClassifiers().stream()
        .flatMap(each -> each instanceof EClass type ? Stream.of(type) : Stream.empty())
        .filter(type -> !type.isAbstract() && type != object.eClass())
        .filter(feature.getEReferenceType()::isSuperTypeOf)
        .filter(type -> type != DesignPackage.Literals.FREE_ARRAY)
        .filter(type -> makesSense(object, feature, EcoreUtil.create(type)))
        .toList();
  }

  private static boolean isLattice(EObject object) {
    return object instanceof DipoleArray && !(object instanceof FreeArray);
  }

  /** Puts one of another kind in the place of an object, with all that the two have in common. */
  public static EObject changeKind(Design design, EObject object, EClass type) {
    EObject other = EcoreUtil.create(type);
    if (!(other instanceof DipoleArray)) {
      new Beginnings(design).fill(object.eContainer(), other);
    }
    EObject source = EcoreUtil.copy(object);
    for (EStructuralFeature to : type.getEAllStructuralFeatures()) {
      for (EStructuralFeature from : source.eClass().getEAllStructuralFeatures()) {
        if (source.eIsSet(from) && meanTheSame(from, to)) {
          other.eSet(to, detached(source.eGet(from)));
        }
      }
    }
    EcoreUtil.replace(object, other);
    return other;
  }

  /** A row's count and spacing are those of a plane along x. */
  private static boolean meanTheSame(EStructuralFeature one, EStructuralFeature other) {
    String alongX = "(?<=count|spacing)X$";
    return one == other
        || Slot.is(one)
            && Slot.is(other)
            && Slot.of(one).kind() == Slot.of(other).kind()
            && one.getName()
                .replaceFirst(alongX, "")
                .equals(other.getName().replaceFirst(alongX, ""));
  }

  /** A list of children empties as they move, so it cannot be handed on as it is. */
  private static Object detached(Object value) {
    return value instanceof List<?> list ? List.copyOf(list) : value;
  }

  /** Adds a new object. */
  public static EObject add(Design design, Addition addition) {
    EObject child = EcoreUtil.create(addition.type());
    new Beginnings(design).fill(addition.parent(), child);
    if (addition.feature().isMany()) {
      children(addition.parent(), addition.feature()).add(child);
    } else {
      addition.parent().eSet(addition.feature(), child);
    }
    return child;
  }

  /** Takes an object out. A parameter leaves its value wherever it was used. */
  public static void remove(Design design, EObject object) {
    if (object instanceof Parameter parameter) {
      ParameterEdits.remove(design, parameter);
    } else {
      EcoreUtil.remove(object);
    }
  }

  /** Whether an object can move this many places within its list. */
  public static boolean canMove(EObject object, int places) {
    List<EObject> list = siblings(object);
    int target = list.indexOf(object) + places;
    return !list.isEmpty() && target >= 0 && target < list.size();
  }

  /** Moves an object within its list. */
  public static void move(EObject object, int places) {
    EList<EObject> list = siblings(object);
    list.move(list.indexOf(object) + places, object);
  }

  /** Puts a copy of an object that is in a list after it. */
  public static EObject duplicate(Design design, EObject object) {
    EObject copy = EcoreUtil.copy(object);
    if (copy instanceof Parameter parameter) {
      parameter.setName(ParameterEdits.freeName(design, Places.nameOf(parameter)));
    } else if (!Places.nameOf(copy).isEmpty()) {
      copy.eSet(copy.eClass().getEStructuralFeature("name"), Places.nameOf(copy) + "_copy");
    }
    siblings(object).add(siblings(object).indexOf(object) + 1, copy);
    return copy;
  }

  /** The override of an element, which is added if there is none. */
  public static ElementOverride overrideOf(DipoleArray array, int number) {
    int place = 0;
    for (ElementOverride override : array.getOverrides()) {
      if (override.getElement() == number) {
        return override;
      }
      place += override.getElement() < number ? 1 : 0;
    }
    ElementOverride override = FACTORY.createElementOverride();
    override.setElement(number);
    array.getOverrides().add(place, override);
    return override;
  }

  /** The override of the line between two elements, which is added if there is none. */
  public static PairOverride pairOf(DipoleArray array, int number, int mate) {
    for (PairOverride pair : array.getPairs()) {
      if (pair.getElement() == number || pair.getElement() == mate) {
        return pair;
      }
    }
    PairOverride pair = FACTORY.createPairOverride();
    pair.setElement(Math.min(number, mate));
    array.getPairs().add(pair);
    return pair;
  }

  /** Gives a design the whole content of another. */
  public static void replaceContent(Design design, Design other) {
    Design source = EcoreUtil.copy(other);
    for (EStructuralFeature feature : design.eClass().getEAllStructuralFeatures()) {
      if (source.eIsSet(feature)) {
        design.eSet(feature, detached(source.eGet(feature)));
      } else {
        design.eUnset(feature);
      }
    }
  }

  private static EList<EObject> siblings(EObject object) {
    EObject parent = object.eContainer();
    return parent != null && object.eContainmentFeature().isMany()
        ? children(parent, object.eContainmentFeature())
        : ECollections.emptyEList();
  }

  @SuppressWarnings("unchecked")
  private static EList<EObject> children(EObject parent, EReference feature) {
    return (EList<EObject>) parent.eGet(feature);
  }
}
