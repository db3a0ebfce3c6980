package org.vanatta.solver.results;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.vanatta.solver.Progress;
import org.vanatta.solver.Wave;
import org.vanatta.solver.linalg.ComplexMatrix;
import org.vanatta.solver.linalg.Workers;
import org.vanatta.solver.moments.EffectiveLengths;
import org.vanatta.solver.moments.Memo;

/**
 * The results over a list of waves. Arrays and lists have one entry a wave. Backscatter figures are
 * the papers' g.
 */
public final class ScanResult {
  /** The least return, and the wave that meets it. */
  public record WorstCase(double g, Wave wave) {}

  private record Phases(double deviation, double inPhaseRatio) {}

  private record Specular(CrossSection crossSection, double deviation) {}

  /** What is known so far; views with different progress share it. */
  private static final class Known {
    final Memo<Batch> onlyBatch = new Memo<>();
    final Memo<List<CrossSection>> returns = new Memo<>();
    final Memo<List<Phases>> phases = new Memo<>();
    final Memo<List<Specular>> speculars = new Memo<>();
    final Memo<List<Double>> pointing = new Memo<>();
    final Memo<ReturnProfile> profile = new Memo<>();
  }

  private final Connection connection;
  private final List<Wave> waves;
  private final Progress progress;
  private final Known known;

  ScanResult(Connection connection, List<Wave> waves, Progress progress) {
    this(connection, waves, progress, new Known());
    if (waves.isEmpty()) {
      throw new IllegalArgumentException("A scan needs at least one wave");
    }
  }

  private ScanResult(Connection connection, List<Wave> waves, Progress progress, Known known) {
    this.connection = connection;
    this.waves = waves;
    this.progress = progress;
    this.known = known;
  }

  /** The same results, with all that is computed, for a job with its own cancellation. */
  public ScanResult withProgress(Progress other) {
    return new ScanResult(connection, waves, other, known);
  }

  public List<Wave> waves() {
    return waves;
  }

  /** Toward the radar. */
  public List<CrossSection> returns() {
    return collect(known.returns, batch -> fields(batch.illumination().returned(batch.terminal())));
  }

  /**
   * The returns of other waves between the ends of this scan's cut, to about 10⁻⁶ of the peak. They
   * are read off the curve that {@link #worstCase} searches, and need no solving. It is empty if
   * the scan is no cut, or a wave lies off it.
   */
  public Optional<List<CrossSection>> interpolated(List<Wave> others) {
    return profile() instanceof CurveSearch search
        ? search.curve().returns(others)
        : Optional.empty();
  }

  /** Toward the mirror direction. */
  public List<CrossSection> specularReturns() {
    return speculars().stream().map(Specular::crossSection).toList();
  }

  public double[] backscatter() {
    List<CrossSection> returns = returns();
    double[] g = new double[returns.size()];
    for (int i = 0; i < g.length; i++) {
      g[i] = returns.get(i).g();
    }
    return g;
  }

  public double[] deviations() {
    return phases().stream().mapToDouble(Phases::deviation).toArray();
  }

  public double[] specularDeviations() {
    return speculars().stream().mapToDouble(Specular::deviation).toArray();
  }

  public double[] inPhaseRatios() {
    return phases().stream().mapToDouble(Phases::inPhaseRatio).toArray();
  }

  /** In degrees. */
  public double[] pointingErrors() {
    return collect(known.pointing, this::pointing).stream().mapToDouble(Math::abs).toArray();
  }

  public double backscatterMin() {
    double least = Double.POSITIVE_INFINITY;
    for (double g : backscatter()) {
      least = Math.min(least, g);
    }
    return least;
  }

  public double backscatterMax() {
    double greatest = 0;
    for (double g : backscatter()) {
      greatest = Math.max(greatest, g);
    }
    return greatest;
  }

  public double backscatterMean() {
    double sum = 0;
    for (double g : backscatter()) {
      sum += g;
    }
    return sum / waves.size();
  }

  /** The papers' d: the sum over the waves. */
  public double deviation() {
    double sum = 0;
    for (Phases phases : phases()) {
      sum += phases.deviation;
    }
    return sum;
  }

  public double specularDeviation() {
    return speculars().stream().mapToDouble(Specular::deviation).sum();
  }

  /** Anywhere between the ends of a cut in θ or φ; for any other list, among its waves. */
  public WorstCase worstCase() {
    return profile().worstCase();
  }

  /**
   * Degrees of the unbroken stretch about the peak in which the return is less than {@code
   * decibels} down. It ends where the scan ends; a list that is no cut has no width.
   */
  public double width(double decibels) {
    return profile().width(Math.abs(decibels), progress);
  }

  /** Decibels from the strongest return down to the {@link #worstCase}. */
  public double ripple() {
    double peak = profile().peak(progress);
    return peak == 0 ? 0 : CrossSection.decibels(Math.pow(Math.max(1, peak / worstCase().g()), 2));
  }

  /** The mean return over the mean specular return in decibels, where the directions differ. */
  public double returnOverSpecular() {
    double back = 0;
    double mirrored = 0;
    for (int i = 0; i < waves.size(); i++) {
      if (waves.get(i).theta() % 180 != 0) {
        back += returns().get(i).total();
        mirrored += speculars().get(i).crossSection.total();
      }
    }
    return back == mirrored ? 0 : CrossSection.decibels(back / mirrored);
  }

  private ReturnProfile profile() {
    return known.profile.get(progress, () -> ReturnProfile.of(connection, waves, progress));
  }

  private List<Phases> phases() {
    return collect(
        known.phases,
        batch -> {
          ComplexMatrix lengths = batch.illumination().lengths().co();
          Contributions each = new Contributions(connection, batch, lengths, progress);
          List<Phases> phases = new ArrayList<>(lengths.columns());
          for (int i = 0; i < lengths.columns(); i++) {
            phases.add(new Phases(each.deviation(i), each.inPhaseRatio(i)));
          }
          return phases;
        });
  }

  private List<Specular> speculars() {
    return collect(
        known.speculars,
        batch -> {
          List<Wave> mirrored = batch.waves().stream().map(Wave::specular).toList();
          EffectiveLengths lengths = EffectiveLengths.of(connection.unknowns, mirrored, progress);
          Contributions each = new Contributions(connection, batch, lengths.co(), progress);
          List<Specular> speculars = new ArrayList<>(mirrored.size());
          for (CrossSection field : fields(lengths.fieldsOf(batch.currents(progress)))) {
            speculars.add(new Specular(field, each.deviation(speculars.size())));
          }
          return speculars;
        });
  }

  private List<Double> pointing(Batch batch) {
    double[] offsets = new double[batch.waves().size()];
    ComplexMatrix all = batch.currents(progress);
    Workers.run(
        offsets.length,
        connection.unknowns.count() > 50,
        progress,
        () ->
            i -> {
              ComplexMatrix currents = all.columnAsRow(i);
              offsets[i] =
                  new Radiation(connection.unknowns, currents, progress)
                      .pointingOffset(batch.waves().get(i));
            });
    return Arrays.stream(offsets).boxed().toList();
  }

  private static List<CrossSection> fields(ComplexMatrix sums) {
    int count = sums.columns();
    List<CrossSection> fields = new ArrayList<>(count);
    for (int i = 0; i < count; i++) {
      fields.add(new CrossSection(sums.get(0, i), sums.get(1, i)));
    }
    return fields;
  }

  /** The currents are kept for the next result only if all waves fit in one batch. */
  private <T> List<T> collect(Memo<List<T>> memo, Function<Batch, List<T>> ofBatch) {
    return memo.get(
        progress,
        () -> {
          if (waves.size() <= connection.batchSize()) {
            Batch batch = known.onlyBatch.get(progress, () -> connection.solve(waves, progress));
            return Collections.unmodifiableList(ofBatch.apply(batch));
          }
          List<T> all = new ArrayList<>(waves.size());
          for (List<Wave> part : connection.split(waves)) {
            progress.report("Solving the angles", (double) all.size() / waves.size());
            all.addAll(ofBatch.apply(connection.solve(part, progress)));
          }
          return Collections.unmodifiableList(all);
        });
  }
}
