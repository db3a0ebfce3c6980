package org.vanatta.cli.common;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.vanatta.exchange.DesignSource;
import org.vanatta.model.io.AtomicFile;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.ParseResult;

/**
 * Looks at the files that a command will write before it does any work, so that a slip costs
 * neither a design nor a long run. Every file after an option is written; the others are the
 * operands.
 */
final class Destinations {
  private static final String SAVE = "--save";

  private Destinations() {}

  static void check(ParseResult command) throws IOException {
    List<Path> operands = new ArrayList<>();
    command.matchedPositionalsSet().forEach(operand -> operands.addAll(paths(operand)));
    List<Path> written = new ArrayList<>();
    for (OptionSpec option : command.matchedOptionsSet()) {
      for (Path file : paths(option)) {
        String place = option.longestName() + " " + file + ": ";
        if (!option.longestName().equals(SAVE)) {
          checkResult(place, file, operands);
        }
        if (isAmong(file, written)) {
          throw CommandFailure.usage(
              place + "another option writes this file; choose another name");
        }
        AtomicFile.checkWritable(file);
        written.add(file);
      }
    }
  }

  private static void checkResult(String place, Path file, List<Path> operands) throws IOException {
    if (isAmong(file, operands)) {
      throw CommandFailure.usage(
          place + "this would replace a file that is read; choose another name");
    }
    if (DesignSource.isDesign(file.toString()) || DesignSource.isDeck(file.toString())) {
      throw CommandFailure.usage(
          place + "a result is no design or deck; --save and 'vanatta convert' write those");
    }
  }

  /** A device such as /dev/null can be named any number of times. */
  private static boolean isAmong(Path file, List<Path> others) throws IOException {
    for (Path other : others) {
      if (Files.exists(file) && Files.exists(other)
          ? Files.isRegularFile(file) && Files.isSameFile(file, other)
          : file.toAbsolutePath().normalize().equals(other.toAbsolutePath().normalize())) {
        return true;
      }
    }
    return false;
  }

  private static List<Path> paths(ArgSpec argument) {
    Object value = argument.getValue();
    return switch (value) {
      case Path one -> List.of(one);
      case List<?> many ->
          many.stream().filter(Path.class::isInstance).map(Path.class::cast).toList();
      case null, default -> List.of();
    };
  }
}
