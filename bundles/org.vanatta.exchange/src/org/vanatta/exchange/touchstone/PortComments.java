package org.vanatta.exchange.touchstone;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.jdt.annotation.Nullable;
import org.vanatta.solver.Complex;

/** The reference impedances that field solvers write as a comment after each frequency. */
final class PortComments {
  private static final Pattern IMPEDANCE = Pattern.compile("(?i)\\s*port\\s*impedances?\\s*[:=]?");
  private static final Pattern NUMBERS = Pattern.compile("[-+\\d.,eE\\s]*\\d[.\\s]*");
  private static final Pattern DEFINITION =
      Pattern.compile("(?i)(power|pseudo)[ -](?:wave )?definition");

  private final Map<Integer, List<Double>> byPoint = new HashMap<>();
  private @Nullable List<Double> open;
  private WaveDefinition waves = WaveDefinition.TRAVELING;

  /**
   * Reads a comment.
   *
   * @param point the index of the last point above it, or −1
   */
  void read(String comment, int point, int ports) {
    Matcher definition = DEFINITION.matcher(comment);
    if (definition.find()) {
      waves = WaveDefinition.valueOf(String.valueOf(definition.group(1)).toUpperCase(Locale.ROOT));
    }
    Matcher start = IMPEDANCE.matcher(comment);
    boolean starts = point >= 0 && start.lookingAt();
    String rest = starts ? comment.substring(start.end()) : comment;
    if (!NUMBERS.matcher(rest).matches()) {
      open = null;
      return;
    }
    List<Double> numbers = starts ? new ArrayList<>() : open;
    open = numbers;
    if (numbers != null) {
      Arrays.stream(NumberLine.of(rest)).forEach(numbers::add);
      byPoint.put(point, numbers);
      if (numbers.size() > 2L * ports * ports) {
        throw new TouchstoneException(
            "the comment has more port impedances than the file has ports");
      }
    }
  }

  /** A line of data ends a comment that runs over several lines. */
  void close() {
    open = null;
  }

  boolean isEmpty() {
    return byPoint.isEmpty();
  }

  WaveDefinition waves() {
    return waves;
  }

  /** The impedances of a point. Some solvers write a matrix, whose diagonal they are. */
  List<Complex> of(int point, int ports) {
    List<Double> numbers = byPoint.getOrDefault(point, List.of());
    int stride = numbers.size() == 2 * ports * ports ? 2 * ports + 2 : 2;
    if (stride == 2 && numbers.size() != 2 * ports) {
      throw new TouchstoneException(
          "this frequency needs a comment with the real and imaginary part of each port's impedance");
    }
    List<Complex> impedances = new ArrayList<>();
    for (int port = 0; port < ports; port++) {
      impedances.add(new Complex(numbers.get(port * stride), numbers.get(port * stride + 1)));
    }
    return impedances;
  }
}
