package org.vanatta.ui.session;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Supplier;
import org.eclipse.core.runtime.SafeRunner;
import org.eclipse.emf.common.command.Command;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.edit.domain.EditingDomain;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Widget;
import org.vanatta.analysis.Snapshot;
import org.vanatta.analysis.assembly.Assembly;
import org.vanatta.model.design.Design;
import org.vanatta.model.design.ModelKind;
import org.vanatta.model.edit.History;
import org.vanatta.model.edit.ParameterEdits;
import org.vanatta.model.evaluation.Problem;
import org.vanatta.model.expression.Expression;
import org.vanatta.solver.Wave;
import org.vanatta.ui.widgets.Notice;

/**
 * One open design: its undo history, its latest result, and what its views share. Every edit
 * re-solves it. It belongs to the UI thread; {@link Snapshot} and {@link Solved} may leave that.
 */
public final class DesignSession {
  private final Design design;
  private final History history;
  private final LiveSolve live = new LiveSolve(this::announce);
  private final List<SessionListener> listeners = new CopyOnWriteArrayList<>();
  private final Snapshot opened;
  private String name;
  private Optional<Path> file = Optional.empty();
  private long revision;
  private Snapshot snapshot;
  private Incidence incidence = Incidence.FIRST;
  private Selection selection;
  private Set<ModelKind> overlays = Set.of();
  private Optional<Baseline> baseline = Optional.empty();
  private Optional<Notice> news = Optional.empty();

  /** Takes over a design and begins to solve it. */
  public DesignSession(Design design, String name) {
    this.design = design;
    this.name = name;
    history = new History(design, this::designChanged);
    history.domain().getCommandStack().addCommandStackListener(event -> announce(Change.FILE));
    selection = Selection.of(design, null, Optional.empty());
    opened = Snapshot.of(design);
    snapshot = opened;
    live.start(revision, snapshot);
  }

  /** The design, which only edits and commands may change. */
  public Design design() {
    return design;
  }

  /** The name of its file without the extension, or what stands for that. */
  public String name() {
    return name;
  }

  /** Its file, unless it is an example or has not been saved yet. */
  public Optional<Path> file() {
    return file;
  }

  /** Tells where the design now lives. */
  public void setFile(String newName, Optional<Path> newFile) {
    name = newName;
    file = newFile;
    announce(Change.FILE);
  }

  /** Undo, redo and gestures. */
  public History history() {
    return history;
  }

  /** The domain for EMF's own commands. */
  public EditingDomain domain() {
    return history.domain();
  }

  /** Runs a command as one undo step. */
  public void execute(Command command) {
    history.execute(command);
  }

  /** Runs code that changes the design as one undo step. */
  public void edit(String label, Runnable change) {
    history.edit(label, change);
  }

  /** Runs code that adds an object to the design as one undo step, and selects that object. */
  public void add(String label, Supplier<EObject> addition) {
    List<EObject> added = new ArrayList<>();
    edit(label, () -> added.add(addition.get()));
    select(added.getFirst(), null);
  }

  /** Gives values to parameters, or to the frequency, as one undo step. */
  public void setParameters(String label, Map<String, Expression> values) {
    edit(label, () -> values.forEach((key, value) -> ParameterEdits.set(design, key, value)));
    showWithResults();
  }

  /** After an edit of a small design, lets its results be painted in the same frame. */
  public void showWithResults() {
    if (solved().filter(Solved::wasInstant).isPresent()) {
      Answers.gather();
    }
  }

  /** A number that grows with every change of the design. */
  public long revision() {
    return revision;
  }

  /** The design as it stands, for any thread. */
  public Snapshot snapshot() {
    return snapshot;
  }

  /** The design as it was when it was opened. */
  public Snapshot opened() {
    return opened;
  }

  /** The dipoles and lines as they could last be placed, which may be ahead of the result. */
  public Optional<Assembly> layout() {
    return live.layout();
  }

  /** The last good result. */
  public Optional<Solved> solved() {
    return live.solved();
  }

  /** How that result stands to the design. */
  public SolveStatus status() {
    return live.status();
  }

  /** Whether that result is the one of the design as it stands. */
  public boolean isCurrent() {
    return status() instanceof SolveStatus.Current;
  }

  /** Errors first, then warnings. */
  public List<Problem> problems() {
    return live.problems();
  }

  /** Stops the solve under way. */
  public void cancelSolve() {
    live.cancel();
  }

  /** Takes up a solve that was stopped. */
  public void solveAgain() {
    live.start(revision, snapshot);
    announce(Change.STATUS);
  }

  /** The wave that all views show, in the polarisation of the scan. */
  public Wave incidence() {
    return incidence.in(solved().map(each -> each.result().assembly()).or(this::layout));
  }

  /** Turns the wave within its plane. */
  public void setIncidence(double theta) {
    turnTo(new Incidence(theta, incidence.phi()));
  }

  /** Turns the wave anywhere. With the plane of the scan, it follows the scan again. */
  public void setIncidence(double theta, double phi) {
    boolean inScan = new Incidence(theta, OptionalDouble.empty()).in(layout()).phi() == phi;
    turnTo(new Incidence(theta, inScan ? OptionalDouble.empty() : OptionalDouble.of(phi)));
  }

  private void turnTo(Incidence next) {
    boolean finite = Double.isFinite(next.theta() + next.phi().orElse(0));
    if (finite && !next.equals(incidence)) {
      incidence = next;
      announce(Change.INCIDENCE);
    }
  }

  /** The selected object and dipoles. */
  public Selection selection() {
    return selection;
  }

  /** The highlighted dipoles, as indices of wires from 0. */
  public Set<Integer> selectedDipoles() {
    return selection.dipoles();
  }

  /** Highlights dipoles everywhere. */
  public void selectDipoles(Set<Integer> wires) {
    change(Selection.ofDipoles(design, wires, layout()));
  }

  /** Selects an object, and highlights the dipoles that it stands for. */
  public void select(EObject object, @Nullable EStructuralFeature feature) {
    change(Selection.of(object, feature, layout()));
  }

  /** Selects an object together with dipoles that it is about to stand for. */
  public void select(EObject object, @Nullable EStructuralFeature feature, Set<Integer> wires) {
    change(new Selection(object, feature, Set.copyOf(wires)).within(design, layout()));
  }

  private void change(Selection next) {
    if (!next.equals(selection)) {
      selection = next;
      announce(Change.SELECTION);
    }
  }

  /** The solver models that the views show beside the design's own. */
  public Set<ModelKind> overlays() {
    return overlays;
  }

  /** Chooses those models. */
  public void setOverlays(Set<ModelKind> models) {
    if (!overlays.equals(models)) {
      overlays = Collections.unmodifiableSet(new TreeSet<>(models));
      announce(Change.OVERLAYS);
    }
  }

  /** Adds a model to those, or takes it away. */
  public void toggleOverlay(ModelKind model) {
    Set<ModelKind> models = new TreeSet<>(overlays);
    if (!models.remove(model)) {
      models.add(model);
    }
    setOverlays(models);
  }

  /** The pinned result. */
  public Optional<Baseline> baseline() {
    return baseline;
  }

  /** Pins a result, which may be another design's, or unpins it. */
  public void setBaseline(Optional<Baseline> pinned) {
    baseline = pinned;
    announce(Change.BASELINE);
  }

  /** Shows a notice in its editor until that is dismissed or the design is edited. */
  public void tell(Notice notice) {
    news = Optional.of(notice.with("Dismiss", this::dismissNews));
    announce(Change.FILE);
  }

  /** What it was last told, until that is dismissed or the design is edited. */
  public Optional<Notice> news() {
    return news;
  }

  private void dismissNews() {
    news = Optional.empty();
    announce(Change.FILE);
  }

  /** Calls a listener for as long as a widget lives. */
  public void listen(Widget owner, SessionListener listener) {
    addListener(listener);
    owner.addListener(SWT.Dispose, event -> removeListener(listener));
  }

  /** Calls a listener until it is removed. */
  public void addListener(SessionListener listener) {
    listeners.add(listener);
  }

  /** Stops calling a listener. */
  public void removeListener(SessionListener listener) {
    listeners.remove(listener);
  }

  /** Stops its jobs. */
  public void dispose() {
    live.dispose();
    listeners.clear();
  }

  private void designChanged() {
    revision++;
    news = Optional.empty();
    snapshot = Snapshot.of(design);
    live.start(revision, snapshot);
    announce(EnumSet.of(Change.DESIGN, Change.STATUS));
  }

  private void announce(Change change) {
    announce(EnumSet.of(change));
  }

  private void announce(Set<Change> changes) {
    Set<Change> all = EnumSet.noneOf(Change.class);
    all.addAll(changes);
    if (all.contains(Change.DESIGN) || all.contains(Change.LAYOUT)) {
      Selection left = selection.within(design, layout());
      if (!left.equals(selection)) {
        selection = left;
        all.add(Change.SELECTION);
      }
    }
    for (SessionListener listener : listeners) {
      if (listeners.contains(listener)) {
        SafeRunner.run(() -> listener.changed(this, Collections.unmodifiableSet(all)));
      }
    }
  }
}
