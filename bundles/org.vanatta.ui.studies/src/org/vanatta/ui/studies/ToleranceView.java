package org.vanatta.ui.studies;

import static org.vanatta.model.design.DesignPackage.Literals.TOLERANCE_STUDY__LINE_SPREAD;
import static org.vanatta.model.design.DesignPackage.Literals.TOLERANCE_STUDY__POSITION_SPREAD;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.atomic.AtomicReference;
import org.eclipse.emf.common.util.ECollections;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.swt.widgets.Shell;
import org.vanatta.analysis.Snapshot;
import org.vanatta.analysis.study.Suggestions;
import org.vanatta.analysis.study.Variable;
import org.vanatta.analysis.study.tolerance.ToleranceReport;
import org.vanatta.analysis.study.tolerance.ToleranceRun;
import org.vanatta.model.design.Distribution;
import org.vanatta.model.design.ToleranceStudy;
import org.vanatta.model.expression.Expression;
import org.vanatta.solver.Progress;
import org.vanatta.ui.session.Solved;
import org.vanatta.ui.widgets.Actions;
import org.vanatta.ui.widgets.TextField;

/** Shows whether the design still works when it is built with errors. */
public final class ToleranceView extends StudyView<ToleranceStudy, ToleranceView.Run> {
  /** The rows that are no parameters; a name with a space cannot be one. */
  private static final Map<String, EAttribute> SEPARATE =
      new TreeMap<>(
          Map.of(
              "each line",
              TOLERANCE_STUDY__LINE_SPREAD,
              "each position",
              TOLERANCE_STUDY__POSITION_SPREAD));

  /** A study that takes longer than this shows its first copies meanwhile. */
  private static final double PREVIEW_SECONDS = 1;

  /** A tolerance study with its latest report. */
  record Run(Snapshot base, ToleranceRun study, AtomicReference<Optional<ToleranceReport>> report)
      implements StudyRun {
    @Override
    public List<String> ownParameters() {
      return List.of();
    }

    @Override
    public double seconds() {
      return study.seconds();
    }

    @Override
    public void execute(Progress progress) {
      if (seconds() > PREVIEW_SECONDS) {
        report.set(Optional.of(study.preview(progress)));
      }
      report.set(Optional.of(study.run(progress)));
    }

    @Override
    public boolean hasFindings() {
      return report.get().isPresent();
    }
  }

  private record Widgets(
      MetricPicker metric,
      VariationTable tolerances,
      TextField requirements,
      ToleranceFindings findings) {}

  private Optional<Widgets> widgets = Optional.empty();

  /** The workbench makes the view. */
  public ToleranceView() {
    super(ToleranceStudy.class);
  }

  @Override
  void create(StudyFrame frame) {
    widgets =
        Optional.of(
            new Widgets(
                leadPicker(frame.bar(), ToleranceStudy::getMetrics),
                frame.variations(
                    "Tolerance ±",
                    "A value such as 0.01 (wavelengths) or 0.5mm, or for a parameter a share such as 2%.",
                    row -> edit(study -> tolerate(study, row))),
                Controls.requirements(
                    frame.form(),
                    texts -> edit(study -> ECollections.setEList(study.getRequirements(), texts))),
                new ToleranceFindings(frame.bar(), frame.findings(), this::present)));
  }

  private void tolerate(ToleranceStudy study, VariationTable.Row row) {
    if (!(SEPARATE.get(row.name()) instanceof EAttribute spread)) {
      VariationTable.apply(row, study.getVariations(), new Suggestions(design())::spread);
    } else if (row.range().isEmpty()) {
      study.eUnset(spread);
    } else {
      String text = row.range().get();
      study.eSet(
          spread,
          text.isEmpty()
              ? new Suggestions(design()).tolerance().eGet(spread)
              : Expression.typed(text));
    }
  }

  @Override
  ToleranceStudy suggest(Suggestions suggestions) {
    return suggestions.tolerance();
  }

  @Override
  void showStudy(ToleranceStudy study, Snapshot design) {
    List<VariationTable.Row> rows = new ArrayList<>();
    SEPARATE.forEach(
        (name, spread) ->
            rows.add(
                new VariationTable.Row(
                    name, Optional.ofNullable(study.eGet(spread)).map(Object::toString))));
    List<String> names =
        design.names().stream()
            .filter(name -> !Variable.inOwnUnit(design, name).isWhole())
            .toList();
    rows.addAll(VariationTable.rows(names, study.getVariations()));
    Widgets shown = widgets.orElseThrow();
    shown.metric().showFirst(design, study.getMetrics());
    shown.tolerances().show(rows);
    shown.requirements().setText(String.join("; ", study.getRequirements()));
  }

  @Override
  void fillOptions(IMenuManager menu, ToleranceStudy study, Snapshot design) {
    Shell shell = getSite().getShell();
    menu.add(
        MetricPicker.menu(
            "&Metrics", design, study.getMetrics(), change -> edit(any -> change.run())));
    menu.add(requirementMenu(study.getRequirements()));
    for (Distribution distribution : Distribution.VALUES) {
      String label =
          distribution == Distribution.UNIFORM
              ? "Uniform Within the Tolerance"
              : "Normal, With the Tolerance as σ";
      menu.add(
          Actions.ticked(
              label,
              study.getDistribution() == distribution,
              () -> edit(each -> each.setDistribution(distribution))));
    }
    menu.add(
        Controls.number(
            shell,
            "Copies",
            study.getSamples(),
            2,
            ToleranceRun.MAX_SAMPLES,
            count -> edit(each -> each.setSamples((int) count))));
    menu.add(seedItem(study.getSeed(), study::setSeed));
  }

  @Override
  Run prepare(Snapshot design, ToleranceStudy study) {
    return new Run(
        design, new ToleranceRun(design, study), new AtomicReference<>(Optional.empty()));
  }

  @Override
  void showFindings(Optional<Run> run, Solved current) {
    ToleranceFindings findings = widgets.orElseThrow().findings();
    Optional<ToleranceReport> report = run.flatMap(each -> each.report().get());
    draw(
        progress -> report.map(ToleranceFindings::draw),
        drawn -> drawn.ifPresentOrElse(findings::show, findings::clear));
  }

  @Override
  void clearFindings() {
    widgets.orElseThrow().findings().clear();
  }

  @Override
  boolean runsUnasked() {
    return true;
  }
}
