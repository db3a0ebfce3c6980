package org.vanatta.exchange.nec;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** What a deck holds and its design does not. Each thing is said once, at its first line. */
final class Notices {
  private static final int MAX_NOTICES = 50;

  private final Map<String, Integer> firstLines = new LinkedHashMap<>();
  private int unlisted;

  void add(int line, String text) {
    if (firstLines.size() < MAX_NOTICES) {
      firstLines.putIfAbsent(text, line);
    } else if (!firstLines.containsKey(text)) {
      unlisted++;
    }
  }

  /** In the order of the deck. */
  List<String> list() {
    List<String> notices = new ArrayList<>();
    firstLines.entrySet().stream()
        .sorted(Map.Entry.comparingByValue())
        .forEach(notice -> notices.add("line " + notice.getValue() + ": " + notice.getKey()));
    if (unlisted > 0) {
      notices.add(unlisted + " more notices are not listed");
    }
    return notices;
  }
}
