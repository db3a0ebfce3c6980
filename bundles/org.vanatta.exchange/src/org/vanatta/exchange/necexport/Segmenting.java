package org.vanatta.exchange.necexport;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.vanatta.exchange.nec.Division;
import org.vanatta.solver.Wire;

/** Chooses how a wire is cut into segments. NEC connects only at their centres. */
final class Segmenting {
  private static final double EXACT = 1e-9;

  /** A wire of up to this length in wavelengths counts as one dipole. */
  private static final double DIPOLE = 0.65;

  /** NEC's kernel fails for segments under two radii, and its basis under 0.001 λ. */
  private static final double SHORTEST_IN_RADII = 2;

  private static final double SHORTEST = 0.002;

  private Segmenting() {}

  /**
   * The wanted number of segments, or the nearest that has a centre at each of the positions.
   *
   * @param perDipole segments on a wire of about half a wavelength, or {@link NecDeck#AS_DESIGNED}
   */
  static Division of(Wire wire, List<Double> positions, int perDipole) {
    int usual = perDipole == NecDeck.AS_DESIGNED ? wire.necSegments() : scaled(wire, perDipole);
    Division plain = new Division(usual, 1);
    if (plain.miss(positions) < EXACT) {
      return plain;
    }
    if (positions.size() == 1 && usual > 1) {
      Optional<Division> graded = graded(usual, positions.getFirst());
      if (graded.isPresent()) {
        return graded.get();
      }
    }
    return IntStream.rangeClosed(1, Math.max(8 * usual, 4 * positions.size()))
        .mapToObj(count -> new Division(count, 1))
        .min(
            Comparator.comparingDouble((Division even) -> Math.max(EXACT, even.miss(positions)))
                .thenComparingDouble(even -> Math.abs(Math.log((double) even.segments() / usual))))
        .orElse(plain);
  }

  private static int scaled(Wire wire, int perDipole) {
    double most = wire.length() / Math.max(SHORTEST, SHORTEST_IN_RADII * wire.radius());
    double wanted = Math.ceil(perDipole * Math.max(1, wire.length() / DIPOLE));
    return (int) Math.max(1, Math.min(wanted, most - 1)) | 1;
  }

  /** Segments that grow along the wire, so that one of their centres is at the position. */
  private static Optional<Division> graded(int segments, double position) {
    int segment = new Division(segments, 1).segmentAt(position);
    double low = Math.exp(-4.0 / segments);
    double high = 1 / low;
    for (int i = 0; i < 60; i++) {
      double middle = (low + high) / 2;
      if (new Division(segments, middle).centreOf(segment) > position) {
        low = middle;
      } else {
        high = middle;
      }
    }
    Division found = new Division(segments, low);
    return Math.abs(found.centreOf(segment) - position) < EXACT
        ? Optional.of(found)
        : Optional.empty();
  }
}
