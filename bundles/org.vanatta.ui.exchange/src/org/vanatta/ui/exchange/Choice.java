package org.vanatta.ui.exchange;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;

/** A drop-down list of values. */
final class Choice<T> {

  private final Combo combo;
  private final Function<T, String> words;
  private List<T> options = List.of();
  private Runnable first = () -> {};

  Choice(Combo combo, Function<T, String> words, Runnable changed) {
    this.combo = combo;
    this.words = words;
    combo.addListener(
        SWT.Selection,
        event -> {
          first.run();
          changed.run();
        });
  }

  /** Replaces the values, and chooses the first. */
  void offer(List<T> values) {
    options = List.copyOf(values);
    combo.setItems(values.stream().map(words).toArray(String[]::new));
    combo.select(0);
  }

  /** Chooses a value, or none if it is not on offer. */
  void select(Optional<T> value) {
    combo.deselectAll();
    value.map(options::indexOf).ifPresent(combo::select);
  }

  Optional<T> chosen() {
    int index = combo.getSelectionIndex();
    return index < 0 ? Optional.empty() : Optional.of(options.get(index));
  }

  /** Lets other fields adapt to the user's choice, before the change is announced. */
  void whenChosen(Runnable adapt) {
    first = adapt;
  }

  void setEnabled(boolean enabled) {
    combo.setEnabled(enabled);
  }
}
