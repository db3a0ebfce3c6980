package org.vanatta.solver;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.random.RandomGenerator;
import org.vanatta.solver.results.ScanResult;
import org.vanatta.solver.results.Solver;

/** The designs that the tests share. */
final class Reflectors {
  /** The radiation resistance of a thin half-wave dipole. */
  static final double RESISTANCE = 73.079;

  static final double THIN = 1e-9;
  static final List<Wave> PAPERS_SCAN = cut(0, 90, 10);

  private Reflectors() {}

  static Wave at(double theta) {
    return Wave.linear(theta, 0, 90);
  }

  static List<Wave> cut(double from, double to, double step) {
    List<Wave> waves = new ArrayList<>();
    for (int i = 0; i <= Math.round((to - from) / step); i++) {
      waves.add(at(from + i * step));
    }
    return waves;
  }

  static Wire halfWave(double x) {
    return new Wire(new Vec3(x, 0, 0), Vec3.Y, 0.5, THIN);
  }

  static List<Wire> row(int count, double spacing) {
    List<Wire> wires = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      wires.add(halfWave((i - (count - 1) / 2.0) * spacing));
    }
    return wires;
  }

  /** A square of dipoles 0.47 long, each moved and tilted at random by up to the given amounts. */
  static List<Wire> square(int side, double spacing, double move, double tilt, RandomGenerator r) {
    List<Wire> wires = new ArrayList<>();
    for (int i = 0; i < side * side; i++) {
      Vec3 place = new Vec3(i % side * spacing, i / side * spacing, 0.25);
      wires.add(
          new Wire(
              place.plus(vector(r).times(move)), Vec3.Y.plus(vector(r).times(tilt)), 0.47, 1e-3));
    }
    return wires;
  }

  /** The same two-port between each port and its mate. */
  static List<Block> mates(int count, TwoPort line) {
    List<Block> blocks = new ArrayList<>();
    for (int i = 0; i < count / 2; i++) {
      blocks.add(new Block.Link(i, count - 1 - i, line));
    }
    return blocks;
  }

  /** Equal dipoles, tuned to a net reactance. */
  static Reflector tuned(List<Wire> wires, Model model, double reactance, List<Block> blocks) {
    double own = Solver.inputImpedance(wires.get(0), 0.5, model, Geometry.AUTOMATIC).im();
    List<Complex> series = Collections.nCopies(wires.size(), new Complex(0, reactance - own));
    return new Reflector(Geometry.ofDipoles(wires, model), new Network(series, blocks));
  }

  static Reflector four(Model model, double line, double spacing, double reactance, double z0) {
    return tuned(row(4, spacing), model, reactance, mates(4, TwoPort.line(line, 0, z0)));
  }

  static ScanResult papers(Reflector reflector) {
    return Solver.solve(reflector).scan(PAPERS_SCAN);
  }

  static Vec3 vector(RandomGenerator random) {
    return new Vec3(random.nextDouble(-1, 1), random.nextDouble(-1, 1), random.nextDouble(-1, 1));
  }

  /** Four skew wires of different sizes above z = 0, the last without a port. */
  static Geometry randomGeometry(RandomGenerator random, Model model) {
    List<Wire> wires = new ArrayList<>();
    for (int i = 0; i < 4; i++) {
      Vec3 centre = new Vec3(0.9 * i, 0, 0.6).plus(vector(random).times(0.1));
      wires.add(
          new Wire(
              centre, vector(random), random.nextDouble(0.3, 0.65), random.nextDouble(1e-4, 8e-3)));
    }
    List<Port> ports =
        List.of(
            Port.centreOf(0),
            new Port(1, random.nextDouble(0.2, 0.4)),
            Port.centreOf(2),
            new Port(1, random.nextDouble(0.6, 0.8)));
    return new Geometry(wires, ports, random.nextBoolean(), model, Geometry.AUTOMATIC, false);
  }

  /** Lines of different Z₀ on four ports, two of which meet, and a stub beside one. */
  static Network randomNetwork(RandomGenerator random, double lossDb) {
    List<Complex> series = new ArrayList<>();
    for (int port = 0; port < 4; port++) {
      series.add(new Complex(lossDb, random.nextDouble(-60, 60)));
    }
    List<Block> blocks = new ArrayList<>();
    for (int[] ends : new int[][] {{0, 2}, {1, 3}, {0, 1}}) {
      TwoPort line = TwoPort.line(random.nextDouble(), lossDb, random.nextDouble(30, 200));
      blocks.add(new Block.Link(ends[0], ends[1], random.nextBoolean() ? line : line.crossed()));
    }
    blocks.add(Block.Termination.stub(2, random.nextDouble(), lossDb, 60, random.nextBoolean()));
    return new Network(series, blocks);
  }

  static Wave randomWave(RandomGenerator random) {
    Polarization[] choice = {
      Polarization.Circular.LEFT,
      Polarization.Circular.RIGHT,
      new Polarization.Linear(random.nextDouble(180))
    };
    return new Wave(random.nextDouble(-85, 85), random.nextDouble(360), choice[random.nextInt(3)]);
  }
}
