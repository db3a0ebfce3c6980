package org.vanatta.exchange.measured;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.vanatta.analysis.measurement.MeasuredAxis;
import org.vanatta.model.design.MeasuredUnit;
import org.vanatta.model.evaluation.Scope;
import org.vanatta.model.expression.Unit;

/** What the heading of a column says about its quantity and its unit. */
record Heading(String text) {
  private static final Pattern WORDS =
      Pattern.compile(
          "[^\\p{L}\\d°²]+|(?<=\\p{Ll})(?=\\p{Lu}\\p{Ll}|[kMG]Hz)(?<![kmg](?=Hz))|(?=°)");
  private static final Pattern ANGLE =
      Pattern.compile(
          "theta|θ|ϑ|angle|\\w*winkel|[aá]ngulo|angolo|açı|azimuth?|az|aspect|incidence|deg|degrees?|grad|rad|°");
  private static final Pattern FREQUENCY = Pattern.compile("f|freq\\p{L}*|fréq\\p{L}*|[kmg]?hz");
  private static final Pattern VALUE =
      Pattern.compile(
          "rcs|ser|sigma|σ|backscatter|return|echo|level|pegel|measured|amplitude|s21|db");
  private static final Pattern UNCERTAINTY =
      Pattern.compile("err(or)?|fehler|uncertainty|unsicherheit|st?d(ev)?|noise|background");
  private static final Pattern BRACKETED = Pattern.compile("[(\\[]\\s*([^()\\[\\]]*?)\\s*[)\\]]");
  private static final Pattern BARE = Pattern.compile("(?iu).?|deg\\p{L}*\\.?|grad\\p{L}*");

  /** Each symbol, then the other ways in which people write it. */
  private static final List<String> AXIS_UNITS =
      List.of(
          "THz|terahertz",
          "GHz|gigahertz",
          "MHz|megahertz",
          "kHz|kilohertz",
          "Hz|hertz",
          "rad|radian[st]?",
          "mm|millimet(er|re)s?",
          "cm|[cz]entimet(er|re)s?",
          "um|[µμ]m|microns?|micromet(er|re)s?",
          "nm",
          "m|met(er|re)s?",
          "mil|mils",
          "in|inch|inches|zoll",
          "ft|foot|feet",
          "kohm|kω",
          "ohm|ohms",
          "Ω",
          "nH",
          "uH|[µμ]h",
          "pF",
          "nF",
          "λ|lambdas?|wl|wavelengths?");

  private List<String> words() {
    return WORDS.splitAsStream(text).map(word -> word.toLowerCase(Locale.ROOT)).toList();
  }

  private boolean has(Pattern word) {
    return words().stream().anyMatch(word.asMatchPredicate());
  }

  /** What was varied: one of these parameters, theta or the frequency. Empty text if it is none. */
  String axis(List<String> parameters) {
    String first = text.split("[\\s(\\[/,]", 2)[0];
    for (String name : parameters) {
      if (name.equalsIgnoreCase(first)
          || first.regionMatches(true, 0, name + "_", 0, name.length() + 1)
              && !knownUnit().isEmpty()) {
        return name;
      }
    }
    if (isValue()) {
      return "";
    }
    for (String name : parameters) {
      if (name.length() > 2 && words().contains(name.toLowerCase(Locale.ROOT))) {
        return name;
      }
    }
    return has(FREQUENCY)
        ? Scope.FREQUENCY
        : has(ANGLE) && !words().contains("phi") ? MeasuredAxis.THETA : "";
  }

  /**
   * The unit of what was varied, or empty text. What stands in brackets and is not known comes back
   * as it is written, so that it is refused and not read as wavelengths.
   */
  String unitOf(String axis) {
    String known = knownUnit();
    boolean remark =
        axis.equals(MeasuredAxis.THETA)
            ? !bracketed().matches("(?i)(m|milli|[uµμ])rad.*")
            : axis.isEmpty() || axis.equals(Scope.FREQUENCY);
    return !known.isEmpty() || remark || BARE.matcher(bracketed()).matches() ? known : bracketed();
  }

  private String bracketed() {
    Matcher brackets = BRACKETED.matcher(text);
    return brackets.find() ? String.valueOf(brackets.group(1)) : "";
  }

  private String knownUnit() {
    if (bracketed().contains("/") && Unit.named(bracketed()).isPresent()) {
      return bracketed();
    }
    // Anywhere but at the end, "in" is a preposition.
    boolean inches = text.matches("(?i).*[(\\[/_ ]\\s*in\\s*[)\\]]?");
    List<String> words = words().stream().filter(word -> inches || !word.equals("in")).toList();
    return AXIS_UNITS.stream()
        .filter(
            unit -> words.stream().anyMatch(word -> word.matches(unit.toLowerCase(Locale.ROOT))))
        .map(unit -> unit.split("\\|")[0])
        .findFirst()
        .orElse("");
  }

  /**
   * Like {@link #axis}, but only if it leads the heading: "Phase (deg)" is no angle of incidence.
   */
  String condition(List<String> parameters) {
    String axis = axis(parameters);
    return new Heading(text.split("[\\s(\\[/,.]", 2)[0]).leads(axis) ? axis : "";
  }

  private boolean leads(String axis) {
    String first = words().stream().findFirst().orElse("");
    return switch (axis) {
      case MeasuredAxis.THETA -> ANGLE.matcher(first).matches();
      case Scope.FREQUENCY -> FREQUENCY.matcher(first).matches();
      default -> text.regionMatches(true, 0, axis, 0, axis.length());
    };
  }

  /** Whether it is the uncertainty of a value, which has the value's unit. */
  boolean isUncertainty() {
    return text.contains("±") || has(UNCERTAINTY);
  }

  boolean isValue() {
    return has(VALUE) || unitOfValue().isPresent();
  }

  /** Decibels without a reference are relative. */
  Optional<MeasuredUnit> unitOfValue() {
    String packed = text.toLowerCase(Locale.ROOT).replace('²', '2').replaceAll("[^\\p{L}\\d]", "");
    boolean decibels = has(Pattern.compile("db.*")) || text.contains("dB");
    if (packed.matches(".*db(re1?)?(sm|m2|sqm).*")) {
      return Optional.of(MeasuredUnit.DBSM);
    }
    if (packed.matches(".*(λ2|lambda2|dbsw|wavelength2).*")) {
      return decibels ? Optional.of(MeasuredUnit.DB_LAMBDA2) : Optional.empty();
    }
    if (decibels) {
      return Optional.of(MeasuredUnit.RELATIVE_DB);
    }
    if (packed.matches(".*((?<![cdmµμ])m2|sqm)")) {
      return Optional.of(MeasuredUnit.SQUARE_METRES);
    }
    return packed.matches("g|backscatterg?")
        ? Optional.of(MeasuredUnit.BACKSCATTER)
        : Optional.empty();
  }
}
