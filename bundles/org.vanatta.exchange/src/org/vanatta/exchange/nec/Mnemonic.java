package org.vanatta.exchange.nec;

import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;

/** The cards of NEC-2 and 4nec2, and what the reader does with each. */
enum Mnemonic {
  CM(Use.COMMENT),
  CE(Use.COMMENT),
  SY(Use.SYMBOLS),
  GW(Use.GEOMETRY),
  GC(Use.GEOMETRY),
  GM(Use.GEOMETRY),
  GR(Use.GEOMETRY),
  GS(Use.GEOMETRY),
  GX(Use.GEOMETRY),
  GE(Use.GEOMETRY),
  GN(Use.CONTROL),
  FR(Use.CONTROL),
  EX(Use.CONTROL),
  LD(Use.CONTROL),
  TL(Use.CONTROL),
  NT(Use.CONTROL),
  RP(Use.CONTROL),
  XQ(Use.CONTROL),
  EN(Use.END),
  XT(Use.END),
  NX(Use.END),
  EK(Use.SKIPPED, "it chooses NEC's thin-wire kernel"),
  KH(Use.SKIPPED, "it sets the range of an approximation in NEC"),
  PT(Use.SKIPPED, "it controls the printing of currents"),
  PQ(Use.SKIPPED, "it controls the printing of charges"),
  GP(Use.SKIPPED, "it controls the printing of the geometry"),
  PL(Use.SKIPPED, "it asks for a plot file"),
  WG(Use.SKIPPED, "it asks for a Green's function file"),
  ZO(Use.SKIPPED, "it sets the reference impedance of plots"),
  CP(Use.SKIPPED, "the coupling between segments is not computed"),
  NE(Use.SKIPPED, "near fields are not computed"),
  NH(Use.SKIPPED, "near fields are not computed"),
  GA(Use.REFUSED, "a wire arc"),
  GH(Use.REFUSED, "a helix"),
  CW(Use.REFUSED, "a catenary wire"),
  SP(Use.REFUSED, "a surface patch"),
  SM(Use.REFUSED, "a surface of patches"),
  SC(Use.REFUSED, "a surface patch"),
  GF(Use.REFUSED, "a structure from a Green's function file"),
  GD(Use.REFUSED, "a second, lossy ground"),
  IS(Use.REFUSED, "an insulated wire"),
  UM(Use.REFUSED, "a medium other than free space");

  enum Use {
    COMMENT,
    SYMBOLS,
    GEOMETRY,
    CONTROL,
    END,
    SKIPPED,
    REFUSED
  }

  /** What the solver can take, for the end of a refusal. */
  static final String SCOPE =
      "only separate straight wires in free space or over perfect ground can be modelled";

  private static final Map<String, Mnemonic> NAMED = new HashMap<>();

  static {
    for (Mnemonic mnemonic : values()) {
      NAMED.put(mnemonic.name(), mnemonic);
    }
  }

  private final Use use;
  private final String explanation;

  Mnemonic(Use use) {
    this(use, "");
  }

  Mnemonic(Use use, String explanation) {
    this.use = use;
    this.explanation = explanation;
  }

  /** The card that a line starts with. Numbers may follow at once, and text only a comment. */
  static Optional<Mnemonic> startOf(String line) {
    if (line.equalsIgnoreCase("END")) {
      return Optional.of(EN);
    }
    String name = line.substring(0, Math.min(2, line.length())).toUpperCase(Locale.ROOT);
    boolean word = line.length() > 2 && Character.isLetter(line.charAt(2));
    return NAMED.get(name) instanceof Mnemonic known
            && (!word || known.use == Use.COMMENT || known == SY && line.contains("="))
        ? Optional.of(known)
        : Optional.empty();
  }

  Use use() {
    return use;
  }

  /** Why it is skipped, or what it is that cannot be modelled. */
  String explanation() {
    return explanation;
  }

  /** How many fields hold whole numbers; they come first. */
  int integers() {
    return use == Use.GEOMETRY ? 2 : 4;
  }

  int fields() {
    return use == Use.GEOMETRY ? 9 : 10;
  }
}
