package org.vanatta.model.evaluation;

import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jdt.annotation.Nullable;
import org.vanatta.model.design.Design;

/**
 * Something wrong with a design. It holds no object of the design, so it may come from a copy.
 *
 * @param path the way from the design to the object, empty for the design itself
 * @param place the object and its feature in words
 * @param cause what is wrong and, where there is one, the fix
 */
public record Problem(
    Severity severity,
    String path,
    @Nullable EStructuralFeature feature,
    String place,
    String cause) {

  /** An error stops the solver; a warning does not. */
  public enum Severity {
    ERROR,
    WARNING
  }

  /** An error at an object, or at one of its features. */
  public static Problem error(EObject object, @Nullable EStructuralFeature feature, String cause) {
    return at(Severity.ERROR, object, feature, cause);
  }

  /** A warning at an object, or at one of its features. */
  public static Problem warning(
      EObject object, @Nullable EStructuralFeature feature, String cause) {
    return at(Severity.WARNING, object, feature, cause);
  }

  private static Problem at(
      Severity severity, EObject object, @Nullable EStructuralFeature feature, String cause) {
    return new Problem(
        severity, pathOf(object), feature, Places.of(object, feature), oneLine(cause));
  }

  /** A cause may hold a user's names, and problems are listed one a line. */
  private static String oneLine(String cause) {
    return cause.replaceAll("\\p{Cntrl}", " ");
  }

  /** The path of an object, which is the same in every copy of its design. */
  public static String pathOf(EObject object) {
    return EcoreUtil.getRelativeURIFragmentPath(EcoreUtil.getRootContainer(object), object);
  }

  /** The object at a path, or the design where that object is gone. */
  public static EObject resolve(Design design, String path) {
    try {
      EObject object = path.isEmpty() ? design : EcoreUtil.getEObject(design, path);
      return object == null ? design : object;
    } catch (IllegalArgumentException e) {
      return design;
    }
  }

  /** The object that the problem is about. */
  public EObject objectIn(Design design) {
    return resolve(design, path);
  }

  /** Whether it stops the solver. */
  public boolean isError() {
    return severity == Severity.ERROR;
  }

  /** The place and the cause in one line. */
  public String message() {
    return place + ": " + cause;
  }
}
