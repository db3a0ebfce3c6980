package org.vanatta.ui.results;

import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import org.vanatta.analysis.Result;
import org.vanatta.ui.session.Change;

/**
 * One of the things that a view can show.
 *
 * @param tip says what it is
 * @param follows the changes besides a new result after which it must be drawn again
 * @param suits whether it is offered for a result; asked on the UI thread
 * @param draw runs off the UI thread
 */
record Page(
    String label,
    String tip,
    List<Option> options,
    Set<Change> follows,
    Predicate<Result> suits,
    Function<Request, Content> draw) {

  static Page of(String label, String tip, Function<Request, Content> draw) {
    return new Page(label, tip, List.of(), Set.of(), result -> true, draw);
  }

  Page offering(Option... offered) {
    return new Page(label, tip, List.of(offered), follows, suits, draw);
  }

  Page following(Change... changes) {
    return new Page(label, tip, options, Set.of(changes), suits, draw);
  }

  /** The same page, which has only words for a design of nothing but parasitic wires. */
  Page needingTerminals() {
    return new Page(
        label,
        tip,
        options,
        follows,
        suits,
        request ->
            request.result().assembly().reflector().geometry().ports().isEmpty()
                ? Content.saying(
                    "This design has no terminals: no line, load or source is on its wires.")
                : draw.apply(request));
  }

  Page onlyFor(Predicate<Result> test) {
    return new Page(label, tip, options, follows, test, draw);
  }
}
