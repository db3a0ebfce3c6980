package org.vanatta.model.edit;

import static org.vanatta.model.design.DesignPackage.Literals.LINE_SWITCH__CLOSED;
import static org.vanatta.model.design.DesignPackage.Literals.PHASE_SHIFTER__PHASE;
import static org.vanatta.model.design.DesignPackage.Literals.SWITCHED_LOAD__POSITION;

import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.vanatta.model.design.Attachment;
import org.vanatta.model.design.CircularArray;
import org.vanatta.model.design.Connection;
import org.vanatta.model.design.Design;
import org.vanatta.model.design.DesignFactory;
import org.vanatta.model.design.Dipole;
import org.vanatta.model.design.DipoleArray;
import org.vanatta.model.design.ElementOverride;
import org.vanatta.model.design.FixedImpedance;
import org.vanatta.model.design.FreeArray;
import org.vanatta.model.design.FreeElement;
import org.vanatta.model.design.Ground;
import org.vanatta.model.design.MeasuredLoad;
import org.vanatta.model.design.MeasuredTwoPort;
import org.vanatta.model.design.Modulation;
import org.vanatta.model.design.PairOverride;
import org.vanatta.model.design.Parameter;
import org.vanatta.model.design.PhaseShifter;
import org.vanatta.model.design.ShuntElement;
import org.vanatta.model.design.SphericalArray;
import org.vanatta.model.design.Study;
import org.vanatta.model.design.SwitchedLoad;
import org.vanatta.model.design.Wire;
import org.vanatta.model.evaluation.Places;
import org.vanatta.model.expression.Expression;

/** Gives a new object the values with which the design still solves. */
record Beginnings(Design design) {
  private static final DesignFactory FACTORY = DesignFactory.eINSTANCE;

  /** What a modulation can switch, each with the two states to begin with. */
  private static final Map<EAttribute, String> SWITCHES =
      Map.of(
          PHASE_SHIFTER__PHASE,
          "0, 180",
          LINE_SWITCH__CLOSED,
          "1, 0",
          SWITCHED_LOAD__POSITION,
          "0, 1");

  /** Fills a child that is about to be added to a parent. */
  void fill(EObject parent, EObject child) {
    switch (child) {
      case Parameter parameter -> {
        parameter.setName(ParameterEdits.freeName(design, "value"));
        parameter.setValue(Expression.of(1));
      }
      case DipoleArray array -> fillArray(array);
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
      case SwitchedLoad load ->
          load.getChoices()
              .addAll(List.of(FACTORY.createShortCircuit(), FACTORY.createOpenCircuit()));
      case MeasuredLoad load -> network(1).ifPresent(load::setNetwork);
      case MeasuredTwoPort part -> network(2).ifPresent(part::setNetwork);
      case Modulation modulation -> fillModulation(modulation);
      case Study study -> study.setName(Labels.of(study.eClass()));
      default -> {}
    }
    EStructuralFeature load = child.eClass().getEStructuralFeature("load");
    if (load != null) {
      FixedImpedance fixed = FACTORY.createFixedImpedance();
      // A shunt of no impedance would short the line.
      fixed.setResistance(Expression.of(child instanceof ShuntElement ? 1000 : 0));
      child.eSet(load, fixed);
    }
  }

  /** The name of the newest network data with so many ports. */
  Optional<String> network(int ports) {
    return design.getNetworks().reversed().stream()
        .filter(data -> data.getReference() != null && data.getReference().size() == ports)
        .map(Places::nameOf)
        .findFirst();
  }

  /** A further array stands clear of the first ones, as far as that can be guessed. */
  private void fillArray(DipoleArray array) {
    int others = design.getArrays().size();
    array.setName("array" + (others + 1));
    array.setDipole(FACTORY.createDipoleTemplate());
    array.setLine(FACTORY.createLine());
    array.getLoads().add(FACTORY.createTuning());
    if (others > 0) {
      array.setOriginY(Expression.of(4 * others));
    }
    if (design.getGround() == Ground.PERFECT) {
      boolean curved = array instanceof CircularArray || array instanceof SphericalArray;
      array.setOriginZ(Expression.of(curved ? 1.5 : 0.25));
    }
    if (array instanceof FreeArray list) {
      for (int index = 0; index < 2; index++) {
        list.getElements().add(place(FACTORY.createDipole(), index));
      }
    }
  }

  /** It drives the first switch of the design, or else a new phase shifter in the lines. */
  private void fillModulation(Modulation modulation) {
    Optional<EObject> switched =
        ParameterEdits.everything(design).stream()
            .filter(object -> slotToSwitch(object).isPresent())
            .findFirst()
            .or(this::addPhaseShifter);
    if (switched.isPresent()) {
      EAttribute slot = slotToSwitch(switched.get()).orElseThrow();
      String name = String.valueOf(switched.get().eGet(slot)).strip();
      if (ParameterEdits.named(design, name).isEmpty()) {
        name = ParameterEdits.freeName(design, slot.getName());
        ParameterEdits.extract(design, switched.get(), slot, name);
      }
      modulation.setParameter(name);
      modulation.setStates(SWITCHES.get(slot));
    }
  }

  private static Optional<EAttribute> slotToSwitch(EObject object) {
    return object.eClass().getEAllAttributes().stream().filter(SWITCHES::containsKey).findFirst();
  }

  private Optional<EObject> addPhaseShifter() {
    return design.getArrays().stream()
        .flatMap(array -> Stream.ofNullable(array.getLine()))
        .findFirst()
        .map(
            line -> {
              PhaseShifter shifter = FACTORY.createPhaseShifter();
              line.getParts().add(shifter);
              return shifter;
            });
  }

  private static FreeElement place(FreeElement element, int others) {
    Expression x = Expression.of(0.55 * others);
    if (element instanceof Dipole dipole) {
      dipole.setX(x);
    } else if (element instanceof Wire wire) {
      wire.setX1(x);
      wire.setX2(x);
      wire.setY1(Expression.of(-0.25));
      wire.setY2(Expression.of(0.25));
    }
    return element;
  }

  private static int unused(Stream<Integer> numbers) {
    BitSet taken = new BitSet();
    numbers.filter(number -> number > 0 && number < 1_000_000).forEach(taken::set);
    return taken.nextClearBit(1);
  }
}
