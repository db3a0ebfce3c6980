package org.vanatta.analysis.assembly;

import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jdt.annotation.Nullable;
import org.vanatta.model.evaluation.Scope;
import org.vanatta.solver.Vec3;

/** Reads three slots as one vector. */
final class Vectors {
  private Vectors() {}

  static Vec3 of(
      Scope scope, EAttribute x, EAttribute y, EAttribute z, @Nullable EObject... chain) {
    return new Vec3(scope.value(x, chain), scope.value(y, chain), scope.value(z, chain));
  }
}
