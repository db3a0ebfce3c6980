package org.vanatta.exchange.nec;

import java.util.Objects;
import org.eclipse.jdt.annotation.Nullable;

/** What a card says, and its line. Two are equal if they say the same, wherever they stand. */
record Lined<T>(int line, T content) {
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Lined<?> lined && Objects.equals(content, lined.content);
  }

  @Override
  public int hashCode() {
    return Objects.hashCode(content);
  }
}
