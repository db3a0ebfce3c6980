package org.vanatta.ui.compare.pane;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.vanatta.analysis.compare.Difference;
import org.vanatta.figures.compare.MetricText;
import org.vanatta.ui.compare.lineup.Copies;
import org.vanatta.ui.compare.lineup.Lineup;
import org.vanatta.ui.compare.lineup.Source;
import org.vanatta.ui.widgets.Actions;

/** Under the table: what the selected row means, and the controls that copy its value. */
final class RowDetails extends Composite {
  private static final int LINES = 2;

  private final Optional<Copies> copies;
  private final Text words;
  private final Composite bar;
  private final Combo from;
  private final Combo to;
  private final Button copy;
  private List<Source> sources = List.of();
  private List<String> labels = List.of();
  private Optional<Difference> place = Optional.empty();

  RowDetails(Composite parent, Optional<Copies> copies) {
    super(parent, SWT.NONE);
    this.copies = copies;
    GridLayoutFactory.fillDefaults().margins(8, 6).applyTo(this);
    words = new Text(this, SWT.MULTI | SWT.WRAP | SWT.READ_ONLY | SWT.V_SCROLL);
    words.setBackground(getBackground());
    GridDataFactory.fillDefaults()
        .grab(true, false)
        .hint(100, LINES * words.getLineHeight())
        .applyTo(words);
    bar = new Composite(this, SWT.NONE);
    GridLayoutFactory.fillDefaults().numColumns(5).applyTo(bar);
    GridDataFactory.fillDefaults().exclude(copies.isEmpty()).applyTo(bar);
    bar.setVisible(copies.isPresent());
    from = choice("Fro&m");
    to = choice("&to");
    copy = new Button(bar, SWT.PUSH);
    copy.setText("&Copy Value");
    copy.setToolTipText("Gives the selected value to the other design. Undo takes it back.");
    from.addListener(SWT.Selection, event -> offer(from.getSelectionIndex()));
    to.addListener(SWT.Selection, event -> enable());
    copy.addListener(
        SWT.Selection, event -> copy(from.getSelectionIndex(), to.getSelectionIndex()));
    show(Optional.empty(), 0);
  }

  private Combo choice(String text) {
    new Label(bar, SWT.NONE).setText(text);
    Combo combo = new Combo(bar, SWT.READ_ONLY);
    GridDataFactory.fillDefaults().grab(true, false).hint(60, SWT.DEFAULT).applyTo(combo);
    return combo;
  }

  void setOutcome(Lineup.Outcome outcome) {
    sources = outcome.sources();
    if (!labels.equals(outcome.comparison().labels())) {
      labels = outcome.comparison().labels();
      from.setItems(labels.toArray(String[]::new));
      to.setItems(labels.toArray(String[]::new));
    }
  }

  /** Explains a row, and offers to copy what one design has there. */
  void show(Optional<Row> row, int design) {
    place =
        row.flatMap(
            it -> it instanceof Row.Place(Difference at) ? Optional.of(at) : Optional.empty());
    words.setText(row.map(Row::explanation).filter(text -> !text.isEmpty()).orElseGet(this::hint));
    // A design whose value no other can take is no use as the giver.
    offer(
        IntStream.concat(IntStream.of(design), IntStream.range(0, labels.size()))
            .filter(giver -> !takers(giver).isEmpty())
            .findFirst()
            .orElse(design));
  }

  private String hint() {
    return labels.size() < 2
        ? "Select a metric to see what it means."
        : MetricText.BEST
            + " marks the best, and changes count from "
            + labels.getFirst()
            + ". Select a metric to see what it means"
            + (copies.isPresent() ? ", or a value to copy it to another design." : ".");
  }

  /** The context menu of the table. */
  void fill(IMenuManager menu) {
    int giver = from.getSelectionIndex();
    for (int taker : takers(giver)) {
      String value = place.orElseThrow().values().get(giver).brief(24);
      String text = "Copy “" + value + "” to " + labels.get(taker);
      menu.add(Actions.of(Actions.literal(text), () -> copy(giver, taker)));
    }
  }

  private List<Integer> takers(int giver) {
    return IntStream.range(0, sources.size())
        .filter(taker -> copies.isPresent() && giver >= 0 && sources.get(taker).isEditable())
        .filter(taker -> place.filter(it -> it.canCopy(giver, taker)).isPresent())
        .boxed()
        .toList();
  }

  private void offer(int giver) {
    from.select(giver);
    List<Integer> takers = takers(giver);
    if (!takers.contains(to.getSelectionIndex())) {
      to.select(takers.isEmpty() ? (giver == 0 ? 1 : 0) : takers.getFirst());
    }
    enable();
  }

  private void enable() {
    boolean any = IntStream.range(0, labels.size()).anyMatch(giver -> !takers(giver).isEmpty());
    Stream.of(bar.getChildren()).filter(it -> it != copy).forEach(it -> it.setEnabled(any));
    copy.setEnabled(takers(from.getSelectionIndex()).contains(to.getSelectionIndex()));
  }

  private void copy(int giver, int taker) {
    String what = place.orElseThrow().what();
    copies.orElseThrow().copy(what, sources.get(giver), sources.get(taker));
  }
}
