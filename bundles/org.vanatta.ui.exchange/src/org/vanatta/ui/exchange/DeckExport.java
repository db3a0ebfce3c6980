package org.vanatta.ui.exchange;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.vanatta.analysis.Snapshot;
import org.vanatta.exchange.DesignSource;
import org.vanatta.exchange.necexport.NecDeck;
import org.vanatta.model.design.ModelKind;
import org.vanatta.model.io.AtomicFile;
import org.vanatta.ui.session.DesignSession;

/** Shows the NEC deck of a design, and writes it. */
final class DeckExport {

  private static final int LISTED_LINES = 400;
  private static final List<Integer> SEGMENTS =
      List.of(NecDeck.AS_DESIGNED, 7, 11, 15, 21, 31, 41, 61);

  private final Form form;
  private final DesignSession session;
  private final Destination destination;
  private final Choice<Integer> segments;
  private final Choice<ModelKind> model;
  private final Text listing;

  private DeckExport(Form form, DesignSession session, Destination destination) {
    this.form = form;
    this.session = session;
    this.destination = destination;
    segments =
        form.choice(
            "&Segments:",
            SEGMENTS,
            count -> count == NecDeck.AS_DESIGNED ? "As designed" : count + " a dipole",
            "As designed is 21 a half wave, unless a wire has its own number");
    model =
        form.choice(
            "&Tuning from:",
            Stream.of(session.snapshot().model(), ModelKind.FULL_WAVE).distinct().toList(),
            kind -> "The " + kind.getLiteral() + " model",
            "A tuning becomes a fixed reactance. The full-wave model's is the one that tunes NEC's dipoles.");
    listing = form.listing();
  }

  static void open(Shell shell, DesignSession session, Destination destination) {
    FormDialog.open(
        shell,
        "Export NEC Deck",
        "The deck of "
            + session.name()
            + ". Its lines are repeated for each angle, because nec2c applies them to the first wave only. The gain that NEC prints is the cross section in dB over λ².",
        "&Export…",
        form -> form.follow(new DeckExport(form, session, destination)::update));
  }

  private void update() {
    Snapshot snapshot = session.snapshot().withModel(model.chosen().orElseThrow());
    int count = segments.chosen().orElseThrow();
    form.compute(progress -> NecDeck.of(snapshot, count), this::show);
  }

  private void show(NecDeck deck) {
    long rest = deck.text().lines().count() - LISTED_LINES;
    listing.setText(
        deck.text().lines().limit(LISTED_LINES).collect(Collectors.joining("\n"))
            + (rest > 0 ? "\n… and " + rest + " more cards" : ""));
    form.offer(
        deck.notices(),
        () ->
            destination
                .ask(form.shell(), "NEC deck", DesignSource.DECK_EXTENSION)
                .ifPresent(
                    file ->
                        form.save(file, progress -> AtomicFile.write(file, deck.text()), session)));
  }
}
