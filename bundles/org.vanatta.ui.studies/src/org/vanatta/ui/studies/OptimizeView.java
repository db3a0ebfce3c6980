package org.vanatta.ui.studies;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.eclipse.emf.common.util.ECollections;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Shell;
import org.vanatta.analysis.Snapshot;
import org.vanatta.analysis.metrics.Metric;
import org.vanatta.analysis.study.Basis;
import org.vanatta.analysis.study.Suggestions;
import org.vanatta.analysis.study.Variable;
import org.vanatta.analysis.study.search.Front;
import org.vanatta.analysis.study.search.Search;
import org.vanatta.model.design.DesignFactory;
import org.vanatta.model.design.FrontStudy;
import org.vanatta.model.design.Goal;
import org.vanatta.model.design.OptimizationStudy;
import org.vanatta.model.design.SearchMethod;
import org.vanatta.model.design.Variation;
import org.vanatta.solver.Progress;
import org.vanatta.ui.session.Solved;
import org.vanatta.ui.widgets.Actions;
import org.vanatta.ui.widgets.Notice;
import org.vanatta.ui.widgets.TextField;

/** Searches for a better design, or for the trade-off between two metrics. */
public final class OptimizeView extends StudyView<OptimizationStudy, OptimizeView.Run> {
  /** A search at its usual budget. */
  record Run(Search search, List<String> ownParameters) implements StudyRun {
    @Override
    public Snapshot base() {
      return search.space().base();
    }

    /** A search is only ever run when it is asked for, so its time decides nothing. */
    @Override
    public double seconds() {
      return Double.MAX_VALUE;
    }

    @Override
    public void execute(Progress progress) {
      search.run(search.budget(), progress);
    }

    @Override
    public boolean hasFindings() {
      return !search.found().isEmpty();
    }
  }

  private record Widgets(
      Combo goal,
      MetricPicker objective,
      MetricPicker second,
      VariationTable variations,
      TextField requirements,
      SearchFindings findings) {}

  private Optional<Widgets> widgets = Optional.empty();
  private String objective = "";

  /** The workbench makes the view. */
  public OptimizeView() {
    super(OptimizationStudy.class);
  }

  @Override
  void create(StudyFrame frame) {
    Combo goal = Controls.combo(frame.bar(), "Which way is better", 15);
    goal.setItems("Maximise", "Minimise");
    goal.addListener(
        SWT.Selection, event -> edit(study -> study.setGoal(Goal.get(goal.getSelectionIndex()))));
    widgets =
        Optional.of(
            new Widgets(
                goal,
                MetricPicker.of(
                    frame.bar(),
                    metric ->
                        edit(
                            study -> {
                              study.setObjective(metric.name());
                              study.setGoal(goalOf(metric));
                            })),
                MetricPicker.optional(
                    frame.bar(),
                    "No trade-off",
                    "vs ",
                    second -> replace(study -> tradingOff(study, second))),
                frame.variations(
                    "Min:max",
                    "MIN:MAX, or MIN:MAX:STEP for the coordinate search. Each part may have a unit.",
                    row ->
                        edit(
                            study ->
                                VariationTable.apply(
                                    row, study.getVariations(), name -> range(study, name)))),
                Controls.requirements(
                    frame.form(),
                    texts -> edit(study -> ECollections.setEList(study.getRequirements(), texts))),
                new SearchFindings(
                    frame.findings(),
                    this::present,
                    settings -> apply("Apply Optimum", settings))));
  }

  private static Goal goalOf(Metric metric) {
    return metric.better() == Metric.Better.LOWER ? Goal.MINIMIZE : Goal.MAXIMIZE;
  }

  private String range(OptimizationStudy study, String name) {
    Suggestions suggestions = new Suggestions(design());
    return study.getMethod() == SearchMethod.GLOBAL
        ? suggestions.bounds(name)
        : suggestions.steps(name, Suggestions.CURVE_STEPS);
  }

  private OptimizationStudy tradingOff(OptimizationStudy study, Optional<Metric> second) {
    DesignFactory factory = DesignFactory.eINSTANCE;
    OptimizationStudy next =
        second.isEmpty() ? factory.createOptimizationStudy() : factory.createFrontStudy();
    Draft.overwrite(next, study);
    if (next instanceof FrontStudy front) {
      front.setSecondObjective(second.orElseThrow().name());
      front.setSecondGoal(goalOf(second.orElseThrow()));
      setMethod(front, SearchMethod.GLOBAL);
    }
    return next;
  }

  /** The coordinate search needs steps, which would hold the global one to a grid. */
  private void setMethod(OptimizationStudy study, SearchMethod method) {
    if (study.getMethod() == method) {
      return;
    }
    study.setMethod(method);
    for (Variation variation : study.getVariations()) {
      String name = Variable.nameOf(variation);
      if (design().names().contains(name)) {
        String[] given = Arrays.copyOf(Variable.rangeOf(variation).split(":"), 3);
        String[] parts = range(study, name).split(":");
        int kept = method == SearchMethod.GLOBAL ? 2 : 3;
        for (int i = 0; i < kept; i++) {
          parts[i] = given[i] == null || given[i].isBlank() ? parts[i] : given[i];
        }
        variation.setRange(String.join(":", parts));
      }
    }
  }

  @Override
  OptimizationStudy suggest(Suggestions suggestions) {
    return suggestions.optimization();
  }

  @Override
  void showStudy(OptimizationStudy study, Snapshot design) {
    Widgets shown = widgets.orElseThrow();
    objective = String.valueOf(study.getObjective());
    shown.goal().select(study.getGoal().getValue());
    shown.objective().show(design, study.getObjective());
    shown
        .second()
        .show(design, study instanceof FrontStudy front ? front.getSecondObjective() : null);
    shown.variations().show(VariationTable.rows(design.names(), study.getVariations()));
    shown.requirements().setText(String.join("; ", study.getRequirements()));
  }

  @Override
  Optional<Notice> advice(OptimizationStudy study) {
    return study.getVariations().isEmpty()
        ? Optional.of(
            Notice.info(
                "Tick what may vary. Any number in Properties joins the list with “Make a parameter”."))
        : Optional.empty();
  }

  @Override
  void fillOptions(IMenuManager menu, OptimizationStudy study, Snapshot design) {
    Shell shell = getSite().getShell();
    menu.add(requirementMenu(study.getRequirements()));
    if (study instanceof FrontStudy front) {
      boolean least = front.getSecondGoal() == Goal.MINIMIZE;
      menu.add(
          Actions.ticked(
              "Minimise the Second Metric",
              least,
              () -> edit(any -> front.setSecondGoal(least ? Goal.MAXIMIZE : Goal.MINIMIZE))));
      menu.add(
          Controls.number(
              shell,
              "Points",
              front.getPoints(),
              2,
              Front.MAX_POINTS,
              count -> edit(any -> front.setPoints((int) count))));
    } else {
      for (SearchMethod method : SearchMethod.VALUES) {
        String label =
            method == SearchMethod.GLOBAL ? "Global Search" : "Coordinate Search of 1966";
        menu.add(
            Actions.ticked(
                label, study.getMethod() == method, () -> edit(each -> setMethod(each, method))));
      }
    }
    menu.add(seedItem(study.getSeed(), study::setSeed));
  }

  @Override
  Run prepare(Snapshot design, OptimizationStudy study) {
    return new Run(Search.of(design, study), Basis.setBy(study.getVariations()));
  }

  @Override
  void showFindings(Optional<Run> run, Solved current) {
    SearchFindings findings = findings();
    Optional<Search> search = run.map(Run::search);
    int chosen = findings.chosenIn(search);
    String aim = objective;
    boolean running = runner().underWay().isPresent();
    draw(
        progress -> SearchOutcome.of(search, chosen, running, aim, current, progress),
        findings::show);
  }

  @Override
  void clearFindings() {
    findings().clear();
  }

  @Override
  boolean runsUnasked() {
    return false;
  }

  SearchFindings findings() {
    return widgets.orElseThrow().findings();
  }
}
