package org.vanatta.ui.studies;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.emf.common.util.ECollections;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.jface.action.Separator;
import org.vanatta.analysis.Snapshot;
import org.vanatta.analysis.study.Basis;
import org.vanatta.analysis.study.Suggestions;
import org.vanatta.analysis.study.sweep.Part;
import org.vanatta.analysis.study.sweep.Sweep;
import org.vanatta.analysis.study.sweep.SweepTable;
import org.vanatta.model.design.ModelKind;
import org.vanatta.model.design.SweepStudy;
import org.vanatta.model.expression.Expression;
import org.vanatta.solver.Progress;
import org.vanatta.ui.session.Solved;
import org.vanatta.ui.widgets.Actions;
import org.vanatta.ui.widgets.Notice;

/** Metrics against parameters. A quick sweep follows every edit, and a click applies a point. */
public final class SweepView extends StudyView<SweepStudy, SweepView.Run> {
  /** A sweep that fills its table. */
  record Run(SweepTable table, List<String> ownParameters) implements StudyRun {
    @Override
    public Snapshot base() {
      return table.sweep().base();
    }

    @Override
    public double seconds() {
      return table.sweep().effort().seconds(table.sweep().rows());
    }

    @Override
    public void execute(Progress progress) {
      table.sweep().run(Part.WHOLE, progress, table);
    }

    @Override
    public boolean hasFindings() {
      return table.filled() > 0;
    }
  }

  private record Widgets(MetricPicker metric, VariationTable variations, SweepFindings findings) {}

  private Optional<Widgets> widgets = Optional.empty();

  /** The workbench makes the view. */
  public SweepView() {
    super(SweepStudy.class);
  }

  @Override
  void create(StudyFrame frame) {
    widgets =
        Optional.of(
            new Widgets(
                leadPicker(frame.bar(), SweepStudy::getMetrics),
                frame.variations(
                    "From:to:step",
                    "FROM:TO:STEP or a list A,B,C. Each part may have a unit, as in 2cm:8cm:5mm.",
                    row -> edit(study -> vary(study, row))),
                new SweepFindings(frame.bar(), frame.findings(), this::present, this::applyRow)));
  }

  /** Each further axis multiplies the rows, so it gets fewer steps. */
  private void vary(SweepStudy study, VariationTable.Row row) {
    int others = study.getVariations().size();
    int steps = others == 0 ? Suggestions.CURVE_STEPS : others == 1 ? Suggestions.COARSE_STEPS : 4;
    VariationTable.apply(
        row, study.getVariations(), name -> new Suggestions(design()).steps(name, steps));
  }

  @Override
  SweepStudy suggest(Suggestions suggestions) {
    SweepStudy study = suggestions.sweep();
    if (!design().design().getSources().isEmpty()) {
      ECollections.setEList(study.getMetrics(), List.of("feedResistance", "feedReactance"));
    }
    return study;
  }

  @Override
  void showStudy(SweepStudy study, Snapshot design) {
    Widgets shown = widgets.orElseThrow();
    shown.metric().showFirst(design, study.getMetrics());
    shown.variations().show(VariationTable.rows(design.names(), study.getVariations()));
  }

  @Override
  void fillOptions(IMenuManager menu, SweepStudy study, Snapshot design) {
    menu.add(
        MetricPicker.menu(
            "&Metrics", design, study.getMetrics(), change -> edit(any -> change.run())));
    for (ModelKind model : ModelKind.VALUES) {
      boolean shown = study.getModels().contains(model);
      Consumer<SweepStudy> toggle =
          shown ? each -> each.getModels().remove(model) : each -> each.getModels().add(model);
      if (model != design.model()) {
        menu.add(
            Actions.ticked(
                "Overlay the " + model.getLiteral() + " Model", shown, () -> edit(toggle)));
      }
    }
    menu.add(new Separator());
    menu.add(Actions.of("&Export All Rows as CSV…", () -> findings().export()));
  }

  @Override
  Run prepare(Snapshot design, SweepStudy study) {
    Sweep sweep = new Sweep(design, study);
    return new Run(new SweepTable(sweep), Basis.setBy(study.getVariations()));
  }

  @Override
  void showFindings(Optional<Run> run, Solved current) {
    SweepFindings findings = findings();
    SweepFindings.Style style = findings.style();
    draw(
        progress -> run.map(each -> SweepFindings.draw(each.table(), style, current, progress)),
        drawn -> drawn.ifPresentOrElse(findings::show, findings::clear));
  }

  @Override
  void clearFindings() {
    findings().clear();
  }

  @Override
  boolean runsUnasked() {
    return true;
  }

  SweepFindings findings() {
    return widgets.orElseThrow().findings();
  }

  private void applyRow(SweepTable table, int row) {
    Map<String, Expression> settings = table.sweep().settings(row);
    if (settings.isEmpty()) {
      runner()
          .mention(
              Notice.info("A frequency sweep keeps the hardware, so it has nothing to apply."));
    } else if (row < table.filled() && table.isGap(row)) {
      runner().mention(Notice.warning("This point is not applied: " + table.remark(row)));
    } else {

      apply("Apply Point of Sweep", settings);
    }
  }
}
