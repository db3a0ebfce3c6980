package org.vanatta.ui.studies;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.LongConsumer;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jdt.annotation.NonNull;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.jface.action.Separator;
import org.eclipse.jface.dialogs.InputDialog;
import org.eclipse.jface.window.Window;
import org.eclipse.swt.widgets.Composite;
import org.vanatta.analysis.Result;
import org.vanatta.analysis.Snapshot;
import org.vanatta.analysis.metrics.Metric;
import org.vanatta.analysis.metrics.Metrics;
import org.vanatta.analysis.study.Basis;
import org.vanatta.analysis.study.Studies;
import org.vanatta.analysis.study.Suggestions;
import org.vanatta.model.design.Study;
import org.vanatta.model.expression.Expression;
import org.vanatta.solver.Progress;
import org.vanatta.ui.session.Change;
import org.vanatta.ui.session.DesignSession;
import org.vanatta.ui.session.LatestJob;
import org.vanatta.ui.session.SessionView;
import org.vanatta.ui.session.Sessions;
import org.vanatta.ui.session.Solved;
import org.vanatta.ui.widgets.Actions;
import org.vanatta.ui.widgets.Notice;
import org.vanatta.ui.widgets.TextField;

/**
 * A view that edits, saves and runs one kind of study. Each design keeps its own draft and
 * findings.
 */
abstract class StudyView<S extends @NonNull Study, R extends @NonNull StudyRun>
    extends SessionView {
  /** A study that is quicker than this follows every edit of the design. */
  private static final double LIVE_SECONDS = 1;

  /** A study that is longer than this waits to be asked for. */
  private static final double UNASKED_SECONDS = 20;

  /** What the view has for one design. */
  private final class Desk {
    Draft<S> draft;
    Optional<R> run = Optional.empty();
    boolean runIsOfDraft;

    /** Whether the run was cut off when another design came to the front. */
    boolean interrupted;

    Desk(Draft<S> draft) {
      this.draft = draft;
    }
  }

  /** What chooses, runs and draws the studies. */
  private record Crew<S extends @NonNull Study, R extends @NonNull StudyRun>(
      StudyPicker<S> picker, StudyRunner<R> runner, LatestJob artist) {}

  private final Class<S> kind;
  private final Map<DesignSession, Desk> desks = new HashMap<>();
  private Optional<Crew<S, R>> crew = Optional.empty();

  StudyView(Class<S> kind) {
    this.kind = kind;
  }

  /** Adds the view's own choices to the bar, its form and its findings. */
  abstract void create(StudyFrame frame);

  /** A study that suits a design. */
  abstract S suggest(Suggestions suggestions);

  /** Puts a study into the bar and the form. */
  abstract void showStudy(S study, Snapshot design);

  abstract void fillOptions(IMenuManager menu, S study, Snapshot design);

  /** Plans a run. It is called off the UI thread, with a copy of the study. */
  abstract R prepare(Snapshot design, S study);

  /** Shows what a run has found so far, or that there is none, beside the design as it is now. */
  abstract void showFindings(Optional<R> run, Solved current);

  /** Takes the findings away at once, so that none is seen, or applied, with another design. */
  abstract void clearFindings();

  /** What to do before a study that waits for Run can be run. */
  Optional<Notice> advice(S study) {
    return Optional.empty();
  }

  /** Whether the study runs as soon as it is chosen or changed. */
  abstract boolean runsUnasked();

  @Override
  protected final void createContent(Composite parent) {
    StudyFrame frame = new StudyFrame(parent, menu -> fillMenu(Objects.requireNonNull(menu)));
    frame.root().setData(this);
    crew =
        Optional.of(
            new Crew<>(
                new StudyPicker<>(frame.bar(), this::choose),
                new StudyRunner<>(frame.banner(), frame.run(), this::found, this::run),
                new LatestJob("Drawing a study", frame.root())));
    create(frame);
    frame.bar().setLayout(new ComboRow());
  }

  private void fillMenu(IMenuManager menu) {
    desk()
        .ifPresent(
            desk -> {
              menu.add(Actions.of("&Save Study in the Design…", this::askToSave));
              menu.add(new Separator());
              fillOptions(menu, desk.draft.study(), design());
            });
  }

  @Override
  protected final void refresh(DesignSession session, Set<Change> changes) {
    boolean arrived = changes.size() == Change.values().length;
    if (arrived) {
      desks.keySet().removeIf(other -> other != session && !Sessions.all().contains(other));
    }
    Desk desk = desks.computeIfAbsent(session, key -> new Desk(firstDraft(session)));
    if (!arrived
        && changes.contains(Change.SELECTION)
        && kind.isInstance(session.selection().object())
        && !desk.draft.origin().equals(Optional.of(session.selection().object()))) {
      choose(Optional.of(kind.cast(session.selection().object())));
    } else if (changes.contains(Change.RESULT) && desk.draft.followOrigin()) {
      studyChanged(desk);
    } else if (changes.contains(Change.RESULT)) {
      showDraft(desk);
      designChanged(desk, arrived);
      advice(desk.draft.study()).ifPresent(runner()::tell);
    }
  }

  private Draft<S> firstDraft(DesignSession session) {
    return Stream.concat(
            Stream.of(session.selection().object()).filter(kind::isInstance).map(kind::cast),
            Studies.in(session.design(), kind).stream())
        .findFirst()
        .map(Draft::ofSaved)
        .orElseGet(this::newDraft);
  }

  private Draft<S> newDraft() {
    return new Draft<>(suggest(new Suggestions(design())));
  }

  @Override
  protected final void left(DesignSession former) {
    crew.ifPresent(
        shown -> {
          if (desks.get(former) instanceof Desk desk && shown.runner().underWay().isPresent()) {
            desk.runIsOfDraft = false;
            desk.interrupted = true;
          }
          shown.runner().cancel();
          shown.artist().cancel();
          clearFindings();
        });
  }

  private void designChanged(Desk desk, boolean arrived) {
    Optional<R> latest = runner().underWay().or(() -> desk.run.filter(any -> desk.runIsOfDraft));
    if (latest.filter(run -> Basis.isSame(run.base(), design(), run.ownParameters())).isPresent()) {
      runner().upToDate();
      present(desk);
    } else if (runsUnasked()
        && (arrived || latest.isEmpty() || runner().seconds() < LIVE_SECONDS)) {
      if (arrived) {
        present(desk);
      }
      start(desk, UNASKED_SECONDS);
    } else {
      runner().stop();
      if (arrived && desk.interrupted) {
        runner().offer(Notice.info("Stopped when you left this design."));
      } else {
        desk.run.ifPresent(any -> runner().outOfDate("the design"));
      }
      present(desk);
    }
  }

  private void studyChanged(Desk desk) {
    showDraft(desk);
    desk.interrupted = false;
    desk.runIsOfDraft = false;
    if (runsUnasked()) {
      start(desk, UNASKED_SECONDS);
    } else {
      runner().cancel();
      desk.run.ifPresent(any -> runner().outOfDate("the study"));
      advice(desk.draft.study()).ifPresent(runner()::tell);
      present(desk);
    }
  }

  private void showDraft(Desk desk) {
    crew.orElseThrow()
        .picker()
        .show(Studies.in(session().orElseThrow().design(), kind), desk.draft);
    showStudy(desk.draft.study(), design());
  }

  private void start(Desk desk, double limitSeconds) {
    Snapshot design = design();
    desk.interrupted = false;
    S study = EcoreUtil.copy(desk.draft.study());
    runner().start(() -> prepare(design, study), limitSeconds);
  }

  private void found(R run) {
    desk()
        .ifPresent(
            desk -> {
              desk.run = Optional.of(run);
              desk.runIsOfDraft = true;
              // Partial findings can wait for the ones before them, or a slow drawing would never
              // end.
              if (runner().underWay().isEmpty() || !crew.orElseThrow().artist().isBusy()) {
                present(desk);
              }
            });
  }

  private void present(Desk desk) {
    session().flatMap(DesignSession::solved).ifPresent(solved -> showFindings(desk.run, solved));
  }

  /** Works out findings off the UI thread, and shows them. The newest call wins. */
  final <T> void draw(Function<Progress, T> work, Consumer<T> show) {
    crew.orElseThrow()
        .artist()
        .compute(work, show, problem -> runner().offer(Notice.error(problem.message())));
  }

  /** Shows the findings again, after a change in how they are shown. */
  final void present() {
    desk().ifPresent(this::present);
  }

  /** Loads a saved study, or a new one. */
  final void choose(Optional<S> saved) {
    desk()
        .ifPresent(
            desk -> {
              desk.draft = saved.map(Draft::ofSaved).orElseGet(this::newDraft);
              desk.run = Optional.empty();
              present(desk);
              studyChanged(desk);
            });
  }

  /** Changes the draft. */
  final void edit(Consumer<S> change) {
    replace(
        study -> {
          change.accept(study);
          return study;
        });
  }

  /** Puts another study in the place of the draft. */
  final void replace(UnaryOperator<S> change) {
    desk()
        .ifPresent(
            desk -> {
              desk.draft.replace(change.apply(desk.draft.study()));
              studyChanged(desk);
            });
  }

  /** Runs the draft, however long that takes. */
  final void run() {
    TextField.beingTypedIn().ifPresent(TextField::commit);
    desk().ifPresent(desk -> start(desk, Double.POSITIVE_INFINITY));
  }

  private void askToSave() {
    InputDialog dialog =
        new InputDialog(
            getSite().getShell(),
            "Save Study",
            "The name of the study. It replaces a saved study of that name.",
            Objects.toString(desk().orElseThrow().draft.study().getName(), getPartName()),
            text -> String.valueOf(text).isBlank() ? "Give the study a name." : null);
    if (dialog.open() == Window.OK) {
      save(dialog.getValue().strip());
    }
  }

  /** Saves the draft in the design, as one undo step. */
  final void save(String name) {
    desk()
        .ifPresent(
            desk -> {
              desk.draft.save(session().orElseThrow(), kind, name);
              showDraft(desk);
            });
  }

  /** Gives the design some values, as one undo step. */
  final void apply(String label, Map<String, Expression> settings) {
    session()
        .ifPresent(
            session -> {
              if (session.snapshot().names().containsAll(settings.keySet())) {
                session.setParameters(label, settings);
              } else {
                runner().offer(Notice.warning("The design no longer has these parameters."));
              }
            });
  }

  /** The design as it was last solved. */
  final Snapshot design() {
    return solved().snapshot();
  }

  private Solved solved() {
    return session().flatMap(DesignSession::solved).orElseThrow();
  }

  /** An entry of the menu that shows the draft's seed and asks for another. */
  final IAction seedItem(long seed, LongConsumer set) {
    return Controls.number(
        getSite().getShell(),
        "Seed",
        seed,
        0,
        Integer.MAX_VALUE,
        other -> edit(any -> set.accept(other)));
  }

  /** A list that puts a metric first among those of the draft. */
  final MetricPicker leadPicker(Composite bar, Function<S, List<String>> metrics) {
    return MetricPicker.of(
        bar, metric -> edit(study -> MetricPicker.lead(metrics.apply(study), metric)));
  }

  /** A menu that adds the requirement that a metric stays as good as it is now. */
  final MenuManager requirementMenu(List<String> requirements) {
    MenuManager menu = new MenuManager("&Require as Good as Now");
    Result now = solved().result();
    for (Metric metric : Metrics.of(design())) {
      Runnable add =
          () ->
              compute(
                  progress ->
                      Suggestions.requirement(metric, metric.value(now.withProgress(progress))),
                  text -> edit(any -> requirements.add(text)));
      if (metric.better() != Metric.Better.NEITHER) {
        menu.add(Actions.of(Actions.literal(metric.label()), add));
      }
    }
    return menu;
  }

  final StudyRunner<R> runner() {
    return crew.orElseThrow().runner();
  }

  private Optional<Desk> desk() {
    return session().filter(desks::containsKey).map(desks::get);
  }
}
