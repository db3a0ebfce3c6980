package org.vanatta.analysis.compare;

import java.util.List;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.vanatta.model.design.Design;
import org.vanatta.model.evaluation.Places;
import org.vanatta.model.expression.Expression;

/** Brings along the parameters and measured data that a copied value names and its target lacks. */
record Dependencies(Design source, Design target) {
  /** What an object and all within it name. */
  void bring(EObject object) {
    object.eClass().getEAllAttributes().forEach(attribute -> bring(object, attribute));
    object.eContents().forEach(this::bring);
  }

  /** What one attribute names. */
  void bring(EObject object, EStructuralFeature attribute) {
    Object value = object.eGet(attribute);
    if (value instanceof Expression expression) {
      expression.names().forEach(this::bringParameter);
    } else if (value instanceof String name && attribute.getName().equals("parameter")) {
      bringParameter(name);
    } else if (value instanceof String name && attribute.getName().equals("network")) {
      bringNamed(name, source.getNetworks(), target.getNetworks());
    }
  }

  private void bringParameter(String name) {
    bringNamed(name, source.getParameters(), target.getParameters());
  }

  private <T extends EObject> void bringNamed(String name, List<T> from, List<T> to) {
    if (to.stream().anyMatch(each -> Places.nameOf(each).equals(name))) {
      return;
    }
    for (T each : from) {
      if (Places.nameOf(each).equals(name)) {
        to.add(EcoreUtil.copy(each));
        bring(each);
        return;
      }
    }
  }
}
