package org.vanatta.exchange.nec;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.eclipse.jdt.annotation.Nullable;
import org.vanatta.exchange.text.Typography;
import org.vanatta.model.expression.Spelling;

/** A deck as its cards describe it, read line by line up to EN. */
final class Deck {
  private static final int MAX_LINE = 2000;
  private static final Pattern COMMENT = Pattern.compile("['!’‘]");

  private final Notices notices = new Notices();
  private final Symbols symbols = new Symbols(notices);
  private final Structure structure = new Structure();
  private final Runs runs = new Runs(notices);
  private final List<String> comments = new ArrayList<>();
  private @Nullable Program program;
  private int groundAnnounced;
  private boolean groundGiven;
  private int line;

  Notices notices() {
    return notices;
  }

  Symbols symbols() {
    return symbols;
  }

  Structure structure() {
    return structure;
  }

  Runs runs() {
    return runs;
  }

  /** The text of the CM and CE cards. */
  List<String> comments() {
    return comments;
  }

  /** The line that is being read. */
  int line() {
    return line;
  }

  void read(String text) {
    Iterator<String> lines = Typography.plain(text).lines().iterator();
    boolean more = true;
    while (more && lines.hasNext()) {
      line++;
      more = readLine(lines.next());
    }
    Program control = program;
    if (control == null) {
      throw new DeckException(
          structure.wires().isEmpty()
              ? "the deck has no wires; it needs GW cards and then GE"
              : "the deck ends before its GE card; is it cut off?");
    }
    control.end(line);
    if (runs.first().ground()) {
      Junctions.refuseWithGround(structure.wires());
    } else if (groundAnnounced > 0 && !groundGiven) {
      notices.add(groundAnnounced, "without a GN card the wires are in free space, as in NEC");
    }
  }

  /** Whether the deck goes on. */
  private boolean readLine(String raw) {
    String text = raw.strip();
    if (text.isEmpty() || "'!#’‘".indexOf(text.charAt(0)) >= 0) {
      return true;
    }
    Optional<Mnemonic> known = Mnemonic.startOf(text);
    if (known.isEmpty()) {
      if (!raw.startsWith(" ") || FormulaParser.isNumber(text.split("[\\s,]", 2)[0])) {
        throw new DeckException(
            Spelling.quoted(text) + " is not a NEC card; start a comment with CM or an apostrophe");
      }
      notices.add(line, "an indented line that is no card is taken as a comment");
      return true;
    }
    Mnemonic mnemonic = known.get();
    switch (mnemonic.use()) {
      case COMMENT -> comments.add(text.substring(2).strip());
      case SKIPPED -> skip(mnemonic);
      case REFUSED ->
          throw new DeckException(
              mnemonic.explanation() + " (" + mnemonic + "): " + Mnemonic.SCOPE);
      case END -> {
        if (mnemonic == Mnemonic.NX) {
          notices.add(line, "the structure that follows NX is not in the design");
        }
        return false;
      }
      default -> readFields(mnemonic, text.substring(2));
    }
    return true;
  }

  private void skip(Mnemonic mnemonic) {
    notices.add(line, mnemonic + " is skipped: " + mnemonic.explanation());
    if (program instanceof Program control) {
      control.skip(mnemonic, line);
    }
  }

  private void readFields(Mnemonic mnemonic, String text) {
    String[] parts = COMMENT.split(text, 2);
    String fields = parts[0].stripTrailing();
    if (fields.length() > MAX_LINE) {
      throw new DeckException("the card is over the limit of " + MAX_LINE + " characters");
    }
    if (mnemonic == Mnemonic.SY) {
      symbols.define(line, fields, parts.length > 1 ? parts[1].strip() : "");
      return;
    }
    Program control = program;
    boolean geometry = mnemonic.use() == Mnemonic.Use.GEOMETRY;
    if (geometry != (control == null)) {
      throw new DeckException(
          mnemonic
              + " must stand "
              + (geometry ? "before" : "after")
              + " GE, which ends the geometry");
    }
    Card card = new Card(line, mnemonic, fields, symbols, notices);
    groundGiven |= mnemonic == Mnemonic.GN;
    if (control != null) {
      control.read(card);
      return;
    }
    structure.read(card);
    if (mnemonic == Mnemonic.GE) {
      Junctions.refuseBetween(structure.wires());
      groundAnnounced = card.integer(1) == 0 ? 0 : line;
      program = new Program(new Numbering(structure.wires()), runs, notices);
    }
  }
}
