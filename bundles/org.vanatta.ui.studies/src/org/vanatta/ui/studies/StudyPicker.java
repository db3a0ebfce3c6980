package org.vanatta.ui.studies;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.jdt.annotation.NonNull;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.vanatta.analysis.study.Studies;
import org.vanatta.model.design.Study;

/** Chooses among the saved studies of one kind, or a new one. */
final class StudyPicker<S extends @NonNull Study> {
  private final Combo combo;
  private List<S> saved = List.of();

  /** Calls back with a saved study, or with none for a new one. */
  StudyPicker(Composite parent, Consumer<Optional<S>> chosen) {
    combo = Controls.combo(parent, "Study", 30);
    combo.addListener(
        SWT.Selection,
        event -> {
          int index = combo.getSelectionIndex();
          chosen.accept(
              index >= 0 && index < saved.size()
                  ? Optional.of(saved.get(index))
                  : Optional.empty());
        });
  }

  void show(List<S> studies, Draft<S> draft) {
    saved = studies;
    int index = draft.origin().map(studies::indexOf).orElse(studies.size());
    List<String> items = new ArrayList<>(studies.stream().map(Studies::nameOf).toList());
    items.add("New study");
    if (draft.isEdited()) {
      items.set(index, "*" + items.get(index));
    }
    Controls.select(combo, items, index);
    String notes =
        Objects.toString(draft.study().getNotes(), "The studies that are saved in the design");
    combo.setToolTipText(LegacyActionTools.escapeMnemonics(combo.getText() + "\n" + notes));
  }
}
