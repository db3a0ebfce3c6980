package org.vanatta.solver.moments;

import org.vanatta.solver.Geometry;
import org.vanatta.solver.Model;
import org.vanatta.solver.Progress;

/** Makes the structure of a geometry, or finds it among those made lately. */
public final class Structures {
  /** One-mode arrays up to this size are quicker to fill than to look up. */
  private static final int TINY = 6;

  private record Key(Geometry geometry, int refinement) {}

  private static final BoundedCache<Key, Plan> PLANS = new BoundedCache<>(Memory.HEAP / 16, 32);
  private static final BoundedCache<Key, Structure> CACHE =
      new BoundedCache<>(Math.min(Memory.HEAP / 4, 768L << 20), 32);

  private Structures() {}

  public static Structure of(Geometry geometry, int refinement, Progress progress) {
    if (geometry.model() != Model.FULL_WAVE
        && geometry.wires().size() <= TINY
        && geometry.ports().size() <= TINY) {
      return new Structure(Plan.exact(new Layout(geometry, refinement), progress), progress);
    }
    Key key = new Key(geometry, refinement);
    Plan plan = plan(key, progress);
    long bytes = bytes(plan.unknowns());
    Memory.require(bytes, wayOut(geometry));
    return CACHE.get(
        key, bytes, progress, () -> Memory.guarded(bytes, () -> new Structure(plan, progress)));
  }

  /** The heap that solving a geometry takes. */
  public static long bytes(Geometry geometry) {
    return bytes(plan(new Key(geometry, 1), Progress.NONE).unknowns());
  }

  public static void forgetAll() {
    PLANS.clear();
    CACHE.clear();
  }

  private static Plan plan(Key key, Progress progress) {
    Layout layout = new Layout(key.geometry, key.refinement);
    long bytes = 256L * key.geometry.wires().size();
    for (ElementKey kind : layout.kinds()) {
      bytes += kind.bytes();
    }
    Memory.require(bytes, wayOut(key.geometry));
    return PLANS.get(key, bytes, progress, () -> Plan.of(layout, progress));
  }

  private static long bytes(Unknowns unknowns) {
    if (!unknowns.geometry().model().hasCoupling()) {
      return Memory.forWaves(unknowns.count()) + 1024L * unknowns.count();
    }
    return Memory.toSolve(unknowns.terminals(), unknowns.count() - unknowns.terminals());
  }

  private static String wayOut(Geometry geometry) {
    if (geometry.model() != Model.FULL_WAVE) {
      return "Use fewer dipoles or the uncoupled model";
    }
    return geometry.exact()
        ? "Let the solver combine modes, use fewer dipoles or the coupled model"
        : "Use fewer dipoles or the coupled model";
  }
}
