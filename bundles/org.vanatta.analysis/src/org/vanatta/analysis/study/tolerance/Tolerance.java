package org.vanatta.analysis.study.tolerance;

import static org.vanatta.model.design.DesignPackage.Literals.TOLERANCE_STUDY__LINE_SPREAD;
import static org.vanatta.model.design.DesignPackage.Literals.TOLERANCE_STUDY__POSITION_SPREAD;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.EAttribute;
import org.vanatta.analysis.Snapshot;
import org.vanatta.analysis.assembly.Assembly;
import org.vanatta.analysis.assembly.Element;
import org.vanatta.analysis.assembly.Perturbation;
import org.vanatta.analysis.study.StudyException;
import org.vanatta.analysis.study.Variable;
import org.vanatta.model.design.DipoleTemplate;
import org.vanatta.model.design.ToleranceStudy;
import org.vanatta.model.design.Variation;
import org.vanatta.model.expression.Expression;
import org.vanatta.model.expression.Kind;
import org.vanatta.model.expression.Numbers;
import org.vanatta.solver.Vec3;
import org.vanatta.solver.Wire;

/** One source of error. It has some separate errors, each counted in units of the tolerance. */
sealed interface Tolerance {
  /** The tolerance in words: "z0 ± 5 Ω". */
  String label();

  /** What each of its errors is an error of. */
  List<String> parts();

  /** Builds its errors into a copy. */
  void apply(double[] errors, Copy copy);

  /** A design while its errors are built in. */
  final class Copy {
    private Snapshot design;
    private List<Vec3> positions = List.of();
    private List<Double> lengths = List.of();

    Copy(Snapshot nominal) {
      design = nominal;
    }

    Snapshot built() {
      return design.perturbed(new Perturbation(positions, lengths));
    }
  }

  /** A parameter that is off; or the frequency, which then meets the hardware as designed. */
  record OfParameter(Variable variable, double nominal, double size, String label)
      implements Tolerance {
    static OfParameter of(Snapshot base, Variation variation) {
      String text = Variable.rangeOf(variation).replaceFirst("^(±|\\+-|\\+/-)\\s*", "");
      Expression given = Expression.typed(text);
      String name = Variable.nameOf(variation);
      // The parameter keeps its own unit, since a line in millimetres is not one in wavelengths.
      Variable variable = Variable.inOwnUnit(base, name);
      if (variable.isWhole()) {
        throw variable.fault("it counts things, so it has no tolerance");
      }
      if (text.isEmpty() || text.contains(":")) {
        throw variable.fault("give one tolerance, such as 0.01, 0.5mm or 2%");
      }
      double nominal = variable.valueIn(base);
      boolean relative =
          given.literal().filter(each -> each.unit().symbol().equals("%")).isPresent();
      double size =
          relative
              ? Math.abs(nominal) * given.literal().orElseThrow().value() / 100
              : variable.count(given, base.scope());
      if (size < 0) {
        throw variable.fault("a tolerance cannot be negative");
      }
      if (relative && nominal == 0) {
        throw variable.fault("it is 0, so a share of it is nothing; give the tolerance as a value");
      }
      String words =
          relative || given.literal().isEmpty() ? text : withUnit(given, variable.kind());
      return new OfParameter(variable, nominal, size, name + " ± " + words);
    }

    @Override
    public List<String> parts() {
      return List.of(variable.name());
    }

    @Override
    public void apply(double[] errors, Copy copy) {
      double value = nominal + size * errors[0];
      copy.design =
          variable.isFrequency()
              ? copy.design.atFrequency(value * variable.unit().scale())
              : copy.design.with(variable.name(), variable.expression(value));
    }
  }

  /**
   * Every coordinate of every element, each on its own.
   *
   * @param mounts for each wire, the mount that it moves with
   */
  record OfPositions(double size, String label, List<String> parts, int[] mounts)
      implements Tolerance {
    static OfPositions of(Assembly assembly, double size, String label) {
      List<Element> elements = assembly.elements();
      List<String> parts = new ArrayList<>();
      int[] mounts = new int[elements.size()];
      for (Element element : elements) {
        DipoleTemplate template = element.array().getDipole();
        List<Element> earlier =
            elements.subList(0, template != null && template.isCrossed() ? element.index() : 0);
        Optional<Element> partner =
            earlier.stream().filter(other -> formACross(other.wire(), element.wire())).findFirst();
        mounts[element.index()] =
            partner.map(other -> mounts[other.index()]).orElse(parts.size() / 3);
        if (partner.isEmpty()) {
          List.of("x", "y", "z").forEach(axis -> parts.add(element.label() + " along " + axis));
        }
      }
      return new OfPositions(size, label, parts, mounts);
    }

    /** The two dipoles of a cross are one part, and would touch if they erred apart. */
    private static boolean formACross(Wire one, Wire other) {
      return one.centre().minus(other.centre()).norm() < one.length() / 4
          && Math.abs(one.axis().dot(other.axis())) < 0.5;
    }

    @Override
    public void apply(double[] errors, Copy copy) {
      copy.positions =
          Arrays.stream(mounts)
              .mapToObj(
                  m -> new Vec3(errors[3 * m], errors[3 * m + 1], errors[3 * m + 2]).times(size))
              .toList();
    }
  }

  /** The electrical length of every line and stub, each on its own. */
  record OfLines(double size, String label, List<String> parts) implements Tolerance {
    @Override
    public void apply(double[] errors, Copy copy) {
      copy.lengths = Arrays.stream(errors).mapToObj(error -> size * error).toList();
    }
  }

  /** The tolerances of a study that are not zero. */
  static List<Tolerance> of(Snapshot base, ToleranceStudy study) {
    List<OfParameter> parameters =
        study.getVariations().stream().map(each -> OfParameter.of(base, each)).toList();
    if (!parameters.isEmpty()) {
      Variable.requireDistinct(parameters.stream().map(OfParameter::variable).toList(), "");
    }
    List<Tolerance> all =
        new ArrayList<>(parameters.stream().filter(each -> each.size() > 0).toList());
    Assembly assembly = base.assemble();
    double position = base.scope().value(TOLERANCE_STUDY__POSITION_SPREAD, study);
    if (position > 0) {
      String label = "each position ± " + spread(study, TOLERANCE_STUDY__POSITION_SPREAD);
      all.add(OfPositions.of(assembly, position, label));
    }
    double length = base.scope().value(TOLERANCE_STUDY__LINE_SPREAD, study);
    List<String> lines = lineNames(assembly);
    if (length > 0 && !lines.isEmpty()) {
      all.add(
          new OfLines(length, "each line ± " + spread(study, TOLERANCE_STUDY__LINE_SPREAD), lines));
    }
    if (all.isEmpty()) {
      throw new StudyException(
          "nothing has a tolerance; give one to a parameter, to the positions or to the lines");
    }
    return List.copyOf(all);
  }

  private static List<String> lineNames(Assembly assembly) {
    List<String> names = new ArrayList<>();
    for (var line : assembly.lines()) {
      int from = assembly.elements().get(line.from().wire()).number();
      int to = assembly.elements().get(line.to().wire()).number();
      names.add("line " + from + "–" + to);
    }
    assembly
        .stubs()
        .forEach(stub -> names.add("stub " + assembly.elements().get(stub.port().wire()).number()));
    return names;
  }

  private static String spread(ToleranceStudy study, EAttribute slot) {
    return withUnit((Expression) study.eGet(slot), Kind.LENGTH);
  }

  private static String withUnit(Expression given, Kind kind) {
    return given
        .literal()
        .map(
            literal -> {
              String symbol = literal.unit().symbol();
              return Numbers.brief(literal.value())
                  + " "
                  + (symbol.isEmpty() ? kind.bareUnit() : symbol);
            })
        .orElse(given.text())
        .strip();
  }
}
