package org.vanatta.analysis;

import static org.vanatta.model.design.DesignPackage.Literals.MODULATION__PARAMETER;
import static org.vanatta.model.design.DesignPackage.Literals.MODULATION__STATES;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.vanatta.model.design.Modulation;
import org.vanatta.model.evaluation.InvalidDesignException;
import org.vanatta.model.evaluation.Scope;
import org.vanatta.model.expression.Expression;
import org.vanatta.model.expression.ExpressionException;
import org.vanatta.model.expression.Spelling;
import org.vanatta.solver.Progress;
import org.vanatta.solver.Wave;
import org.vanatta.solver.results.CrossSection;
import org.vanatta.solver.results.Solution;

/**
 * The states of a modulation, solved.
 *
 * @param labels such as "phase = 180", one a state
 * @param differential for each wave of the scan, between the two states that differ least there
 */
public record ModulatedReturn(
    List<String> labels, List<Solution> solutions, List<CrossSection> differential) {

  /** The most states that a modulation may have. */
  public static final int MAX_STATES = 64;

  static ModulatedReturn of(Snapshot snapshot, Progress progress) {
    String name = snapshot.design().getModulation().getParameter();
    List<String> labels = new ArrayList<>();
    List<Solution> solutions = new ArrayList<>();
    for (Snapshot state : states(snapshot)) {
      labels.add(name + " = " + state.overrides().get(name));
      solutions.add(state.solve(progress).solution());
    }
    List<Wave> waves = snapshot.assemble().waves();
    return new ModulatedReturn(labels, solutions, least(solutions, waves, progress));
  }

  /** The least differential cross section between any two states, for other waves. */
  public List<CrossSection> differential(List<Wave> waves, Progress progress) {
    return least(solutions, waves, progress);
  }

  private static List<CrossSection> least(
      List<Solution> states, List<Wave> waves, Progress progress) {
    List<List<CrossSection>> returns =
        states.stream().map(state -> state.withProgress(progress).backscatter(waves)).toList();
    List<CrossSection> least = new ArrayList<>(waves.size());
    for (int wave = 0; wave < waves.size(); wave++) {
      List<CrossSection> differences = new ArrayList<>();
      for (int one = 0; one < returns.size(); one++) {
        for (int other = 0; other < one; other++) {
          differences.add(returns.get(one).get(wave).minus(returns.get(other).get(wave)));
        }
      }
      least.add(Collections.min(differences, Comparator.comparingDouble(CrossSection::total)));
    }
    return least;
  }

  /** The snapshot in each state; none where it has no modulation. */
  static List<Snapshot> states(Snapshot snapshot) {
    Modulation modulation = snapshot.design().getModulation();
    if (modulation == null) {
      return List.of();
    }
    String name = modulation.getParameter() == null ? "" : modulation.getParameter();
    List<String> parameters =
        snapshot.names().stream().filter(each -> !each.equals(Scope.FREQUENCY)).toList();
    if (!parameters.contains(name)) {
      throw new InvalidDesignException(
          modulation,
          MODULATION__PARAMETER,
          "there is no parameter " + Spelling.quoted(name) + Spelling.hint(name, parameters));
    }
    List<Expression> values =
        Expression.list(modulation.getStates() == null ? "" : modulation.getStates());
    if (values.size() < 2 || values.size() > MAX_STATES) {
      throw new InvalidDesignException(
          modulation,
          MODULATION__STATES,
          "give 2 to " + MAX_STATES + " values with commas between them, as in 0, 180");
    }
    List<Snapshot> states = new ArrayList<>();
    for (Expression value : values) {
      try {
        value.evaluate(snapshot.scope());
      } catch (ExpressionException e) {
        throw new InvalidDesignException(
            modulation,
            MODULATION__STATES,
            "in " + Spelling.quoted(value.text()) + ", " + e.reason());
      }
      states.add(snapshot.with(name, value));
    }
    return states;
  }
}
