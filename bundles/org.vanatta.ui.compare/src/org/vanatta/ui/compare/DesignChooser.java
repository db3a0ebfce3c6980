package org.vanatta.ui.compare;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.dialogs.Dialog;
import org.eclipse.jface.dialogs.IDialogConstants;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.ui.IWorkbenchPage;
import org.vanatta.analysis.compare.Comparison;
import org.vanatta.ui.compare.lineup.Source;
import org.vanatta.ui.files.DesignEntry;
import org.vanatta.ui.files.FileQuestions;

/** Asks which designs to compare. They come in the order in which they were ticked. */
final class DesignChooser extends Dialog {
  private final List<Source> offered;
  private final List<Source> chosen;
  private @Nullable Table table;
  private @Nullable Label summary;

  DesignChooser(Shell shell, List<Source> ticked) {
    super(shell);
    chosen = new ArrayList<>(ticked);
    offered = Candidates.all(ticked);
  }

  /** Runs the dialog with some designs ticked. */
  static Optional<List<Source>> choose(IWorkbenchPage page, List<Source> ticked) {
    DesignChooser dialog = new DesignChooser(page.getWorkbenchWindow().getShell(), ticked);
    return dialog.open() == OK ? Optional.of(List.copyOf(dialog.chosen)) : Optional.empty();
  }

  @Override
  protected boolean isResizable() {
    return true;
  }

  @Override
  @NonNullByDefault({})
  protected Control createDialogArea(Composite parent) {
    getShell().setText("Compare Designs");
    Composite area = (Composite) super.createDialogArea(parent);
    new Label(area, SWT.NONE).setText("&Tick two to eight designs:");
    Table list = new Table(area, SWT.CHECK | SWT.BORDER | SWT.FULL_SELECTION);
    table = list;
    GridDataFactory.fillDefaults()
        .grab(true, true)
        .hint(convertWidthInCharsToPixels(76), convertHeightInCharsToPixels(18))
        .applyTo(list);
    list.setHeaderVisible(true);
    for (String heading : List.of("Design", "Where")) {
      TableColumn column = new TableColumn(list, SWT.LEFT);
      column.setText(heading);
      column.setWidth(convertWidthInCharsToPixels(37));
    }
    list.addListener(
        SWT.Selection,
        event -> {
          if (event.detail == SWT.CHECK && event.item instanceof TableItem item) {
            tick(offered.get(list.indexOf(item)), item.getChecked());
          }
        });
    list.addListener(
        SWT.MouseDoubleClick,
        event -> {
          if (list.getSelectionIndex() >= 0) {
            tick(offered.get(list.getSelectionIndex()), true);
          }
        });
    Label words = new Label(area, SWT.NONE);
    summary = words;
    GridDataFactory.fillDefaults().hint(100, SWT.DEFAULT).applyTo(words);
    return area;
  }

  @Override
  @NonNullByDefault({})
  protected void createButtonsForButtonBar(Composite parent) {
    createButton(parent, IDialogConstants.OPEN_ID, "Other &Files…", false);
    createButton(parent, CANCEL, IDialogConstants.CANCEL_LABEL, false);
    createButton(parent, OK, "Compare", true);
    update();
  }

  @Override
  protected void buttonPressed(int id) {
    if (id == IDialogConstants.OPEN_ID) {
      for (Path file : FileQuestions.designsToOpen(getShell())) {
        tick(Candidates.add(offered, Source.of(new DesignEntry.OnDisk(file))), true);
      }
    } else {
      super.buttonPressed(id);
    }
  }

  private void tick(Source source, boolean ticked) {
    if (!ticked) {
      chosen.remove(source);
    } else if (!chosen.contains(source)) {
      chosen.add(source);
    }
    update();
  }

  private void update() {
    Table list = Objects.requireNonNull(table);
    list.setItemCount(offered.size());
    for (int i = 0; i < offered.size(); i++) {
      Source source = offered.get(i);
      list.getItem(i).setText(new String[] {source.name(), Candidates.place(source)});
      list.getItem(i).setChecked(chosen.contains(source));
    }
    int count = chosen.size();
    getButton(OK).setEnabled(count >= 2 && count <= Comparison.MAX_DESIGNS);
    String words;
    if (count < 2) {
      words =
          count == 0 ? "Changes count from the first that you tick." : "Tick at least one more.";
    } else if (count > Comparison.MAX_DESIGNS) {
      words = count + " are too many to tell apart by colour.";
    } else {
      words = count + " designs. Changes count from " + chosen.getFirst().name() + ".";
    }
    Objects.requireNonNull(summary).setText(LegacyActionTools.escapeMnemonics(words));
  }
}
