package org.vanatta.exchange.necexport;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.vanatta.analysis.Snapshot;
import org.vanatta.analysis.assembly.Assembly;
import org.vanatta.model.design.Design;
import org.vanatta.model.design.ModelKind;
import org.vanatta.model.design.Tuning;
import org.vanatta.model.evaluation.InvalidDesignException;
import org.vanatta.model.evaluation.Places;
import org.vanatta.model.expression.Numbers;
import org.vanatta.model.io.TextFile;
import org.vanatta.solver.Complex;
import org.vanatta.solver.Polarization;
import org.vanatta.solver.Source;
import org.vanatta.solver.Wave;

/**
 * A design as a NEC-2 deck, at its frequency and in metres.
 *
 * @param notices what the design holds and the deck does not
 */
public record NecDeck(String text, List<String> notices) {
  /** In place of a number of segments: those of each wire, by default 21 a half wave. */
  public static final int AS_DESIGNED = 0;

  /** The most that can be asked for. */
  public static final int MAX_SEGMENTS = 1001;

  /**
   * Writes the cards. Tuning becomes the reactance that it has in the snapshot's model.
   *
   * @param segments on a wire of about half a wavelength; longer ones get more
   * @throws InvalidDesignException if the design is invalid, or NEC cannot express it
   */
  public static NecDeck of(Snapshot snapshot, int segments) {
    Assembly assembly = snapshot.checked().assemble();
    Set<String> notices = new LinkedHashSet<>();
    WireCards wires = new WireCards(assembly, segments, notices);
    NetworkCards network = new NetworkCards(assembly, wires, notices);
    if ((long) network.cards().length() * assembly.waves().size() > TextFile.MAX_BYTES * 0.9) {
      throw new InvalidDesignException(
          snapshot.design(),
          null,
          "with its lines repeated for "
              + assembly.waves().size()
              + " angles the deck is over the limit of "
              + (TextFile.MAX_BYTES >> 20)
              + " MB; export the scan in parts");
    }
    if (snapshot.model() != ModelKind.FULL_WAVE && isTuned(snapshot.design())) {
      notices.add(
          "the dipoles keep the tuning of the "
              + snapshot.model().getLiteral()
              + " model, so NEC sees them some ohms off; to tune them for NEC, take the tuning from the full-wave model (--model)");
    }
    if (snapshot.model() == ModelKind.FULL_WAVE && snapshot.design().getModes() != null) {
      notices.add("a deck does not hold the number of modes; give --modes again when you read it");
    }
    if (snapshot.design().getModulation() != null) {
      notices.add("the deck is the present state of the modulation");
    }
    StringBuilder deck = new StringBuilder(comments(snapshot, assembly)).append("CE\n");
    wires.writeGeometry(deck);
    deck.append(assembly.reflector().geometry().ground() ? "GE 1\nGN 1\n" : "GE 0\n");
    deck.append(CardText.card("FR", List.of(0, 1, 0, 0), assembly.frequencyHz() / 1e6, 0));
    wires.writeLoads(deck, network.series());
    writeSources(deck, assembly, wires, network.cards());
    for (Wave wave : assembly.waves()) {
      deck.append(network.cards()).append(excitation(wave));
      deck.append(CardText.card("RP", List.of(0, 1, 1, 1000), wave.theta(), wave.phi(), 0, 0));
    }
    return new NecDeck(deck.append("EN\n").toString(), List.copyOf(notices));
  }

  private static boolean isTuned(Design design) {
    Iterator<EObject> parts = design.eAllContents();
    while (parts.hasNext()) {
      if (parts.next() instanceof Tuning) {
        return true;
      }
    }
    return false;
  }

  private static String comments(Snapshot snapshot, Assembly assembly) {
    Design design = snapshot.design();
    List<String> paragraphs = new ArrayList<>();
    Stream.of(Places.nameOf(design), Objects.toString(design.getNotes(), ""))
        .filter(text -> !text.isBlank())
        .forEach(paragraphs::add);
    List<String> values = new ArrayList<>();
    assembly.parameters().forEach((name, value) -> values.add(name + "=" + Numbers.brief(value)));
    if (!values.isEmpty()) {
      paragraphs.add("Parameters: " + String.join(", ", values));
    }
    paragraphs.add(
        "From Van Atta Studio, "
            + snapshot.model().getLiteral()
            + " model. Loads and networks hold at this frequency only. The lines are repeated for"
            + " each angle, since nec2c applies them to one wave. The gain that it prints is the"
            + " cross section over the square of the wavelength.");
    return CardText.comment(String.join("\n", paragraphs));
  }

  private static void writeSources(
      StringBuilder deck, Assembly assembly, WireCards wires, String lines) {
    List<Source> sources = assembly.reflector().network().sources();
    if (sources.isEmpty()) {
      return;
    }
    deck.append(lines);
    for (Source source : sources) {
      List<Integer> place = wires.place(source.port());
      // NEC would turn a source of 0 V into one of 1 V.
      Complex voltage = source.voltage().abs() < 1e-18 ? Complex.of(1e-18) : source.voltage();
      deck.append(
          CardText.card(
              "EX", List.of(0, place.get(0), place.get(1), 0), voltage.re(), voltage.im()));
    }
    deck.append("XQ\n");
  }

  private static String excitation(Wave wave) {
    if (wave.polarization() instanceof Polarization.Linear linear) {
      return CardText.card("EX", List.of(1, 1, 1, 0), wave.theta(), wave.phi(), linear.psi());
    }
    int type = wave.polarization() == Polarization.Circular.RIGHT ? 2 : 3;
    return CardText.card("EX", List.of(type, 1, 1, 0), wave.theta(), wave.phi(), 0, 0, 0, 1);
  }
}
