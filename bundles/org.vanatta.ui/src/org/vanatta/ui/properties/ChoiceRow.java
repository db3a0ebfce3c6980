package org.vanatta.ui.properties;

import static org.vanatta.model.design.DesignPackage.Literals.FRONT_STUDY__SECOND_OBJECTIVE;
import static org.vanatta.model.design.DesignPackage.Literals.MEASURED_LOAD__NETWORK;
import static org.vanatta.model.design.DesignPackage.Literals.MEASURED_TWO_PORT__NETWORK;
import static org.vanatta.model.design.DesignPackage.Literals.MODULATION__PARAMETER;
import static org.vanatta.model.design.DesignPackage.Literals.OPTIMIZATION_STUDY__OBJECTIVE;
import static org.vanatta.model.design.DesignPackage.Literals.VARIATION__PARAMETER;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EEnum;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.vanatta.analysis.metrics.Metrics;
import org.vanatta.model.edit.Labels;
import org.vanatta.model.evaluation.Places;
import org.vanatta.ui.session.DesignSession;

/** One of an enumeration, or the name of a parameter, a metric or network data. */
final class ChoiceRow extends PropertyRow {
  private static final List<EAttribute> PARAMETERS =
      List.of(VARIATION__PARAMETER, MODULATION__PARAMETER);
  private static final List<EAttribute> NETWORKS =
      List.of(MEASURED_LOAD__NETWORK, MEASURED_TWO_PORT__NETWORK);
  private static final List<EAttribute> METRICS =
      List.of(OPTIMIZATION_STUDY__OBJECTIVE, FRONT_STUDY__SECOND_OBJECTIVE);

  private final Combo combo;
  private List<Object> values = List.of();

  ChoiceRow(Composite grid, DesignSession session, EObject object, EAttribute attribute) {
    super(session, object, attribute);
    combo = new Combo(grid, SWT.READ_ONLY);
    combo.setToolTipText(Labels.description(attribute));
    combo.addListener(SWT.Selection, event -> choose(combo.getSelectionIndex()));
    // The wheel scrolls the form, and must not change what happens to pass under the pointer.
    combo.addListener(SWT.MouseVerticalWheel, event -> event.doit = false);
  }

  static boolean suits(EAttribute attribute) {
    return attribute.getEType() instanceof EEnum && !attribute.isMany()
        || Stream.of(PARAMETERS, NETWORKS, METRICS).anyMatch(list -> list.contains(attribute));
  }

  @Override
  Control control() {
    return combo;
  }

  @Override
  void show(String fault) {
    Map<Object, String> choices = choices();
    Object value = object.eGet(attribute);
    if (value != null) {
      choices.putIfAbsent(value, value.toString());
    }
    values = List.copyOf(choices.keySet());
    String[] labels = choices.values().toArray(String[]::new);
    if (!Arrays.equals(labels, combo.getItems())) {
      combo.setItems(labels);
    }
    if (value == null) {
      combo.deselectAll();
    } else if (combo.getSelectionIndex() != values.indexOf(value)) {
      combo.select(values.indexOf(value));
    }
  }

  private void choose(int index) {
    if (index >= 0) {
      set(values.get(index));
    }
  }

  private Map<Object, String> choices() {
    Map<Object, String> choices = new LinkedHashMap<>();
    if (attribute.getEType() instanceof EEnum type) {
      type.getELiterals().forEach(each -> choices.put(each.getInstance(), Labels.of(each)));
    } else if (METRICS.contains(attribute)) {
      Metrics.all().forEach(metric -> choices.put(metric.name(), metric.label()));
    } else if (PARAMETERS.contains(attribute)) {
      session.snapshot().names().forEach(name -> choices.put(name, name));
    } else {
      session
          .design()
          .getNetworks()
          .forEach(data -> choices.put(Places.nameOf(data), Labels.title(data)));
    }
    return choices;
  }
}
