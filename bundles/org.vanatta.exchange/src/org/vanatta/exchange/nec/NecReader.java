package org.vanatta.exchange.nec;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.vanatta.exchange.text.FileNames;
import org.vanatta.model.design.Design;
import org.vanatta.model.design.DesignFactory;
import org.vanatta.model.design.DesignPackage;
import org.vanatta.model.design.Ground;
import org.vanatta.model.design.ModelKind;
import org.vanatta.model.design.Parameter;
import org.vanatta.model.design.VoltageSource;
import org.vanatta.model.io.FileException;
import org.vanatta.model.io.LoadedDesign;

/** Reads a NEC deck as a design in the full-wave model. */
public final class NecReader {
  private NecReader() {}

  /** Reads the text of a deck. Messages call it by the given name, which also names the design. */
  public static LoadedDesign parse(String text, String name) throws FileException {
    Deck deck = new Deck();
    try {
      deck.read(text);
      return designOf(deck, name);
    } catch (DeckException e) {
      throw new FileException(name, e.lineOr(deck.line()), e.reason());
    }
  }

  private static LoadedDesign designOf(Deck deck, String name) {
    Runs runs = deck.runs();
    Draft draft = new Draft(deck.structure().wires());
    Design design = draft.design();
    design.setName(FileNames.stem(name));
    String notes = String.join("\n", deck.comments()).strip();
    design.setNotes(notes.isEmpty() ? null : notes);
    design.setModel(ModelKind.FULL_WAVE);
    design.setGround(runs.first().ground() ? Ground.PERFECT : Ground.NONE);
    deck.symbols().definitions().forEach(symbol -> addParameter(draft, symbol));
    addSources(draft, runs.sources(), deck.notices());
    LinkImport.add(draft, runs.first().links());
    new LoadImport(draft, deck.notices(), runs.first().band().content().get(0) * 1e6)
        .add(runs.first().loads(), deck.structure().cell());
    ScanImport.add(draft, runs.waves());
    BandImport.add(draft, runs.bands());
    return new LoadedDesign(design, draft.lines(), deck.notices().list());
  }

  private static void addParameter(Draft draft, Symbols.Definition symbol) {
    Parameter parameter = DesignFactory.eINSTANCE.createParameter();
    parameter.setName(symbol.name());
    parameter.setValue(symbol.formula().bare());
    parameter.setDescription(symbol.comment().isEmpty() ? null : symbol.comment());
    draft.add(DesignPackage.Literals.DESIGN__PARAMETERS, parameter, symbol.line());
  }

  private static void addSources(Draft draft, List<Lined<DeckFeed>> feeds, Notices notices) {
    Map<Segment, Lined<DeckFeed>> bySegment = new LinkedHashMap<>();
    for (Lined<DeckFeed> feed : feeds) {
      if (bySegment.containsKey(feed.content().segment())) {
        notices.add(feed.line(), "as in NEC, this source replaces an earlier one on its segment");
      }
      bySegment.put(feed.content().segment(), feed);
    }
    bySegment.values().forEach(feed -> draft.at(feed, each -> addSource(draft, each, feed.line())));
  }

  private static void addSource(Draft draft, DeckFeed feed, int line) {
    VoltageSource source = DesignFactory.eINSTANCE.createVoltageSource();
    Segment segment = feed.segment();
    source.setName(draft.nameOf(segment) + " segment " + segment.number());
    source.setElement(draft.nameOf(segment));
    source.setPosition(draft.terminals(segment));
    if (feed.imaginary().isZero()) {
      source.setVoltage(feed.real().bare());
    } else {
      source.setVoltage(new Point(feed.real(), feed.imaginary(), Formula.ZERO).norm().bare());
      source.setPhase(Formula.call("atan2", feed.imaginary(), feed.real()).bare());
    }
    draft.add(DesignPackage.Literals.DESIGN__SOURCES, source, line);
  }
}
