package org.vanatta.analysis.compare;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;

/** One place of the compared designs, with what each has there. */
public final class Difference {
  /** How the designs relate at a place. */
  public enum Relation {
    /** They differ in a way that can change the result. */
    CHANGED("What differs"),
    /** They differ in words, slider ranges, studies or measurements. */
    DESCRIPTIVE("Names, notes and studies"),
    /** They are equal, as 8 cm and 80 mm are. */
    REWORDED("Equal, but written differently"),
    EQUAL("Equal");

    private final String heading;

    Relation(String heading) {
      this.heading = heading;
    }

    /** The heading above such places. */
    public String heading() {
      return heading;
    }

    /** Whether the designs differ there. */
    public boolean differs() {
      return this == CHANGED || this == DESCRIPTIVE;
    }
  }

  private static final int SENTENCE_VALUE = 70;

  private final String what;
  private final Relation relation;
  private final List<Reading> readings;
  private final Transfer transfer;
  private final String move;

  Difference(
      String what, Relation relation, List<Reading> readings, Transfer transfer, String move) {
    this.what = what;
    this.relation = relation;
    this.readings = readings;
    this.transfer = transfer;
    this.move = move;
  }

  /** The place in the user's terms: "line", "dipole 3, length". No two places have the same. */
  public String what() {
    return what;
  }

  /** How the designs relate here. */
  public Relation relation() {
    return relation;
  }

  /** What each design has here. */
  public List<Value> values() {
    return readings.stream().map(Reading::value).toList();
  }

  /** Whether all values that are there are numbers in one unit, and show how the designs differ. */
  public boolean isNumeric() {
    List<Value> given = values().stream().filter(Value::present).toList();
    return given.stream().allMatch(value -> value.number().isPresent())
        && given.stream().map(Value::unit).distinct().count() == 1
        && values().stream().map(Value::number).distinct().count() > 1;
  }

  /** The unit of a {@link #isNumeric numeric} place, or empty text. */
  public String unit() {
    return isNumeric() ? values().stream().filter(Value::present).toList().getFirst().unit() : "";
  }

  /** Where two designs have a point at different places: "dipole 3 moved by 0.01 λ toward +x". */
  public Optional<String> move() {
    return move.isEmpty() ? Optional.empty() : Optional.of(move);
  }

  /** Whether two designs differ here. */
  public boolean differs(int one, int other) {
    Reading first = readings.get(one);
    Reading second = readings.get(other);
    return !first.written().equals(second.written()) && !first.meant().equals(second.meant());
  }

  /** The change in one line: "line: 0.23 λ → 0.75 λ", or "dipole 3 moved by 0.01 λ toward +x". */
  public String sentence() {
    if (!move.isEmpty()) {
      return move;
    }
    return readings.stream()
        .map(reading -> reading.value().brief(SENTENCE_VALUE))
        .collect(Collectors.joining(" → ", what + ": ", ""));
  }

  /** Whether copying would change the second design. */
  public boolean canCopy(int from, int to) {
    return !readings.get(from).written().equals(readings.get(to).written())
        && transfer.isPossible(from, to);
  }

  /**
   * Makes one design like another here, with the parameters and measured data that this needs. It
   * changes the very design that was compared, so an editor calls it inside a command.
   */
  public void copy(int from, int to) {
    if (canCopy(from, to)) {
      transfer.copy(from, to);
    }
  }

  Difference renamed(String other) {
    return new Difference(other, relation, readings, transfer, move);
  }

  @Override
  public String toString() {
    return sentence();
  }
}
