package org.vanatta.analysis.assembly;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.vanatta.model.evaluation.InvalidDesignException;
import org.vanatta.model.evaluation.Places;
import org.vanatta.model.expression.Spelling;

/** Finds the element that a line, load or source names: "3", "ring.3" or the name of a wire. */
final class ElementNames {
  private final Map<String, Element> named = new HashMap<>();
  private final Set<String> ambiguous = new HashSet<>();

  ElementNames(List<Element> elements) {
    for (Element element : elements) {
      add(Integer.toString(element.number()), element);
      String array = Places.nameOf(element.array());
      if (!array.isEmpty()) {
        add(array + "." + element.numberInArray(), element);
      }
      if (element.free() instanceof EObject free && !Places.nameOf(free).isEmpty()) {
        add(Places.nameOf(free), element);
      }
    }
  }

  private void add(String name, Element element) {
    if (named.getOrDefault(name, element) != element) {
      ambiguous.add(name);
    }
    named.put(name, element);
  }

  Element find(EObject owner, EAttribute attribute) {
    String name = owner.eGet(attribute) instanceof String text ? text.strip() : "";
    if (ambiguous.contains(name)) {
      throw new InvalidDesignException(
          owner, attribute, Spelling.quoted(name) + " names several elements; rename one of them");
    }
    if (named.get(name) instanceof Element element) {
      return element;
    }
    throw new InvalidDesignException(
        owner,
        attribute,
        (name.isEmpty() ? "no element is given" : "there is no element " + Spelling.quoted(name))
            + "; give the number of one that is not removed, array.number, or the name of a wire");
  }

  static void checkNumber(EObject owner, int number, int count) {
    if (number < 1 || number > count) {
      throw new InvalidDesignException(
          owner,
          null,
          "the array has the elements 1 to " + count + "; change the number or remove this");
    }
  }
}
