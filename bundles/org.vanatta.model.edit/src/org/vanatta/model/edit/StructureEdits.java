package org.vanatta.model.edit;

import static org.vanatta.model.design.DesignPackage.Literals.DIPOLE_ARRAY__LINE;

import java.util.ArrayList;
import java.util.BitSet;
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
import org.vanatta.model.design.Attachment;
import org.vanatta.model.design.CircularArray;
import org.vanatta.model.design.Connection;
import org.vanatta.model.design.Design;
import org.vanatta.model.design.DesignFactory;
import org.vanatta.model.design.Dipole;
import org.vanatta.model.design.DipoleArray;
import org.vanatta.model.design.ElementOverride;
import org.vanatta.model.design.FreeArray;
import org.vanatta.model.design.FreeElement;
import org.vanatta.model.design.Ground;
import org.vanatta.model.design.Measurement;
import org.vanatta.model.design.NetworkData;
import org.vanatta.model.design.PairOverride;
import org.vanatta.model.design.Parameter;
import org.vanatta.model.design.SphericalArray;
import org.vanatta.model.design.Study;
import org.vanatta.model.design.Wire;
import org.vanatta.model.evaluation.Places;
import org.vanatta.model.expression.Expression;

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
          && makesSense(feature, child.getEValue())) {
        additions.add(new Addition(parent, feature, child.getEValue().eClass()));
      }
    }
    return additions;
  }

  private static boolean makesSense(EReference feature, EObject child) {
    boolean specialLine = feature == DIPOLE_ARRAY__LINE && child.eClass() != feature.getEType();
    return !specialLine && !(child instanceof NetworkData || child instanceof Measurement);
  }

  /** Adds a new object. */
  public static EObject add(Design design, Addition addition) {
    EObject child = EcoreUtil.create(addition.type());
    prepare(design, addition.parent(), child);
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
      Object value = source.eGet(feature);
      if (source.eIsSet(feature)) {
        design.eSet(feature, value instanceof List<?> list ? List.copyOf(list) : value);
      } else {
        design.eUnset(feature);
      }
    }
  }

  private static void prepare(Design design, EObject parent, EObject child) {
    switch (child) {
      case Parameter parameter -> {
        parameter.setName(ParameterEdits.freeName(design, "value"));
        parameter.setValue(Expression.of(1));
      }
      case DipoleArray array -> prepareArray(design, array);
      case ElementOverride override when parent instanceof DipoleArray array ->
          override.setElement(unused(array.getOverrides().stream().map(it -> it.getElement())));
      case PairOverride pair when parent instanceof DipoleArray array ->
          pair.setElement(unused(array.getPairs().stream().map(it -> it.getElement())));
      case FreeElement element when parent instanceof FreeArray array ->
          place(element, array.getElements().size());
      case Connection line -> {
        line.setFrom("1");
        line.setTo("2");
      }
      case Attachment attachment -> attachment.setElement("1");
      case Study study -> study.setName(Labels.of(study.eClass()));
      default -> {}
    }
    EStructuralFeature load = child.eClass().getEStructuralFeature("load");
    if (load != null) {
      child.eSet(load, FACTORY.createFixedImpedance());
    }
  }

  /** A further array stands clear of the first ones, as far as that can be guessed. */
  private static void prepareArray(Design design, DipoleArray array) {
    int others = design.getArrays().size();
    array.setName("array" + (others + 1));
    array.setDipole(FACTORY.createDipoleTemplate());
    array.setLine(FACTORY.createLine());
    array.getLoads().add(FACTORY.createTuning());
    if (others > 0) {
      array.setOriginY(Expression.of(3 * others));
    }
    if (design.getGround() == Ground.PERFECT) {
      boolean curved = array instanceof CircularArray || array instanceof SphericalArray;
      array.setOriginZ(Expression.of(curved ? 1.5 : 0.25));
    }
  }

  private static void place(FreeElement element, int others) {
    Expression x = Expression.of(0.55 * others);
    if (element instanceof Dipole dipole) {
      dipole.setX(x);
    } else if (element instanceof Wire wire) {
      wire.setX1(x);
      wire.setX2(x);
      wire.setY1(Expression.of(-0.25));
      wire.setY2(Expression.of(0.25));
    }
  }

  private static int unused(Stream<Integer> numbers) {
    BitSet taken = new BitSet();
    numbers.filter(number -> number > 0 && number < 1_000_000).forEach(taken::set);
    return taken.nextClearBit(1);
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
