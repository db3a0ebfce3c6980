package org.vanatta.figures;

import java.util.function.Function;
import org.vanatta.charts.Ink;
import org.vanatta.solver.Complex;
import org.vanatta.solver.results.CurrentParts;

/** The four parts of a terminal current. */
enum CurrentPart {
  OWN("own scattering", Ink.SKY, CurrentParts::own, "what the wave drives in this dipole directly"),
  FROM_MATE(
      "from the mate",
      Ink.GREEN,
      CurrentParts::fromMate,
      "what the wave sends through the line, which is the Van Atta return"),
  COUPLING(
      "coupling", Ink.RED, CurrentParts::coupling, "what the other dipoles induce in this one"),
  THROUGH_MATE(
      "coupling via mate",
      Ink.PURPLE,
      CurrentParts::couplingThroughMate,
      "what they induce in its mate, and the line brings here");

  private final String label;
  private final Ink ink;
  private final Function<CurrentParts, Complex> value;
  private final String meaning;

  CurrentPart(String label, Ink ink, Function<CurrentParts, Complex> value, String meaning) {
    this.label = label;
    this.ink = ink;
    this.value = value;
    this.meaning = meaning;
  }

  String label() {
    return label;
  }

  String heading() {
    return Character.toUpperCase(label.charAt(0)) + label.substring(1);
  }

  Ink ink() {
    return ink;
  }

  Complex of(CurrentParts parts) {
    return value.apply(parts);
  }

  String explanation() {
    return heading() + ": " + meaning + ".";
  }
}
