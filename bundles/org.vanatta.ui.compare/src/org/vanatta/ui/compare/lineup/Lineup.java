package org.vanatta.ui.compare.lineup;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Widget;
import org.vanatta.analysis.Snapshot;
import org.vanatta.analysis.compare.Comparison;
import org.vanatta.analysis.compare.Labels;
import org.vanatta.analysis.compare.Variant;
import org.vanatta.solver.Progress;
import org.vanatta.ui.files.DesignEntry;
import org.vanatta.ui.files.FileStamp;
import org.vanatta.ui.session.DesignSession;
import org.vanatta.ui.session.LatestJob;
import org.vanatta.ui.session.SessionListener;
import org.vanatta.ui.session.Sessions;
import org.vanatta.ui.session.SolveStatus;
import org.vanatta.ui.session.Solved;
import org.vanatta.ui.widgets.Notice;

/** The designs of one comparison in their order. It compares them anew whenever one changes. */
public final class Lineup {
  private static final int PERIOD_MILLIS = 1500;

  /** A comparison, with the source of each of its designs. */
  public record Outcome(List<Source> sources, Comparison comparison) {}

  /** What a job needs to know of one design. */
  private record Order(Source source, String label, Snapshot snapshot, Optional<Solved> solved) {}

  private final List<Source> sources;
  private final Display display;
  private final LatestJob comparing;
  private final LatestJob looking;
  private final Runnable tick = this::tick;
  private final SessionListener edits = (session, changes) -> update();
  private final Set<DesignSession> heard = new HashSet<>();
  private final List<Runnable> listeners = new ArrayList<>();
  private final Map<Snapshot, Variant> known = new ConcurrentHashMap<>();
  private List<Order> ordered = List.of();
  private Optional<Outcome> outcome = Optional.empty();
  private Optional<Notice> work = Optional.empty();

  /** Follows the designs for as long as a widget lives. It changes the list that it is given. */
  public Lineup(List<Source> sources, Widget owner) {
    this.sources = sources;
    display = owner.getDisplay();
    comparing = new LatestJob("Comparing designs", owner);
    comparing.watch((stage, fraction) -> report(running(stage, fraction)));
    looking = new LatestJob("Looking at the compared files", owner);
    Sessions.watch(owner, this::update);
    owner.addListener(
        SWT.Dispose,
        event -> {
          display.timerExec(-1, tick);
          heard.forEach(session -> session.removeListener(edits));
        });
    display.timerExec(PERIOD_MILLIS, tick);
    update();
  }

  /** Calls back when there is a new outcome or notice, or a design's editor has news. */
  public void listen(Runnable listener) {
    listeners.add(listener);
  }

  /** All designs, the reference first. */
  public List<Source> sources() {
    return List.copyOf(sources);
  }

  /** Whether there is no design that could be read. */
  public boolean isEmpty() {
    return ordered.isEmpty();
  }

  /** The latest comparison. */
  public Optional<Outcome> outcome() {
    return outcome;
  }

  /** Compares other designs, or the same in another order. */
  public void set(List<Source> next) {
    sources.clear();
    sources.addAll(next);
    update();
  }

  /** Makes a design the one from which changes count. */
  public void makeReference(Source source) {
    set(Stream.concat(Stream.of(source), sources.stream()).distinct().toList());
  }

  /** Takes a design out. */
  public void remove(Source source) {
    set(sources.stream().filter(other -> other != source).toList());
  }

  /** Why what is shown is not, or not yet, the designs as they stand. */
  public Optional<Notice> notice() {
    return work.or(
        () ->
            sources.stream()
                .flatMap(
                    source -> source.trouble().map(Notice::warning).or(() -> lag(source)).stream())
                .findFirst());
  }

  private static Optional<Notice> lag(Source source) {
    String words = "Out of date: " + source.name();
    return source
        .session()
        .flatMap(
            session ->
                switch (session.status()) {
                  case SolveStatus.Running running ->
                      Optional.of(Notice.info(words + " is being solved.").at(running.fraction()));
                  case SolveStatus.Cancelled stopped ->
                      Optional.of(
                          Notice.warning(words + " was not solved to the end.")
                              .with("Solve", session::solveAgain));
                  default -> Optional.empty();
                });
  }

  /** Catches up with all designs, and compares them if that can give anything new. */
  void update() {
    sources.forEach(Source::follow);
    heard.forEach(session -> session.removeListener(edits));
    heard.clear();
    sources.forEach(source -> source.session().ifPresent(heard::add));
    heard.forEach(session -> session.addListener(edits));
    List<Order> orders = orders();
    if (!orders.equals(ordered)) {
      ordered = orders;
      start();
    }
    listeners.forEach(Runnable::run);
  }

  private List<Order> orders() {
    List<Source> readable = sources.stream().filter(it -> it.snapshot().isPresent()).toList();
    List<String> labels = Labels.distinct(readable.stream().map(it -> label(it)).toList());
    List<Order> orders = new ArrayList<>();
    for (Source source : readable) {
      Snapshot snapshot = source.solved().map(Solved::snapshot).or(source::snapshot).orElseThrow();
      orders.add(new Order(source, labels.get(orders.size()), snapshot, source.solved()));
    }
    return orders;
  }

  /** Files of one name are told apart by their folders. */
  private String label(Source source) {
    List<Path> namesakes =
        sources.stream()
            .filter(other -> other.name().equals(source.name()))
            .flatMap(other -> other.entry().flatMap(DesignEntry::file).stream())
            .toList();
    int own = source.entry().flatMap(DesignEntry::file).map(namesakes::indexOf).orElse(-1);
    return own < 0 || namesakes.size() < 2 ? source.name() : Labels.of(namesakes).get(own);
  }

  private void start() {
    List<Order> orders = ordered;
    if (orders.isEmpty()) {
      comparing.cancel();
      outcome = Optional.empty();
      report(Optional.empty());
      return;
    }
    comparing.compute(
        progress -> compare(orders, progress),
        comparison -> {
          outcome =
              Optional.of(new Outcome(orders.stream().map(Order::source).toList(), comparison));
          report(Optional.empty());
        },
        problem -> report(Optional.of(Notice.error("Cannot compare: " + problem.message()))));
  }

  private Comparison compare(List<Order> orders, Progress progress) {
    List<Variant> variants = new ArrayList<>();
    for (Order order : orders) {
      Variant variant =
          known.get(order.snapshot) instanceof Variant old ? old : solve(order, progress);
      known.put(order.snapshot, variant);
      variants.add(variant.called(order.label));
    }
    known.keySet().retainAll(orders.stream().map(Order::snapshot).toList());
    return Comparison.of(variants);
  }

  private static Variant solve(Order order, Progress progress) {
    return order
        .solved
        .map(solved -> Variant.of(order.label, solved.result().withProgress(progress)))
        .orElseGet(() -> Variant.solve(order.label, order.snapshot, progress));
  }

  private Optional<Notice> running(String stage, double fraction) {
    return Optional.of(
        Notice.info("Comparing: " + stage).at(fraction).with("Cancel", this::cancel));
  }

  private void cancel() {
    comparing.cancel();
    report(Optional.of(Notice.warning("The comparison was stopped.").with("Compare", this::start)));
  }

  private void report(Optional<Notice> notice) {
    work = notice;
    listeners.forEach(Runnable::run);
  }

  /** A network drive may be slow to answer, so files are looked at off the UI thread. */
  private void tick() {
    display.timerExec(PERIOD_MILLIS, tick);
    List<Optional<Path>> files = sources.stream().map(Source::watchedFile).toList();
    looking.compute(
        progress -> files.stream().map(file -> file.flatMap(FileStamp::of)).toList(),
        stamps -> {
          if (!stamps.equals(sources.stream().map(Source::stamp).toList())) {
            update();
          }
        },
        problem -> {});
  }
}
