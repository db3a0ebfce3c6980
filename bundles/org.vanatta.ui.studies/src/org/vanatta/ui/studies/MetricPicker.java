package org.vanatta.ui.studies;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.vanatta.analysis.Snapshot;
import org.vanatta.analysis.metrics.Metric;
import org.vanatta.analysis.metrics.Metrics;
import org.vanatta.ui.widgets.Actions;

/** Chooses one of a design's metrics, those of other plug-ins among them, and explains it. */
final class MetricPicker {
  private final Combo combo;
  private final List<String> none;
  private final String prefix;
  private List<Metric> metrics = List.of();

  /** Calls back with the chosen metric. */
  static MetricPicker of(Composite parent, Consumer<Metric> chosen) {
    return new MetricPicker(parent, List.of(), "", choice -> choice.ifPresent(chosen));
  }

  /** With an entry for no metric first, and a word before each of the others. */
  static MetricPicker optional(
      Composite parent, String none, String prefix, Consumer<Optional<Metric>> chosen) {
    return new MetricPicker(parent, List.of(none), prefix, chosen);
  }

  private MetricPicker(
      Composite parent, List<String> none, String prefix, Consumer<Optional<Metric>> chosen) {
    this.none = none;
    this.prefix = prefix;
    combo = Controls.combo(parent, "Metric", 21);
    combo.addListener(
        SWT.Selection,
        event -> {
          int index = combo.getSelectionIndex() - none.size();
          chosen.accept(index < 0 ? Optional.empty() : Optional.of(metrics.get(index)));
        });
  }

  /** Offers the metrics that apply to a design, and the named one in any case. */
  void show(Snapshot design, @Nullable String name) {
    metrics =
        Metrics.all().stream()
            .filter(each -> each.name().equals(name) || each.appliesTo(design))
            .toList();
    int index = metrics.stream().map(Metric::name).toList().indexOf(String.valueOf(name));
    Stream<String> labels = metrics.stream().map(each -> prefix + each.label());
    Controls.select(combo, Stream.concat(none.stream(), labels).toList(), index + none.size());
    combo.setToolTipText(index < 0 ? "Choose a metric" : explanation(metrics.get(index)));
  }

  /** Shows the first of some metrics; an empty list stands for the usual ones. */
  void showFirst(Snapshot design, List<String> names) {
    show(design, names.isEmpty() ? Metrics.all().getFirst().name() : names.getFirst());
  }

  /** The text of a tooltip. */
  static String explanation(Metric metric) {
    return LegacyActionTools.escapeMnemonics(
        metric.heading() + ", named " + metric.name() + "\n" + metric.explanation());
  }

  /** Puts a metric first. One that is new to the list replaces the others. */
  static void lead(List<String> names, Metric metric) {
    if (!names.remove(metric.name())) {
      names.clear();
    }
    names.addFirst(metric.name());
  }

  /** A menu that adds metrics to a list and removes them, down to one. */
  static MenuManager menu(
      String title, Snapshot design, List<String> names, Consumer<Runnable> edit) {
    MenuManager menu = new MenuManager(title);
    for (Metric metric : Metrics.of(design)) {
      boolean listed = names.contains(metric.name());
      Runnable toggle = listed ? () -> names.remove(metric.name()) : () -> names.add(metric.name());
      IAction action =
          Actions.ticked(Actions.literal(metric.label()), listed, () -> edit.accept(toggle));
      action.setToolTipText(metric.explanation());
      action.setEnabled(!listed || names.size() > 1);
      menu.add(action);
    }
    return menu;
  }
}
