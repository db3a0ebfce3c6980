package org.vanatta.solver.moments;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.vanatta.solver.Geometry;
import org.vanatta.solver.Model;
import org.vanatta.solver.Progress;
import org.vanatta.solver.SolverException;
import org.vanatta.solver.Wave;
import org.vanatta.solver.linalg.ComplexMatrix;
import org.vanatta.solver.linalg.Lu;

/**
 * The unknowns that a geometry is solved with. A large full-wave array gets the fewest combined
 * modes that reproduce its hardest neighbourhoods, which are solved both ways to find out.
 *
 * @param error the estimate that this gives, as a share of the peak amplitude
 */
record Plan(Unknowns unknowns, double error) {
  /** Up to this many modes the whole matrix is quick enough. */
  private static final int COMBINED_ABOVE = 400;

  /** With fewer wires, trying the neighbourhoods costs as much as solving all. */
  private static final int FEWEST_WIRES = 12;

  /** The estimate with which the fewest shapes will do. */
  private static final double GOOD = 0.005;

  /** Wires too crowded for that can guide waves, whose resonances magnify errors; they aim here. */
  private static final double GOOD_IF_CROWDED = 0.0005;

  /** Above this, all modes are kept. */
  private static final double TOLERANCE = 0.01;

  /** Errors add up across a large array: whole random arrays show up to this many times more. */
  private static final double MARGIN = 10;

  private static final int MOST_EXTRA_SHAPES = 5;

  /** Oblique directions that favour no axis, in both polarisations. */
  private static final List<Wave> TRIAL_WAVES =
      List.of(
          Wave.linear(5, 20, 35),
          Wave.linear(35, 80, 10),
          Wave.linear(50, 190, 80),
          Wave.linear(60, 280, 20),
          Wave.linear(65, 140, 130),
          Wave.linear(80, 350, 60));

  static Plan exact(Layout layout, Progress progress) {
    return new Plan(new Unknowns(layout, layout.elements(progress)), 0);
  }

  static Plan of(Layout layout, Progress progress) {
    Geometry geometry = layout.geometry();
    if (geometry.model() != Model.FULL_WAVE
        || geometry.exact()
        || geometry.wires().size() < FEWEST_WIRES
        || Arrays.stream(layout.modes()).sum() <= COMBINED_ABOVE) {
      return exact(layout, progress);
    }
    try {
      // One more shape when refined lets a convergence check see this error too.
      int extra = layout.refinement() - 1;
      double error = 0;
      for (Geometry part : Neighbourhoods.hardest(layout, progress)) {
        Layout trial = new Layout(part, layout.refinement());
        ComplexMatrix reference = scattering(exact(trial, progress).unknowns, progress);
        double found = errorOf(combined(trial, extra, progress), reference, progress);
        while (found > (extra == 0 ? GOOD : GOOD_IF_CROWDED) && extra < MOST_EXTRA_SHAPES) {
          found = errorOf(combined(trial, ++extra, progress), reference, progress);
        }
        error = Math.max(error, found);
      }
      return error <= TOLERANCE
          ? new Plan(combined(layout, extra, progress), error)
          : exact(layout, progress);
    } catch (SolverException inPart) {
      // It would name a wire by its place in the neighbourhood. The fill finds it again, rightly.
      return exact(layout, progress);
    }
  }

  private static Unknowns combined(Layout layout, int extra, Progress progress) {
    List<Element> elements = new ArrayList<>();
    for (Element full : layout.elements(progress)) {
      elements.add(CombinedModes.of(full, extra, progress));
    }
    return new Unknowns(layout, elements);
  }

  private static double errorOf(Unknowns unknowns, ComplexMatrix reference, Progress progress) {
    ComplexMatrix found = scattering(unknowns, progress);
    double peak = Double.MIN_NORMAL;
    double worst = 0;
    for (int i = 0; i < found.rows(); i++) {
      for (int j = 0; j < found.columns(); j++) {
        peak = Math.max(peak, reference.get(i, j).abs());
        worst = Math.max(worst, found.get(i, j).minus(reference.get(i, j)).abs());
      }
    }
    return MARGIN * worst / peak;
  }

  /** The fields between the trial waves at both extremes of load: open, and tuned to resonance. */
  private static ComplexMatrix scattering(Unknowns unknowns, Progress progress) {
    Structure structure = new Structure(new Plan(unknowns, 0), progress);
    Illumination lit = structure.illuminate(TRIAL_WAVES, progress);
    ComplexMatrix tuned = structure.impedance().dense().copy();
    for (int port = 0; port < tuned.rows(); port++) {
      tuned.im[port][port] = 0;
    }
    ComplexMatrix currents = lit.voltages().copy();
    new Lu(tuned, progress).solve(currents, progress);
    ComplexMatrix none = new ComplexMatrix(currents.rows(), currents.columns());
    ComplexMatrix receivers = lit.lengths().co().transposed();
    return receivers
        .times(structure.complete(currents, lit.innerCurrents(), progress), progress)
        .above(receivers.times(structure.complete(none, lit.innerCurrents(), progress), progress));
  }
}
