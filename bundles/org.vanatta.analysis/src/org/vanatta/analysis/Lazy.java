package org.vanatta.analysis;

import java.util.function.Consumer;
import java.util.function.Supplier;
import org.eclipse.jdt.annotation.NonNull;
import org.eclipse.jdt.annotation.Nullable;

/**
 * A value that is kept once it is computed. No thread waits for another, so two may both compute
 * it, and a failure or a cancellation leaves nothing behind.
 */
final class Lazy<T extends @NonNull Object> {
  private volatile @Nullable T value;

  T get(Supplier<T> compute) {
    @Nullable T known = value;
    if (known != null) {
      return known;
    }
    T computed = compute.get();
    value = computed;
    return computed;
  }

  void ifPresent(Consumer<T> action) {
    @Nullable T known = value;
    if (known != null) {
      action.accept(known);
    }
  }
}
