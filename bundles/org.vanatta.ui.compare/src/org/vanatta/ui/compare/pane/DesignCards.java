package org.vanatta.ui.compare.pane;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.layout.RowLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IWorkbenchPage;
import org.vanatta.analysis.compare.Value;
import org.vanatta.analysis.compare.Variant;
import org.vanatta.charts.Ink;
import org.vanatta.figures.compare.ComparisonFigures;
import org.vanatta.ui.compare.lineup.Lineup;
import org.vanatta.ui.compare.lineup.Source;
import org.vanatta.ui.session.Sessions;
import org.vanatta.ui.widgets.Actions;
import org.vanatta.ui.widgets.Look;

/** A card for each design, in its colour. */
final class DesignCards extends Composite {
  private static final int BAR = 5;
  private static final int LONGEST_NAME = 32;

  /** More cards than this have only their names, to leave the room to table and charts. */
  private static final int MOST_IN_FULL = 4;

  private record Card(Source source, String title, String outline, String notes) {}

  private final Lineup lineup;
  private final Optional<IWorkbenchPage> page;
  private List<Card> cards = List.of();

  DesignCards(Composite parent, Lineup lineup, Optional<IWorkbenchPage> page) {
    super(parent, SWT.NONE);
    this.lineup = lineup;
    this.page = page;
    RowLayoutFactory.fillDefaults().wrap(true).spacing(8).applyTo(this);
  }

  void show(Optional<Lineup.Outcome> outcome) {
    List<Card> next = outcome.map(DesignCards::cardsOf).orElse(List.of());
    if (!next.equals(cards)) {
      cards = next;
      Stream.of(getChildren()).forEach(Control::dispose);
      for (int design = 0; design < next.size(); design++) {
        create(next.get(design), design);
      }
      getParent().getParent().layout(true, true);
    }
  }

  private static List<Card> cardsOf(Lineup.Outcome outcome) {
    List<Card> all = new ArrayList<>();
    for (Variant variant : outcome.comparison().variants()) {
      Source source = outcome.sources().get(all.size());
      boolean edited = source.session().filter(it -> it.history().isDirty()).isPresent();
      String notes = Objects.toString(variant.snapshot().design().getNotes(), "").strip();
      all.add(new Card(source, (edited ? "*" : "") + variant.label(), variant.outline(), notes));
    }
    return all;
  }

  private void create(Card card, int design) {
    Look look = Look.of(this);
    Composite box = new Composite(this, SWT.NONE);
    GridLayoutFactory.fillDefaults()
        .numColumns(2)
        .spacing(8, 0)
        .extendedMargins(BAR + 8, 2, 3, 4)
        .applyTo(box);
    Label title = label(box, Value.of(card.title).brief(LONGEST_NAME), look.ink(Ink.STRONG));
    title.setFont(Look.font(this, 1, SWT.BOLD));
    Button more = new Button(box, SWT.ARROW | SWT.DOWN | SWT.FLAT);
    GridDataFactory.swtDefaults().span(1, 2).applyTo(more);
    more.setToolTipText("Open it, make it the reference, or take it out");
    Label outline = label(box, card.outline, look.ink(Ink.MUTED));
    outline.setFont(Look.font(this, 0.9, SWT.NORMAL));
    boolean brief = cards.size() > MOST_IN_FULL;
    GridDataFactory.swtDefaults().exclude(brief).applyTo(outline);
    outline.setVisible(!brief);
    GridDataFactory.swtDefaults().span(1, brief ? 2 : 1).applyTo(title);
    String tip =
        String.join(
            "\n", card.title + (design == 0 ? " (the reference)" : ""), card.outline, card.notes);
    for (Control control : List.of(box, title, outline)) {
      Look.exempt(control);
      control.setBackground(look.tint(ComparisonFigures.ink(design), 0.1));
      control.setToolTipText(LegacyActionTools.escapeMnemonics(tip.strip()));
      control.addListener(SWT.MouseDoubleClick, event -> page.ifPresent(card.source::open));
    }
    box.addListener(
        SWT.Paint,
        event -> {
          event.gc.setBackground(Look.of(this).ink(ComparisonFigures.ink(design)));
          event.gc.fillRectangle(0, 0, BAR, box.getSize().y);
        });
    Actions.contextMenu(menu -> fill(menu, card.source, design), box, title, outline);
    more.addListener(
        SWT.Selection,
        event -> {
          box.getMenu().setLocation(box.toDisplay(0, box.getSize().y));
          box.getMenu().setVisible(true);
        });
  }

  private static Label label(Composite box, String text, Color colour) {
    Label label = new Label(box, SWT.NONE);
    label.setText(LegacyActionTools.escapeMnemonics(text));
    label.setForeground(colour);
    return label;
  }

  private void fill(IMenuManager menu, Source source, int design) {
    page.ifPresent(it -> menu.add(Actions.of("&Open", () -> source.open(it))));
    source
        .session()
        .flatMap(Sessions::editorOf)
        .filter(IEditorPart::isDirty)
        .ifPresent(
            editor ->
                menu.add(
                    Actions.of(
                        "&Save", () -> editor.getSite().getPage().saveEditor(editor, false))));
    Action reference = Actions.of("Make It the &Reference", () -> lineup.makeReference(source));
    reference.setEnabled(design > 0);
    menu.add(reference);
    if (page.isPresent() && cards.size() > 1) {
      menu.add(Actions.of("&Take Out of the Comparison", () -> lineup.remove(source)));
    }
  }
}
