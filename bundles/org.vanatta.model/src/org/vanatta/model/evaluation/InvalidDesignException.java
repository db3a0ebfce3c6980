package org.vanatta.model.evaluation;

import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.jdt.annotation.Nullable;

/** A design cannot be solved. */
public final class InvalidDesignException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final transient Problem problem;

  /** Takes the error that was met. */
  public InvalidDesignException(Problem problem) {
    super(problem.message(), null, false, false);
    this.problem = problem;
  }

  /** An error at an object, or at one of its features. */
  public InvalidDesignException(
      EObject object, @Nullable EStructuralFeature feature, String cause) {
    this(Problem.error(object, feature, cause));
  }

  /** The error that was met. */
  public Problem problem() {
    return problem;
  }
}
