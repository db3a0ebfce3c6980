package org.vanatta.analysis.compare;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EEnum;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.junit.jupiter.api.Test;
import org.vanatta.model.design.Design;
import org.vanatta.model.design.DesignPackage;
import org.vanatta.model.expression.Expression;
import org.vanatta.model.expression.Row;

/** Properties of the comparison on random designs that use every class of the model. */
class WholeModelTest {
  private static final List<EClass> CLASSES =
      DesignPackage.eINSTANCE.getEClassifiers().stream()
          .filter(each -> each instanceof EClass type && !type.isAbstract())
          .map(EClass.class::cast)
          .toList();

  private final Random random = new Random(1966);
  private int serial = 100;

  private Design design() {
    return (Design) filled(DesignPackage.Literals.DESIGN, 0);
  }

  private EObject filled(EClass type, int depth) {
    EObject object = EcoreUtil.create(type);
    for (EAttribute attribute : type.getEAllAttributes()) {
      if (random.nextInt(3) > 0 || attribute.getName().equals("element")) {
        change(object, attribute);
      }
    }
    for (EReference reference : depth < 4 ? type.getEAllContainments() : List.<EReference>of()) {
      List<EClass> kinds =
          CLASSES.stream().filter(reference.getEReferenceType()::isSuperTypeOf).toList();
      List<EObject> children = new ArrayList<>();
      for (int left = random.nextInt(reference.isMany() ? 3 : 2); left > 0; left--) {
        children.add(filled(kinds.get(random.nextInt(kinds.size())), depth + 1));
      }
      if (!children.isEmpty()) {
        object.eSet(reference, reference.isMany() ? children : children.getFirst());
      }
    }
    return object;
  }

  /** Gives an attribute a value that it does not have. */
  private void change(EObject object, EAttribute attribute) {
    Object old = object.eGet(attribute);
    int next = ++serial;
    Object value =
        attribute.getEType() instanceof EEnum choice
            ? choice.getELiterals().stream()
                .map(literal -> literal.getInstance())
                .filter(each -> each != old && !(old instanceof List<?> all && all.contains(each)))
                .toList()
                .getLast()
            : switch (attribute.getEType().getName()) {
              case "Expression" -> Expression.of(next);
              case "Row" -> Row.of(next, 0, 1);
              case "EBoolean" -> !(Boolean) old;
              case "EInt" -> Integer.valueOf(next);
              case "ELong" -> Long.valueOf(next);
              default -> "text" + next;
            };
    object.eSet(attribute, attribute.isMany() ? List.of(value) : value);
  }

  private static List<EObject> contents(Design design) {
    List<EObject> all = new ArrayList<>(List.of(design));
    design.eAllContents().forEachRemaining(all::add);
    return all;
  }

  @Test
  void aChangeOfAnyAttributeOfAnyClassIsFound() {
    Set<EClass> tried = new HashSet<>();
    for (int round = 0; round < 500 && tried.size() < CLASSES.size(); round++) {
      Design design = design();
      List<EObject> objects = contents(design);
      for (int index = 0; index < objects.size(); index++) {
        EClass type = objects.get(index).eClass();
        for (EAttribute attribute :
            tried.add(type) ? type.getEAllAttributes() : List.<EAttribute>of()) {
          Design changed = EcoreUtil.copy(design);
          change(contents(changed).get(index), attribute);
          boolean same = attribute == DesignPackage.Literals.DESIGN__FORMAT_VERSION;
          assertEquals(
              same,
              Designs.sentences(design, changed).isEmpty(),
              type.getName() + "." + attribute.getName());
        }
      }
    }
    assertEquals(Set.copyOf(CLASSES), tried);
  }

  @Test
  void aDesignEqualsItsCopy() {
    for (int round = 0; round < 30; round++) {
      Design design = design();
      assertEquals(List.of(), Designs.sentences(design, EcoreUtil.copy(design)));
    }
  }

  @Test
  void copyingEveryDifferenceMakesDesignsEqualAndLeavesTheSourceAlone() {
    for (int round = 0; round < 25; round++) {
      Design source = design();
      Design before = EcoreUtil.copy(source);
      Design target = design();
      assertFalse(Designs.sentences(source, target).isEmpty());
      for (int step = 0; step < 1000; step++) {
        var next =
            new DesignDiff(List.of(source, target))
                .differences().stream().filter(each -> each.canCopy(0, 1)).findFirst();
        if (next.isEmpty()) {
          break;
        }
        next.get().copy(0, 1);
      }
      assertEquals(List.of(), Designs.sentences(source, target));
      assertTrue(EcoreUtil.equals(before, source));
    }
  }
}
