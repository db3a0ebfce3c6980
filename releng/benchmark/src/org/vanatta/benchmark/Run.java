package org.vanatta.benchmark;

import java.util.Comparator;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * One process, from its start to its end.
 *
 * @param megabytes the most that it held in memory
 * @param output all that it wrote to standard output
 */
record Run(double seconds, double megabytes, String output) {
  /** The run with the median time. */
  static Run median(int count, Supplier<Run> run) {
    return Stream.generate(run)
        .limit(count)
        .sorted(Comparator.comparingDouble(Run::seconds))
        .toList()
        .get(count / 2);
  }

  String time() {
    return Report.format(seconds < 10 ? "%.2f s" : "%.1f s", seconds);
  }

  String memory() {
    return Report.format("%,.0f MB", megabytes);
  }

  /** Every number of this name, in JSON or in lines of the form name=value. */
  double[] numbers(String name) {
    return Pattern.compile("\\b" + name + "(?:\": |=)(-?[0-9][-+.0-9eE]*)")
        .matcher(output)
        .results()
        .mapToDouble(match -> Double.parseDouble(match.group(1)))
        .toArray();
  }

  /** The first of them. */
  double number(String name) {
    double[] numbers = numbers(name);
    if (numbers.length == 0) {
      throw new IllegalStateException("no " + name + " in " + output.lines().limit(5).toList());
    }
    return numbers[0];
  }
}
