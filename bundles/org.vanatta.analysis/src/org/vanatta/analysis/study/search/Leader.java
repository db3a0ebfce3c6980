package org.vanatta.analysis.study.search;

import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.jdt.annotation.Nullable;

/** Keeps the best of the trials that it is shown, whatever their order and thread. */
final class Leader implements Consumer<Trial> {
  private final Aim aim;
  private @Nullable Trial best;

  Leader(Aim aim) {
    this.aim = aim;
  }

  @Override
  public synchronized void accept(Trial trial) {
    if (!(best instanceof Trial held) || aim.compare(trial, held) < 0) {
      best = trial;
    }
  }

  /** For trials that come in a fixed order: of two that tie, the earlier stays. */
  synchronized void acceptIfBetter(Trial trial) {
    if (!(best instanceof Trial held) || aim.rank(trial, held) < 0) {
      best = trial;
    }
  }

  synchronized Optional<Trial> best() {
    return best instanceof Trial held ? Optional.of(held) : Optional.empty();
  }
}
