package org.vanatta.model.edit;

import static org.vanatta.model.design.DesignPackage.Literals.ATTACHMENT__ELEMENT;
import static org.vanatta.model.design.DesignPackage.Literals.CONNECTION__FROM;
import static org.vanatta.model.design.DesignPackage.Literals.CONNECTION__TO;
import static org.vanatta.model.design.DesignPackage.Literals.DESIGN__FREQUENCY;
import static org.vanatta.model.design.DesignPackage.Literals.DIPOLE__X;
import static org.vanatta.model.design.DesignPackage.Literals.DIPOLE__Y;
import static org.vanatta.model.design.DesignPackage.Literals.DIPOLE__Z;
import static org.vanatta.model.design.DesignPackage.Literals.PARAMETER__VALUE;
import static org.vanatta.model.design.DesignPackage.Literals.SCAN__THETA_FROM;
import static org.vanatta.model.design.DesignPackage.Literals.SCAN__THETA_TO;
import static org.vanatta.model.design.DesignPackage.Literals.VARIATION__PARAMETER;
import static org.vanatta.model.design.DesignPackage.Literals.VARIATION__RANGE;

import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.ENamedElement;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.vanatta.model.design.Attachment;
import org.vanatta.model.design.Connection;
import org.vanatta.model.design.Design;
import org.vanatta.model.design.Dipole;
import org.vanatta.model.design.DipoleArray;
import org.vanatta.model.design.ElementOverride;
import org.vanatta.model.design.FreeArray;
import org.vanatta.model.design.FreeElement;
import org.vanatta.model.design.Measurement;
import org.vanatta.model.design.NetworkData;
import org.vanatta.model.design.PairOverride;
import org.vanatta.model.design.Parameter;
import org.vanatta.model.design.Scan;
import org.vanatta.model.design.Study;
import org.vanatta.model.design.Variation;
import org.vanatta.model.evaluation.Places;
import org.vanatta.model.evaluation.Slot;
import org.vanatta.model.expression.Expression;

/** What the objects, features and choices of a design are called on screen. */
public final class Labels {
  private static final Map<String, String> WORDS =
      Map.ofEntries(
          Map.entry("DipoleTemplate", "Dipole"),
          Map.entry("ElementOverride", "Element override"),
          Map.entry("RlcLoad", "R-L-C load"),
          Map.entry("LineSwitch", "Switch"),
          Map.entry("MeasuredTwoPort", "Measured two-port"),
          Map.entry("AdmittanceTwoPort", "Admittance two-port"),
          Map.entry("OptimizationStudy", "Optimisation study"),
          Map.entry("FrontStudy", "Trade-off study"),
          Map.entry("z0", "Z₀"),
          Map.entry("dx", "Shift x"),
          Map.entry("dy", "Shift y"),
          Map.entry("dz", "Shift z"),
          Map.entry("thetaFrom", "θ from"),
          Map.entry("thetaTo", "θ to"),
          Map.entry("thetaStep", "θ step"),
          Map.entry("theta", "θ"),
          Map.entry("phi", "φ"),
          Map.entry("psi", "ψ"),
          Map.entry("inputResistance", "Input R"),
          Map.entry("inputReactance", "Input X"),
          Map.entry("polarization", "Polarisation"),
          Map.entry("swapPolarization", "Swap polarisation"),
          Map.entry("fullWave", "Full-wave"),
          Map.entry("pairByPair", "Pair by pair"),
          Map.entry("asCommon", "As common line"),
          Map.entry("lhcp", "Left-hand circular"),
          Map.entry("rhcp", "Right-hand circular"),
          Map.entry("dbsm", "dBsm"),
          Map.entry("dbLambda2", "dB over λ²"),
          Map.entry("relativeDb", "Relative dB"),
          Map.entry("maximize", "Maximise"),
          Map.entry("minimize", "Minimise"));

  private static final Pattern WHEN_EMPTY = Pattern.compile("Empty (?:(?:is|takes) ([^.]+))?");

  private Labels() {}

  /** The name of a class, a feature or a choice. */
  public static String of(ENamedElement element) {
    String words = Places.words(element);
    if (words.matches("[xyz][12]?")) {
      return words;
    }
    return WORDS.getOrDefault(
        element.getName(), Character.toUpperCase(words.charAt(0)) + words.substring(1));
  }

  /** What one object in a feature is called: "Array" for the arrays. */
  public static String one(EReference feature) {
    return of(feature).replaceFirst("ies$", "y").replaceFirst("s$", "");
  }

  /** What the model's documentation says of a class or a feature. */
  public static String description(ENamedElement element) {
    return Objects.toString(EcoreUtil.getDocumentation(element), "");
  }

  /** What the documentation says applies while a feature is empty, or empty text. */
  public static String whenEmpty(ENamedElement element) {
    Matcher said = WHEN_EMPTY.matcher(description(element));
    return said.find() ? said.group(1) == null ? "automatic" : said.group(1) : "";
  }

  /** What tells an object from its neighbours. */
  public static String title(EObject object) {
    String name = oneLine(Places.nameOf(object));
    return switch (object) {
      case ElementOverride override -> "Element " + override.getElement();
      case PairOverride pair -> "Line of element " + pair.getElement();
      case FreeElement wire when name.isEmpty() && wire.eContainer() instanceof FreeArray array ->
          of(wire.eClass()) + " " + (array.getElements().indexOf(wire) + 1);
      default -> name.isEmpty() ? of(object.eClass()) : name;
    };
  }

  /** The values that matter most in an object, to stand after its title. */
  public static String summary(EObject object) {
    String kind = Places.nameOf(object).isEmpty() ? "" : Places.words(object.eClass());
    return oneLine(
        switch (object) {
          case Design design -> text(design, DESIGN__FREQUENCY);
          case Parameter parameter -> "= " + text(parameter, PARAMETER__VALUE);
          case DipoleArray array -> kind;
          case Study study -> kind;
          case Connection line -> text(line, CONNECTION__FROM) + " → " + text(line, CONNECTION__TO);
          case ElementOverride override when override.isRemoved() -> "removed";
          case Dipole dipole -> join(dipole, DIPOLE__X, DIPOLE__Y, DIPOLE__Z);
          case Scan scan when scan.getDirections().isEmpty() ->
              "θ " + text(scan, SCAN__THETA_FROM) + " … " + text(scan, SCAN__THETA_TO);
          case Variation variation -> join(variation, VARIATION__PARAMETER, VARIATION__RANGE);
          case Attachment attachment -> "on " + text(attachment, ATTACHMENT__ELEMENT);
          case NetworkData data -> data.getPoints().size() + " frequencies";
          case Measurement data -> data.getPoints().size() + " points";
          default -> givenValues(object);
        });
  }

  private static String givenValues(EObject object) {
    return Slot.in(object).stream()
        .filter(slot -> slot.on(object) != null)
        .limit(3)
        .map(slot -> named(slot.attribute(), text(object, slot.attribute())))
        .collect(Collectors.joining(", "));
  }

  /** A number needs the name of its slot; a parameter's name speaks for itself. */
  private static String named(EAttribute attribute, String value) {
    return Expression.isName(value) ? value : Places.words(attribute) + " " + value;
  }

  private static String join(EObject object, EAttribute... attributes) {
    return Stream.of(attributes).map(each -> text(object, each)).collect(Collectors.joining(", "));
  }

  private static String text(EObject object, EAttribute attribute) {
    Object value = object.eGet(attribute);
    if (value == null && Slot.is(attribute)) {
      value = Slot.of(attribute).otherwise();
    }
    return value == null ? "?" : value.toString();
  }

  private static String oneLine(String text) {
    return (text.length() > 120 ? text.substring(0, 120) + "…" : text)
        .replaceAll("\\p{Cntrl}", " ");
  }
}
