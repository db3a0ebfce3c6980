package org.vanatta.solver.moments;

import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Supplier;
import org.eclipse.jdt.annotation.NonNull;
import org.vanatta.solver.Progress;

/** Keeps the values last used, within a number of bytes. The newest stays whatever its size. */
public final class BoundedCache<K extends @NonNull Object, V extends @NonNull Object> {
  private record Entry<V extends @NonNull Object>(long bytes, Memo<V> memo) {}

  private final long capacity;
  private final int mostEntries;
  private final Map<K, Entry<V>> entries = new LinkedHashMap<>(16, 0.75f, true);
  private long used;

  public BoundedCache(long capacity, int mostEntries) {
    this.capacity = capacity;
    this.mostEntries = mostEntries;
  }

  /** Room is made before the value is computed. */
  public V get(K key, long bytes, Progress progress, Supplier<V> compute) {
    return entry(key, bytes).memo().get(progress, compute);
  }

  public synchronized void clear() {
    entries.clear();
    used = 0;
  }

  private synchronized Entry<V> entry(K key, long bytes) {
    Entry<V> entry = entries.get(key);
    if (entry == null) {
      Iterator<Entry<V>> oldest = entries.values().iterator();
      while (oldest.hasNext() && (used + bytes > capacity || entries.size() >= mostEntries)) {
        used -= oldest.next().bytes();
        oldest.remove();
      }
      entry = new Entry<>(bytes, new Memo<V>());
      entries.put(key, entry);
      used += bytes;
    }
    return entry;
  }
}
