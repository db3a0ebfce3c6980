package org.vanatta.exchange.necexport;

import java.util.Collections;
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
   * Near the wanted number of segments, with a centre at each of the positions if that can be.
   *
   * @param perDipole segments on a wire of about half a wavelength
   */
  static Division of(Wire wire, List<Double> positions, int perDipole) {
    double most = wire.length() / Math.max(SHORTEST, SHORTEST_IN_RADII * wire.radius());
    double wanted = Math.ceil(perDipole * Math.max(1, wire.length() / DIPOLE));
    int usual = (int) Math.max(1, Math.min(wanted, most - 1)) | 1;
    List<Division> even =
        IntStream.rangeClosed(1, Math.max(8 * usual, 4 * positions.size()))
            .boxed()
            .sorted(Comparator.comparingDouble(count -> Math.abs(Math.log((double) count / usual))))
            .map(count -> new Division(count, 1))
            .toList();
    for (Division division : even) {
      boolean near = division.segments() * 2 > usual && division.segments() < 2 * usual;
      if ((near || positions.size() > 1) && division.miss(positions) < EXACT) {
        return division;
      }
    }
    if (positions.size() == 1 && usual > 1) {
      Optional<Division> graded = graded(usual, positions.getFirst());
      if (graded.isPresent()) {
        return graded.get();
      }
    }
    return Collections.min(even, Comparator.comparingDouble(division -> division.miss(positions)));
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
