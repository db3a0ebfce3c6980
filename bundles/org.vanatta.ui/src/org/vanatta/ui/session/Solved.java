package org.vanatta.ui.session;

import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.vanatta.analysis.Result;
import org.vanatta.analysis.Snapshot;
import org.vanatta.model.design.ModelKind;
import org.vanatta.model.evaluation.Problem;
import org.vanatta.solver.Progress;

/** One revision of a design with its result. Any thread may use it. */
public final class Solved {
  private static final long INSTANT_NANOS = 4_000_000;

  private final boolean instant;
  private final long revision;
  private final Snapshot snapshot;
  private final Result result;
  private final List<Problem> warnings;
  private final Map<ModelKind, Result> byModel = new ConcurrentHashMap<>();

  /** Solves, and so belongs in a job. The result is then freed from that job's cancellation. */
  Solved(long revision, Snapshot snapshot, Progress progress) {
    long start = System.nanoTime();
    this.revision = revision;
    this.snapshot = snapshot;
    Result fresh = snapshot.solve(progress);
    warnings = fresh.guarded(fresh::warnings);
    result = fresh.withProgress(Progress.NONE);
    byModel.put(snapshot.model(), result);
    instant = System.nanoTime() - start < INSTANT_NANOS;
  }

  /** Whether solving took a small part of a frame. */
  boolean wasInstant() {
    return instant;
  }

  /** The warnings of the result, worked out already. */
  public List<Problem> warnings() {
    return warnings;
  }

  /** The revision of the session that was solved. */
  public long revision() {
    return revision;
  }

  /** The design as it was solved. */
  public Snapshot snapshot() {
    return snapshot;
  }

  /** The result in the design's own model. A job should use it {@code withProgress}. */
  public Result result() {
    return result;
  }

  /** The result in any model, which all views share. It may solve, so call it in a job. */
  public Result under(ModelKind model, Progress progress) {
    return byModel
        .computeIfAbsent(model, kind -> snapshot.withModel(kind).solve(progress))
        .withProgress(progress);
  }
}
