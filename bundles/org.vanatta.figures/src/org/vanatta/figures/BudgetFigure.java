package org.vanatta.figures;

import java.util.ArrayList;
import java.util.List;
import org.vanatta.charts.Axis;
import org.vanatta.charts.Bars;
import org.vanatta.charts.Layer;
import org.vanatta.charts.Samples;
import org.vanatta.charts.XyChart;
import org.vanatta.solver.Wave;
import org.vanatta.solver.results.PowerBudget;

/** Where the power goes. */
public final class BudgetFigure {
  private static final String EXPLANATION =
      "What is taken and what amplifiers add must equal what is scattered and lost. The scattered power is integrated from the pattern, so the balance checks the solution. Only the coupled and full-wave models conserve power.";

  private BudgetFigure() {}

  /** For a wave of 1 V/m. */
  public static XyChart ofWave(List<Shown> shown, Wave incidence) {
    List<Samples> watts = new ArrayList<>();
    List<PowerBudget> budgets =
        shown.stream().map(each -> each.response(incidence).budget()).toList();
    for (int i = 0; i < shown.size(); i++) {
      double wavelength = shown.get(i).result().assembly().wavelength();
      watts.add(rows(budgets.get(i)).map(power -> power * wavelength * wavelength));
    }
    return chart(
        shown,
        "Taken from the wave",
        "Scattered",
        "1 V/m from " + Captions.direction(incidence),
        budgets.getFirst(),
        watts);
  }

  /** For the results that have voltage sources, of which the subject must be one. */
  public static XyChart ofSources(List<Shown> all) {
    List<Shown> shown =
        all.stream().filter(each -> PatternFigure.hasSources(each.result())).toList();
    List<PowerBudget> budgets =
        shown.stream().map(each -> each.result().solution().driven().budget()).toList();
    return chart(
        shown,
        "Taken from the sources",
        "Radiated",
        "Driven by its sources",
        budgets.getFirst(),
        budgets.stream().map(BudgetFigure::rows).toList());
  }

  private static Samples rows(PowerBudget budget) {
    double noise = 1e-9 * (Math.abs(budget.taken()) + budget.added());
    return Samples.of(
            budget.taken(),
            budget.added(),
            budget.scattered(),
            budget.wireLoss(),
            budget.lineLoss(),
            budget.loadLoss())
        .map(power -> Math.abs(power) < noise ? 0 : power);
  }

  private static XyChart chart(
      List<Shown> shown,
      String taken,
      String sent,
      String drive,
      PowerBudget subject,
      List<Samples> watts) {
    double largest = watts.stream().flatMapToDouble(Samples::finite).map(Math::abs).max().orElse(0);
    Prefix prefix = Prefix.of(largest);
    double width = 0.7 / shown.size();
    List<Layer> layers = new ArrayList<>();
    for (int i = 0; i < shown.size(); i++) {
      double offset = (i - (shown.size() - 1) / 2.0) * width;
      Samples values = watts.get(i).map(power -> power / prefix.factor());
      layers.add(
          new Bars(
              shown.get(i).label(),
              shown.get(i).pen().ink(),
              Samples.of(values.size(), row -> row + offset),
              values,
              width,
              true));
    }
    String balance =
        shown.getFirst().geometry().model().hasCoupling()
            ? "the budget closes within "
                + Captions.percent(Math.max(1e-5, Math.abs(subject.imbalance())))
            : "this model does not conserve power: "
                + Captions.percent(Math.abs(subject.imbalance()))
                + " is unaccounted for";
    Axis rows =
        Axis.categories(
            "",
            List.of(
                taken,
                "Added by amplifiers",
                sent,
                "Lost in wires",
                "Lost in lines",
                "Lost in loads"));
    return XyChart.of(
        Captions.of(shown, "Power budget", drive + Captions.SEPARATOR + balance, EXPLANATION),
        Axis.of("Power", prefix.symbol() + "W"),
        rows,
        layers);
  }
}
