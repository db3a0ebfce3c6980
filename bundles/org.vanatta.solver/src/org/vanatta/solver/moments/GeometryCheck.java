package org.vanatta.solver.moments;

import static org.vanatta.solver.Geometry.FARTHEST;
import static org.vanatta.solver.SolverException.Kind.INVALID;
import static org.vanatta.solver.SolverException.Kind.SINGULAR;
import static org.vanatta.solver.SolverException.Kind.TOO_LARGE;

import java.util.List;
import java.util.Locale;
import org.vanatta.solver.Complex;
import org.vanatta.solver.DistributedLoad;
import org.vanatta.solver.FreeSpace;
import org.vanatta.solver.SolverException;
import org.vanatta.solver.Wire;

/** Refuses the wires for which the formulas would give no number, or a meaningless one. */
final class GeometryCheck {
  private static final double SHORTEST = 1e-6;
  private static final double THINNEST = 1e-12;

  /**
   * Ports nearer to each other or to an end, as a fraction of the wire, leave no room for a mode.
   */
  private static final double PORT_CLEARANCE = 1e-5;

  private GeometryCheck() {}

  static void checkPlace(int index, Wire wire, boolean ground) {
    if (!(wire.centre().norm() <= FARTHEST)) {
      throw new SolverException(
          INVALID, index, "It lies more than a million wavelengths from the origin. Move it in.");
    }
    if (!(Math.abs(wire.axis().norm() - 1) < 1e-9)) {
      throw new SolverException(INVALID, index, "Its axis has no direction. Give it one.");
    }
    double lowest = wire.centre().z() - Math.abs(wire.axis().z()) * wire.length() / 2;
    if (ground && (lowest < 1e-9 || wire.centre().z() < wire.radius())) {
      throw new SolverException(
          INVALID, index, "It touches the ground at z = 0. Raise it, or remove the ground.");
    }
  }

  static void checkElement(int index, ElementKey key) {
    if (!(key.length() >= SHORTEST && key.length() <= FARTHEST)) {
      throw new SolverException(
          INVALID, index, "Its length must lie between a millionth and a million wavelengths.");
    }
    if (!(key.radius() >= THINNEST && key.radius() <= FARTHEST)) {
      throw new SolverException(INVALID, index, "Its radius must be at least 1e-12 wavelengths.");
    }
    Complex given = key.inputImpedance();
    boolean finite = given == null || given.isFinite();
    for (DistributedLoad load : key.loads()) {
      finite &= load.impedancePerLength().isFinite();
    }
    if (!finite) {
      throw new SolverException(INVALID, index, "An impedance on it is not a finite number.");
    }
    if (key.modes() < 1) {
      throw new SolverException(INVALID, index, "It needs at least one mode.");
    }
    if (key.modes() > ElementKey.MOST_MODES || key.ports().size() > ElementKey.MOST_MODES) {
      throw new SolverException(
          TOO_LARGE,
          index,
          "It would have more than "
              + ElementKey.MOST_MODES
              + " modes. Shorten it, or ask for fewer.");
    }
    checkPorts(index, key.ports());
    checkSegments(index, key.mesh());
  }

  private static void checkPorts(int index, List<Double> ports) {
    for (int port = 0; port < ports.size(); port++) {
      double position = ports.get(port);
      if (!(position >= PORT_CLEARANCE && position <= 1 - PORT_CLEARANCE)) {
        throw new SolverException(
            INVALID, index, "Its terminals lie at or beyond an end. Move them along the wire.");
      }
      for (int other = 0; other < port; other++) {
        if (Math.abs(position - ports.get(other)) < PORT_CLEARANCE) {
          throw new SolverException(
              INVALID, index, "Two of its terminals lie at one place. Move them apart.");
        }
      }
    }
  }

  /** A mode is sin k(h − |s|)/sin kh. */
  private static void checkSegments(int index, Mesh mesh) {
    for (int segment = 0; segment <= mesh.modes(); segment++) {
      double arm = mesh.segment(segment);
      if (arm > 0.25 && Math.abs(Math.sin(FreeSpace.WAVENUMBER * arm)) < 1e-3) {
        throw new SolverException(
            SINGULAR,
            index,
            String.format(
                Locale.ROOT,
                "At a length of %.4g wavelengths its sinusoidal current has no finite impedance."
                    + " Use the full-wave model with enough modes, or change the length.",
                mesh.length()));
      }
    }
  }
}
