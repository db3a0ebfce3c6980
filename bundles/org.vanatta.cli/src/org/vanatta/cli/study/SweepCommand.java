package org.vanatta.cli.study;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.vanatta.analysis.study.Reading;
import org.vanatta.analysis.study.StudyException;
import org.vanatta.analysis.study.sweep.Bandwidth;
import org.vanatta.analysis.study.sweep.Part;
import org.vanatta.analysis.study.sweep.Sweep;
import org.vanatta.analysis.study.sweep.SweepRow;
import org.vanatta.analysis.study.sweep.SweepTable;
import org.vanatta.cli.common.CommandFailure;
import org.vanatta.cli.common.Console;
import org.vanatta.cli.common.DesignOptions;
import org.vanatta.cli.common.OpenedDesign;
import org.vanatta.cli.common.OutputOptions.Format;
import org.vanatta.figures.study.SweepFigure;
import org.vanatta.model.design.DesignFactory;
import org.vanatta.model.design.SweepStudy;
import org.vanatta.model.expression.Spelling;
import org.vanatta.solver.Progress;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** vanatta sweep. */
@Command(name = "sweep", description = "Gives the metrics for every combination of some values.")
public final class SweepCommand extends StudyVerb<SweepStudy> {
  /** The bandwidth needs the rows in memory, so a larger sweep only streams. */
  private static final int MOST_ROWS_FOR_BANDWIDTH = 100_000;

  private static final long FLUSH_NANOS = 200_000_000;

  @Option(
      names = "--vary",
      paramLabel = "NAME=RANGE",
      description =
          "FROM:TO:STEP or A,B,C for a parameter or the frequency. Repeatable; the last runs fastest.")
  private List<String> varied = new ArrayList<>();

  @Option(
      names = "--metric",
      paramLabel = "NAME",
      split = ",",
      description = "Computes only this metric. Repeatable.")
  private List<String> metrics = new ArrayList<>();

  @Option(
      names = "--overlay",
      paramLabel = "MODEL",
      description = "Repeats the sweep in another solver model. Repeatable.")
  private List<String> overlays = new ArrayList<>();

  @Option(names = "--part", paramLabel = "K/N", description = "Runs share K of N, counted from 1.")
  private String share = "1/1";

  private long flushedAt = System.nanoTime();

  /** Makes the command. */
  public SweepCommand() {
    super(DesignFactory.eINSTANCE.createSweepStudy(), SweepStudy.class, "sweep");
  }

  @Override
  void configure(SweepStudy study) {
    if (varied.isEmpty() && !isSaved()) {
      throw CommandFailure.usage(
          "nothing is varied; give --vary NAME=FROM:TO:STEP, or --study NAME");
    }
    for (String option : varied) {
      if (option.indexOf('=') < 1) {
        throw CommandFailure.usage(
            "--vary " + Spelling.quoted(option) + " is not NAME=RANGE, as in line=0:1:0.01");
      }
    }
    vary(study.getVariations(), varied);
    replace(study.getMetrics(), metrics);
    overlays.stream().map(DesignOptions::modelNamed).forEach(study.getModels()::add);
  }

  @Override
  int run(SweepStudy study, OpenedDesign opened, Console console) throws IOException {
    Part part = part();
    Sweep sweep = new Sweep(opened.snapshot(), study);
    boolean banded =
        sweep.frequencyAxis() >= 0
            && part.equals(Part.WHOLE)
            && sweep.rows() <= MOST_ROWS_FOR_BANDWIDTH;
    Optional<SweepTable> table =
        banded || plot.wanted() ? Optional.of(new SweepTable(sweep)) : Optional.empty();
    console.warn(opened.snapshot().problems());
    SweepTally tally = new SweepTally(sweep);
    output.write(
        console,
        out -> {
          SweepPrinter printer = SweepPrinter.begin(output.format(), sweep, out);
          // Rows that scroll past on the terminal are their own progress.
          Progress progress = output.toFile() || !writesToTerminal() ? console : Progress.NONE;
          sweep.run(
              part,
              progress,
              tally
                  .andThen(row -> table.ifPresent(kept -> kept.accept(row)))
                  .andThen(row -> print(row, printer, out)));
          List<Bandwidth> bands = table.map(Bandwidth::of).orElse(List.of());
          printer.end(bands, tally);
          if (output.format() == Format.CSV) {
            bands.forEach(band -> console.say(band.describe(sweep)));
          }
        });
    tally.warnings().forEach(warning -> console.say("warning: " + console.placed(warning)));
    if (plot.wanted()) {
      Reading current = sweep.read(opened.snapshot(), console);
      plot.write(() -> SweepFigure.of(table.orElseThrow(), opened.snapshot(), current).chart());
    }
    return 0;
  }

  /** Flushes now and then, so that whoever reads the rows of a slow sweep need not wait. */
  private void print(SweepRow row, SweepPrinter printer, Writer out) {
    try {
      printer.print(row);
      if (System.nanoTime() - flushedAt > FLUSH_NANOS) {
        out.flush();
        flushedAt = System.nanoTime();
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static boolean writesToTerminal() {
    // Java 22 to 24 have a console even where the output is redirected, unless they are told so.
    System.setProperty("jdk.console", "java.base");
    return System.console() != null;
  }

  private Part part() {
    Part part;
    try {
      part = Part.parse(share);
    } catch (StudyException e) {
      throw CommandFailure.usage("--part " + e.reason());
    }
    if (plot.wanted() && !part.equals(Part.WHOLE)) {
      throw CommandFailure.usage("--plot draws a whole sweep; leave out --part");
    }
    return part;
  }
}
