package org.vanatta.exchange.nec;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.jdt.annotation.Nullable;

/**
 * The cards of one kind that are in force. NEC keeps only those that stand together: after a card
 * of another kind, the next one starts the group afresh.
 */
final class CardGroup<T> {
  private static final int MAX_ENTRIES = 50_000;

  private final String kind;
  private final List<Lined<T>> entries = new ArrayList<>();
  private @Nullable List<Lined<T>> used;

  CardGroup(String kind) {
    this.kind = kind;
  }

  /** Starts afresh at a card, with a notice if that drops cards which no run has used. */
  void restart(Card card) {
    if (used == null && !entries.isEmpty()) {
      card.notice(
          "as in NEC, this card replaces the "
              + kind
              + " from line "
              + entries.getFirst().line()
              + " on; only cards that stand together add up");
    }
    entries.clear();
    used = null;
  }

  void add(Card card, T content) {
    if (entries.size() == MAX_ENTRIES) {
      throw new DeckException("the deck is over the limit of " + MAX_ENTRIES + " " + kind);
    }
    entries.add(new Lined<>(card.line(), content));
    used = null;
  }

  /** The group for a run. It is the same list while nothing changes. */
  List<Lined<T>> use() {
    List<Lined<T>> copy = used;
    if (copy == null) {
      copy = List.copyOf(entries);
      used = copy;
    }
    return copy;
  }
}
