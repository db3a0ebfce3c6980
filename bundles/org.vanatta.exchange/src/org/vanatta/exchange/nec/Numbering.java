package org.vanatta.exchange.nec;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.TreeMap;

/** Finds segments as NEC does: through all wires that have a tag, or through all for tag 0. */
final class Numbering {
  /** The segments {@code first} to {@code last} of one wire. */
  record Stretch(int wire, int first, int last) {}

  private final List<DeckWire> wires;

  /** For each tag, its wires by the number of their first segment. */
  private final Map<Integer, NavigableMap<Long, Integer>> tags = new HashMap<>();

  Numbering(List<DeckWire> wires) {
    this.wires = wires;
    for (int wire = 0; wire < wires.size(); wire++) {
      append(0, wire);
      if (wires.get(wire).tag() != 0) {
        append(wires.get(wire).tag(), wire);
      }
    }
  }

  private void append(int tag, int wire) {
    NavigableMap<Long, Integer> tagged = tags.computeIfAbsent(tag, absent -> new TreeMap<>());
    tagged.put(countOf(tagged) + 1, wire);
  }

  private long countOf(NavigableMap<Long, Integer> tagged) {
    return tagged.lastEntry() instanceof Map.Entry<Long, Integer> last
        ? last.getKey() - 1 + wires.get(last.getValue()).segments()
        : 0;
  }

  /** The segment that two fields of a card name: the tag, and the number after it. */
  Segment segment(Card card, int tagField) {
    int tag = card.integer(tagField);
    long number = number(card, tag, tagField + 1);
    requireSegment(tag, number);
    Stretch stretch = stretches(tag, number, number).getFirst();
    return new Segment(stretch.wire(), stretch.first());
  }

  /** The segments of an LD card: all of the tag, one, or a range. */
  List<Stretch> loaded(Card card) {
    int tag = card.integer(2);
    long count = countOf(tagged(tag));
    long first = number(card, tag, 3);
    long given = number(card, tag, 4);
    if (first == 0 && (tag != 0 || given == 0)) {
      return stretches(tag, 1, count);
    }
    long last = given == 0 ? first : given;
    requireSegment(tag, first);
    if (last < first) {
      throw new DeckException("the last segment, " + last + ", is before the first, " + first);
    }
    return stretches(tag, first, Math.min(last, count));
  }

  private long number(Card card, int tag, int field) {
    OptionalDouble share = card.share(field);
    if (share.isEmpty()) {
      return card.integer(field);
    }
    if (share.getAsDouble() < 0 || share.getAsDouble() > 1) {
      throw new DeckException("a place on a wire runs from 0% to 100%");
    }
    long count = countOf(tagged(tag));
    return Math.min(count, 1 + (long) (share.getAsDouble() * count));
  }

  private void requireSegment(int tag, long number) {
    long count = countOf(tagged(tag));
    if (number < 1 || number > count) {
      String owner = tag == 0 ? "the structure" : "tag " + tag;
      throw new DeckException(owner + " has the segments 1 to " + count + ", not " + number);
    }
  }

  private List<Stretch> stretches(int tag, long first, long last) {
    NavigableMap<Long, Integer> tagged = tagged(tag);
    List<Stretch> stretches = new ArrayList<>();
    tagged
        .subMap(Objects.requireNonNull(tagged.floorKey(first)), true, last, true)
        .forEach(
            (start, wire) ->
                stretches.add(
                    new Stretch(
                        wire,
                        (int) Math.max(1, first - start + 1),
                        (int) Math.min(wires.get(wire).segments(), last - start + 1))));
    return stretches;
  }

  private NavigableMap<Long, Integer> tagged(int tag) {
    if (tags.get(tag) instanceof NavigableMap<Long, Integer> tagged) {
      return tagged;
    }
    throw new DeckException("no wire has the tag " + tag);
  }
}
