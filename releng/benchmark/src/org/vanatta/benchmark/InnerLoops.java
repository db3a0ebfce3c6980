package org.vanatta.benchmark;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.VerboseMode;
import org.vanatta.solver.Block;
import org.vanatta.solver.Geometry;
import org.vanatta.solver.Model;
import org.vanatta.solver.Network;
import org.vanatta.solver.Progress;
import org.vanatta.solver.Reflector;
import org.vanatta.solver.TwoPort;
import org.vanatta.solver.Vec3;
import org.vanatta.solver.Wave;
import org.vanatta.solver.Wire;
import org.vanatta.solver.linalg.ComplexMatrix;
import org.vanatta.solver.linalg.Lu;
import org.vanatta.solver.linalg.OpenBlas;
import org.vanatta.solver.results.Solver;

/** The solver's inner loops, once the JIT compiler has finished with them. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MICROSECONDS)
@Warmup(iterations = 2, time = 1)
@Measurement(iterations = 4, time = 500, timeUnit = TimeUnit.MILLISECONDS)
@Fork(value = 1, jvmArgsAppend = "--enable-native-access=ALL-UNNAMED")
public class InnerLoops {
  private static final List<String> HEADINGS = List.of("inner loop", "mean", "standard deviation");

  private final SplittableRandom random = new SplittableRandom(1966);
  private final Reflector four = reflector(2, 0, Model.COUPLED);
  private final Reflector parallel = reflector(16, 0, Model.COUPLED);
  private final Reflector skew = reflector(16, 0.2, Model.COUPLED);
  private final Reflector fullWave = reflector(16, 0, Model.FULL_WAVE);
  private final List<Wave> tenAngles = scan(10);
  private final List<Wave> allAngles = scan(1);
  private final ComplexMatrix matrix = randomMatrix(1024);

  /** Runs the loops under JMH. */
  static void measure(Report report) {
    OptionsBuilder options = new OptionsBuilder();
    options
        .include(InnerLoops.class.getName())
        .verbosity(VerboseMode.SILENT)
        .shouldFailOnError(true);
    if (Runtime.version().feature() >= 24) {
      // JMH uses Unsafe, and passes the JVM's warning about that on to the report.
      options.jvmArgsPrepend("--sun-misc-unsafe-memory-access=allow");
    }
    try {
      for (RunResult result : new Runner(options.build()).run()) {
        double mean = result.getPrimaryResult().getScore();
        double spread = result.getPrimaryResult().getStatistics().getStandardDeviation();
        report.row(
            HEADINGS,
            "`" + result.getPrimaryResult().getLabel() + "`",
            mean < 1000 ? Report.format("%.1f µs", mean) : Report.format("%.1f ms", mean / 1000),
            Report.format("%.0f %%", 100 * spread / mean));
      }
    } catch (RunnerException e) {
      throw new IllegalStateException(e);
    }
  }

  @Benchmark
  public double solve4Dipoles() {
    return Solver.solve(four).scan(tenAngles).backscatterMin();
  }

  @Benchmark
  public double worstCaseOf4Dipoles() {
    return Solver.solve(four).scan(tenAngles).worstCase().g();
  }

  @Benchmark
  public Object fill256ParallelDipoles() {
    return preparedAnew(parallel);
  }

  @Benchmark
  public Object fill256SkewDipoles() {
    return preparedAnew(skew);
  }

  @Benchmark
  public Object fillAndReduce256FullWaveDipoles() {
    return preparedAnew(fullWave);
  }

  @Benchmark
  public double rewire256FullWaveDipoles() {
    return Solver.solve(fullWave).scan(allAngles).backscatterMin();
  }

  @Benchmark
  public Lu factorise1024WithOpenBlas() {
    return new Lu(matrix.copy(), Progress.NONE);
  }

  @Benchmark
  @Fork(value = 1, jvmArgsAppend = "-D" + OpenBlas.PROPERTY + "=false")
  public Lu factorise1024InJava() {
    return new Lu(matrix.copy(), Progress.NONE);
  }

  private static Object preparedAnew(Reflector reflector) {
    Solver.clearCache();
    return Solver.prepare(reflector.geometry(), Progress.NONE);
  }

  /** Each dipole is moved at random, so that no offset comes up twice. */
  private Reflector reflector(int side, double tilt, Model model) {
    List<Wire> wires = new ArrayList<>();
    List<Block> lines = new ArrayList<>();
    for (int i = 0; i < side * side; i++) {
      Vec3 place = new Vec3(i % side, i / side, 0).times(0.62).plus(randomVector(0.03));
      wires.add(new Wire(place, Vec3.Y.plus(randomVector(tilt)), 0.47, 0.001));
      if (i < side * side / 2) {
        lines.add(new Block.Link(i, side * side - 1 - i, TwoPort.line(0.25, 0, 73)));
      }
    }
    return new Reflector(Geometry.ofDipoles(wires, model), new Network(List.of(), lines));
  }

  private Vec3 randomVector(double size) {
    return new Vec3(random.nextDouble(-1, 1), random.nextDouble(-1, 1), random.nextDouble(-1, 1))
        .times(size);
  }

  private ComplexMatrix randomMatrix(int size) {
    ComplexMatrix entries = new ComplexMatrix(size, size);
    for (int i = 0; i < size * size; i++) {
      entries.add(i / size, i % size, random.nextDouble(-1, 1), random.nextDouble(-1, 1));
    }
    return entries;
  }

  private static List<Wave> scan(int step) {
    return IntStream.rangeClosed(0, 90 / step).mapToObj(i -> Wave.linear(i * step, 0, 90)).toList();
  }
}
