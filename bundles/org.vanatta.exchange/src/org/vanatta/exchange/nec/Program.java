package org.vanatta.exchange.nec;

import java.util.List;

/** Follows the control cards as NEC does, and hands each run that they start to {@link Runs}. */
final class Program {
  private static final String LOSSY = ", a lossy ground, cannot be modelled; use GN 1 or GN -1";

  /** Bounds the time that LD cards for the whole structure can ask for. */
  private static final int MAX_LOADED_WIRES = 2_000_000;

  private final Numbering numbering;
  private final Runs runs;
  private final Notices notices;
  private final CardGroup<DeckLoad> loads = new CardGroup<>("loads");
  private final CardGroup<DeckLink> links = new CardGroup<>("lines and networks");
  private final CardGroup<DeckFeed> sources = new CardGroup<>("sources");
  private final CardGroup<DeckWaves> waves = new CardGroup<>("plane waves");
  private Lined<DeckBand> band = new Lined<>(0, DeckBand.DEFAULT);
  private Mnemonic previous = Mnemonic.GE;
  private boolean ground;
  private boolean excited;
  private int firstUnused;
  private long loadedWires;

  Program(Numbering numbering, Runs runs, Notices notices) {
    this.numbering = numbering;
    this.runs = runs;
    this.notices = notices;
  }

  void read(Card card) {
    Mnemonic kind = card.mnemonic() == Mnemonic.NT ? Mnemonic.TL : card.mnemonic();
    boolean fresh = kind != previous;
    previous = kind;
    firstUnused = firstUnused > 0 ? firstUnused : card.line();
    switch (kind) {
      case GN -> setGround(card);
      case FR -> band = new Lined<>(card.line(), DeckBand.of(card));
      case LD -> load(card, fresh);
      case TL -> link(card, fresh);
      case EX -> excite(card, fresh);
      case RP -> pattern(card);
      default -> execute(card.line());
    }
  }

  /** A skipped card still ends a group, unless it only controls printing. */
  void skip(Mnemonic mnemonic, int line) {
    if (!List.of(Mnemonic.PT, Mnemonic.PQ, Mnemonic.PL, Mnemonic.ZO).contains(mnemonic)) {
      previous = mnemonic;
    }
    boolean nearField = mnemonic == Mnemonic.NE || mnemonic == Mnemonic.NH;
    if (nearField && band.line() > 0 && band.content().steps().count() == 1) {
      execute(line);
    }
  }

  /** 4nec2 and xnec2c solve a deck that has no XQ or RP, and take its FR wherever it stands. */
  void end(int line) {
    if (runs.isEmpty()) {
      runs.add(current(line));
    } else if (firstUnused > 0) {
      if (runs.lacksFrequency() && band.line() > 0) {
        notices.add(band.line(), "FR follows the last run and is used; nec2c would take 299.8 MHz");
        runs.moveTo(band);
      }
      runs.noteUnused(current(firstUnused));
    }
  }

  private void setGround(Card card) {
    int type = card.integer(1);
    if (type != -1 && type != 1) {
      throw new DeckException(
          type >= 0 && type <= 3
              ? "real ground (GN " + type + ")" + LOSSY
              : "GN has the types -1 to 3, not " + type);
    }
    ground = type == 1;
  }

  private void load(Card card, boolean fresh) {
    boolean cancels = card.integer(1) == -1;
    if (fresh || cancels) {
      loads.restart(card);
    }
    if (!cancels) {
      for (DeckLoad load : DeckLoad.of(card, numbering)) {
        if (++loadedWires > MAX_LOADED_WIRES) {
          throw new DeckException("the deck loads its wires too often; keep one run");
        }
        loads.add(card, load);
      }
    }
  }

  private void link(Card card, boolean fresh) {
    boolean cancels = card.share(2).isEmpty() && card.integer(2) == -1;
    if (fresh || cancels) {
      links.restart(card);
    }
    if (!cancels) {
      links.add(card, DeckLink.of(card, numbering));
    }
  }

  private void excite(Card card, boolean fresh) {
    int type = card.integer(1);
    if (type < 0 || type > 3) {
      throw new DeckException(
          switch (type) {
            case 4 -> "an elementary current source (EX 4) cannot be modelled";
            case 5 -> "a slope-discontinuity source (EX 5) cannot be modelled; use EX 0";
            case 6 -> "a current source (EX 6) cannot be modelled; use a voltage source, EX 0";
            default -> "EX has the types 0 to 6, not " + type;
          });
    }
    excited = true;
    waves.restart(card);
    if (fresh || type != 0) {
      sources.restart(card);
    }
    if (type == 0) {
      sources.add(card, DeckFeed.of(card, numbering));
    } else {
      waves.add(card, DeckWaves.of(card));
    }
  }

  private void pattern(Card card) {
    int mode = card.integer(1);
    if (ground && mode > 1) {
      throw new DeckException("a cliff or a ground screen (RP " + mode + ")" + LOSSY);
    }
    if (!looksBack(card)) {
      card.notice(
          "the directions of RP are not kept: the scan is of backscatter, and the pattern view or command gives other directions");
    }
    execute(card.line());
  }

  /** Whether RP asks for just the direction that the one wave comes from. */
  private boolean looksBack(Card card) {
    return card.integer(2) <= 1
        && card.integer(3) <= 1
        && waves.use().stream()
            .map(Lined::content)
            .anyMatch(
                wave ->
                    wave.count() == 1
                        && wave.thetas().first().value() == card.real(1).value()
                        && wave.phis().first().value() == card.real(2).value());
  }

  private void execute(int line) {
    if (excited && firstUnused > 0) {
      runs.add(current(line));
      firstUnused = 0;
    }
  }

  private Run current(int line) {
    return new Run(line, ground, loads.use(), links.use(), sources.use(), waves.use(), band);
  }
}
