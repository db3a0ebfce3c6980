package org.vanatta.model.io;

import java.util.List;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EEnum;
import org.eclipse.emf.ecore.EEnumLiteral;
import org.eclipse.emf.ecore.ENamedElement;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.emf.ecore.util.InternalEList;
import org.eclipse.jdt.annotation.Nullable;
import org.vanatta.model.design.DesignPackage;
import org.vanatta.model.evaluation.Places;
import org.vanatta.model.expression.Spelling;

/** Looks up the names and values of a file in the Ecore model, and refuses those that it lacks. */
final class Vocabulary {
  private Vocabulary() {}

  static EStructuralFeature feature(EClass type, String name) {
    EStructuralFeature feature = type.getEStructuralFeature(name);
    if (feature == null) {
      throw new ContentException(
          Spelling.quoted(name)
              + " is unknown in this "
              + Places.words(type)
              + Spelling.hint(name, names(type.getEAllStructuralFeatures())));
    }
    return feature;
  }

  /** The class of a child: the one that its xsi:type names, else the declared one. */
  static EClass type(EReference reference, @Nullable String qualified) {
    EClass declared = reference.getEReferenceType();
    String name =
        qualified == null ? declared.getName() : qualified.substring(qualified.indexOf(':') + 1);
    if (DesignPackage.eINSTANCE.getEClassifier(name) instanceof EClass type
        && fits(declared, type)) {
      return type;
    }
    List<String> known =
        names(
            DesignPackage.eINSTANCE.getEClassifiers().stream()
                .filter(each -> each instanceof EClass type && fits(declared, type))
                .toList());
    throw new ContentException(
        qualified == null
            ? "'" + reference.getName() + "' needs an xsi:type: " + String.join(", ", known)
            : Spelling.quoted(name)
                + " is no type of "
                + Places.words(declared)
                + Spelling.hint(name, known));
  }

  private static boolean fits(EClass declared, EClass type) {
    return declared.isAbstract()
        ? !type.isAbstract() && declared.isSuperTypeOf(type)
        : type == declared;
  }

  static @Nullable Object value(EAttribute attribute, String text) {
    boolean verbatim = attribute.getEAttributeType().getInstanceClass() == String.class;
    try {
      return EcoreUtil.createFromString(
          attribute.getEAttributeType(), verbatim ? text : text.strip());
    } catch (IllegalArgumentException e) {
      String hint =
          attribute.getEAttributeType() instanceof EEnum choices
              ? Spelling.hint(
                  text, choices.getELiterals().stream().map(EEnumLiteral::getLiteral).toList())
              : "";
      throw new ContentException(
          Spelling.quoted(text) + " is no value for '" + attribute.getName() + "'" + hint);
    }
  }

  /** Sets or appends a value, and gives the index as it stands in a path: ".2", or nothing. */
  @SuppressWarnings("unchecked")
  static String put(EObject owner, EStructuralFeature feature, @Nullable Object value) {
    if (!feature.isMany()) {
      owner.eSet(feature, value);
      return "";
    }
    if (value == null) {
      throw new ContentException("'" + feature.getName() + "' is empty");
    }
    InternalEList<Object> values = (InternalEList<Object>) owner.eGet(feature);
    values.addUnique(value);
    return "." + (values.size() - 1);
  }

  private static List<String> names(List<? extends ENamedElement> elements) {
    return elements.stream().map(ENamedElement::getName).toList();
  }
}
