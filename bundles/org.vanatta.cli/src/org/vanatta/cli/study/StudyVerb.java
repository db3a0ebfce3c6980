package org.vanatta.cli.study;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.eclipse.jdt.annotation.NonNull;
import org.eclipse.jdt.annotation.Nullable;
import org.vanatta.analysis.study.Studies;
import org.vanatta.analysis.study.Variable;
import org.vanatta.cli.common.Console;
import org.vanatta.cli.common.DesignOptions;
import org.vanatta.cli.common.OpenedDesign;
import org.vanatta.cli.common.OutputOptions;
import org.vanatta.cli.common.PlotOption;
import org.vanatta.cli.common.Verb;
import org.vanatta.model.design.Study;
import org.vanatta.model.design.Variation;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** A command whose options describe a study, or change one that is saved in the design. */
abstract class StudyVerb<S extends @NonNull Study> extends Verb {
  @Parameters(paramLabel = "FILE", description = "A design or a NEC deck.")
  private Path file = Path.of("");

  @Option(
      names = "--study",
      paramLabel = "NAME",
      description = "Runs a study that is saved in the design. Other options change it.")
  private @Nullable String saved;

  @Mixin private DesignOptions design = new DesignOptions();
  @Mixin protected OutputOptions output = new OutputOptions();
  @Mixin protected PlotOption plot = new PlotOption();

  private final S blank;
  private final Class<S> kind;
  private final String noun;

  /** The noun is what users call this kind of study. */
  StudyVerb(S blank, Class<S> kind, String noun) {
    this.blank = blank;
    this.kind = kind;
    this.noun = noun;
  }

  /** Writes the command's own options into the study. */
  abstract void configure(S study);

  /** Runs the study and gives the exit status. */
  abstract int run(S study, OpenedDesign opened, Console console) throws IOException;

  @Override
  protected final int run(Console console) throws IOException {
    plot.wanted();
    OpenedDesign opened = design.open(file, console);
    S study =
        saved instanceof String name
            ? kind.cast(Studies.named(opened.snapshot(), blank.eClass(), noun, name))
            : blank;
    configure(study);
    return run(study, opened, console);
  }

  /** Whether a saved study was named, which may stand in for any other option. */
  final boolean isSaved() {
    return saved != null;
  }

  /** Adds NAME=RANGE options to the variations. Each takes the place of a saved one of its name. */
  static void vary(List<Variation> variations, List<String> options) {
    List<Variation> replaceable = new ArrayList<>(variations);
    for (String option : options) {
      String[] parts = option.split("=", 2);
      String name = parts[0].strip();
      Variation given = Studies.variation(name, parts.length == 2 ? parts[1] : "");
      Optional<Variation> namesake =
          replaceable.stream().filter(each -> Variable.nameOf(each).equals(name)).findFirst();
      namesake.ifPresent(replaceable::remove);
      namesake.ifPresentOrElse(
          old -> variations.set(variations.indexOf(old), given), () -> variations.add(given));
    }
  }

  /** Puts the values of a repeatable option, if there are any, in the place of saved ones. */
  static void replace(List<String> saved, List<String> given) {
    if (!given.isEmpty()) {
      saved.clear();
      given.stream().distinct().forEach(saved::add);
    }
  }
}
