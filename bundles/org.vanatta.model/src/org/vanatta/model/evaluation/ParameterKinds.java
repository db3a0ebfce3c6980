package org.vanatta.model.evaluation;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.emf.ecore.EObject;
import org.vanatta.model.design.Design;
import org.vanatta.model.design.Parameter;
import org.vanatta.model.expression.Expression;
import org.vanatta.model.expression.Kind;

/** What each parameter stands for: line is a length because the length of a line is given by it. */
public final class ParameterKinds {
  private final Map<String, Kind> kinds = new HashMap<>();
  private final Map<String, Parameter> parameters = new HashMap<>();

  /** Looks at the design as it stands. */
  public ParameterKinds(Design design) {
    design.getParameters().forEach(each -> parameters.putIfAbsent(Places.nameOf(each), each));
    kinds.put(Scope.FREQUENCY, Kind.FREQUENCY);
    kinds.put(Scope.WAVELENGTH, Kind.LENGTH);
    parameters.forEach(this::learnFromUnit);
    learnFromUses(design);
    design.eAllContents().forEachRemaining(this::learnFromUses);
  }

  /** The kind of a parameter or of the frequency; {@link Kind#ANY} where nothing tells. */
  public Kind of(String name) {
    return kinds.getOrDefault(name, Kind.ANY);
  }

  private void learnFromUnit(String name, Parameter parameter) {
    Expression value = parameter.getValue();
    if (value != null) {
      value.literal().ifPresent(literal -> learn(name, Kind.of(literal.unit().dimension())));
    }
  }

  private void learnFromUses(EObject object) {
    for (Slot slot : Slot.in(object)) {
      Expression expression = slot.on(object);
      if (expression != null) {
        expression.namesOfItsKind().forEach(name -> learn(name, slot.kind()));
      }
    }
  }

  /** The kind passes on to the parameters that this one is made of. */
  private void learn(String name, Kind kind) {
    Deque<String> pending = new ArrayDeque<>(List.of(name));
    while (kind != Kind.ANY && !pending.isEmpty()) {
      String next = pending.pop();
      if (!kinds.containsKey(next) && parameters.get(next) instanceof Parameter parameter) {
        kinds.put(next, kind);
        if (parameter.getValue() != null) {
          pending.addAll(parameter.getValue().namesOfItsKind());
        }
      }
    }
  }
}
