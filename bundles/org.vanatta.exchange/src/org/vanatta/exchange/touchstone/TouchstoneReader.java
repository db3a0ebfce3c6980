package org.vanatta.exchange.touchstone;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import org.eclipse.jdt.annotation.Nullable;
import org.vanatta.exchange.text.FileNames;
import org.vanatta.exchange.text.Typography;
import org.vanatta.model.expression.Numbers;
import org.vanatta.model.io.FileException;
import org.vanatta.solver.Complex;

/** Reads one file line by line. */
final class TouchstoneReader {
  static final int MAX_POINTS = 200_001;
  static final int MAX_ENTRIES = 2_000_000;
  private static final int MAX_LINE = 100_000;
  private static final int NOISE_NUMBERS = 5;

  private final String file;
  private final Keywords keywords = new Keywords();
  private final PortComments comments = new PortComments();
  private final List<Touchstone.Point> points = new ArrayList<>();
  private final List<String> notices = new ArrayList<>();
  private @Nullable OptionLine optionLine;
  private double[] references = {};
  private List<Complex> z0 = List.of();

  /** The numbers of the point that is being read, of which so many have come, from that line on. */
  private double[] numbers = {};

  private int filled;
  private int firstLine;
  private int noiseLine;
  private int line;

  TouchstoneReader(String file) {
    this.file = file;
  }

  Touchstone read(String text) throws FileException {
    try {
      Iterator<String> lines = text.lines().iterator();
      while (lines.hasNext() && keywords.section() != Keywords.Section.END) {
        line++;
        readLine(lines.next());
      }
      checkComplete();
      List<Touchstone.Point> distinct = finishedPoints();
      return new Touchstone(file, keywords.ports(), distinct, comments.waves(), notices);
    } catch (TouchstoneException e) {
      throw new FileException(file, line, String.valueOf(e.getMessage()));
    }
  }

  private void readLine(String raw) {
    if (raw.length() > MAX_LINE) {
      throw new TouchstoneException("the line is over the limit of " + MAX_LINE + " characters");
    }
    String[] parts = Typography.plain(raw).split("!", 2);
    String text = parts[0].strip();
    if (text.startsWith("[")) {
      keywords.read(text, numbers.length > 0);
    } else if (text.isEmpty() || keywords.section() == Keywords.Section.INFORMATION) {
      comments.read(parts.length > 1 ? parts[1] : "", points.size() - 1, keywords.ports());
      return;
    } else if (text.startsWith("#")) {
      readOptions(text.substring(1));
    } else if (keywords.readsReferences()) {
      keywords.addReferences(text);
    } else {
      readData(options(), NumberLine.of(text));
    }
    comments.close();
    if (parts.length > 1) {
      comments.read(parts[1], points.size() - 1, keywords.ports());
    }
  }

  /** By the standard only the first option line counts, but data under another would be misread. */
  private void readOptions(String text) {
    if (optionLine == null) {
      optionLine = OptionLine.of(text);
    } else if (!OptionLine.says(text, options())) {
      notice("only the first option line counts, and this one differs from it");
    }
  }

  /** Says a thing once, at its first line. */
  private void notice(String text) {
    if (notices.stream().noneMatch(said -> said.endsWith(text))) {
      notices.add("line " + line + ": " + text);
    }
  }

  private OptionLine options() {
    if (optionLine instanceof OptionLine given) {
      return given;
    }
    throw new TouchstoneException(
        "this is not Touchstone data: an option line such as # GHz S MA R 50 must come first");
  }

  private void readData(OptionLine options, double[] more) {
    if (more.length == 0) {
      return;
    }
    if (numbers.length == 0) {
      begin(options, more.length);
    }
    if (filled == 0 && isNoise(options, more)) {
      noiseLine = noiseLine > 0 ? noiseLine : line;
      if (more.length != NOISE_NUMBERS) {
        throw new TouchstoneException("a line of noise data has 5 numbers, not " + more.length);
      }
      return;
    }
    firstLine = filled == 0 ? line : firstLine;
    // In version 1 a line holds whole pairs, which tells a continuation from the next frequency.
    boolean paired = keywords.isVersionTwo() || (filled + more.length) % 2 == 1;
    if (!paired || filled + more.length > numbers.length) {
      throw wrongCount(filled == 0 ? more.length : filled, "");
    }
    System.arraycopy(more, 0, numbers, filled, more.length);
    filled = (filled + more.length) % numbers.length;
    if (filled == 0) {
      addPoint(options);
    }
  }

  private void begin(OptionLine options, int count) {
    if (keywords.ports() == 0) {
      String extension = FileNames.extension(file);
      boolean named = extension.matches("[syzhg]\\d{1,6}p");
      if (keywords.isVersionTwo() && !named || !named && count != 3 && count != 9) {
        throw new TouchstoneException(
            "the number of ports is not known; name the file like part.s2p, or give [Number of Ports]");
      }
      keywords.setPorts(
          named ? Integer.parseInt(extension.replaceAll("\\D", "")) : count == 3 ? 1 : 2);
    }
    int ports = keywords.ports();
    if (options.kind() != 'S' && ports > 2 || "HG".indexOf(options.kind()) >= 0 && ports != 2) {
      throw new TouchstoneException(
          options.kind() + " parameters of a " + ports + "-port are not read; export S parameters");
    }
    if (keywords.lacksOrder()) {
      notices.add("[Two-Port Data Order] is missing; S21 is taken to stand before S12");
    }
    references = keywords.references(options);
    z0 = Arrays.stream(references).mapToObj(Complex::of).toList();
    numbers = new double[1 + 2 * keywords.pairs()];
  }

  /** In version 1, the noise data of a two-port starts where the frequency falls back. */
  private boolean isNoise(OptionLine options, double[] more) {
    return noiseLine > 0
        || keywords.section() == Keywords.Section.NOISE
        || keywords.ports() == 2
            && more.length == NOISE_NUMBERS
            && !points.isEmpty()
            && options.hertz(more[0]) <= points.getLast().frequencyHz();
  }

  private void addPoint(OptionLine options) {
    int ports = keywords.ports();
    if (points.size() == MAX_POINTS || (points.size() + 1L) * ports * ports > MAX_ENTRIES) {
      throw new TouchstoneException(
          "the file is over the limit of "
              + MAX_POINTS
              + " frequencies or "
              + MAX_ENTRIES
              + " values");
    }
    double hertz = options.hertz(numbers[0]);
    if (!points.isEmpty() && hertz < points.getLast().frequencyHz()) {
      throw new TouchstoneException(
          "the frequency falls from "
              + Numbers.hertz(points.getLast().frequencyHz())
              + " to "
              + Numbers.hertz(hertz)
              + "; sort the lines");
    }
    List<Complex> matrix = new ArrayList<>(ports * ports);
    for (int entry = 0; entry < ports * ports; entry++) {
      int at = 1 + 2 * keywords.pairOf(entry / ports, entry % ports);
      if (options.format() == OptionLine.Format.MA && numbers[at] < 0) {
        notice("a magnitude is below 0; if the values are decibels, the option line needs DB");
      }
      matrix.add(options.value(numbers[at], numbers[at + 1]));
    }
    points.add(new Touchstone.Point(firstLine, hertz, z0, scattering(options.kind(), matrix)));
  }

  /** Version 1 normalises Z, Y, H and G to the reference; version 2 gives ohms and siemens. */
  private List<Complex> scattering(char kind, List<Complex> matrix) {
    if (kind == 'S') {
      return matrix;
    }
    double[] scales =
        Arrays.stream(references)
            .map(ohms -> keywords.isVersionTwo() ? 1 : Math.sqrt(ohms))
            .toArray();
    List<Complex> s = PortStates.of(kind, matrix, scales).scattering(references);
    if (!s.stream().allMatch(Complex::isFinite)) {
      throw new TouchstoneException(
          "these values cancel the reference resistance and have no S parameters; choose another");
    }
    return s;
  }

  private void checkComplete() {
    if (filled > 0) {
      throw wrongCount(filled, "; is the file cut off?");
    }
    if (points.isEmpty()) {
      throw new TouchstoneException("the file ends without data; is it cut off?");
    }
    if (keywords.frequencies() > 0 && keywords.frequencies() != points.size()) {
      throw new TouchstoneException(
          "[Number of Frequencies] is "
              + keywords.frequencies()
              + ", and the file has "
              + points.size());
    }
    if (noiseLine > 0) {
      notices.add("line " + noiseLine + ": the noise data is not used");
    }
  }

  /** With the references that comments give, and without a frequency that two sweeps share. */
  private List<Touchstone.Point> finishedPoints() {
    List<Touchstone.Point> distinct = new ArrayList<>();
    boolean commented = !comments.isEmpty() && options().kind() == 'S';
    int repeated = 0;
    for (int i = 0; i < points.size(); i++) {
      Touchstone.Point point = points.get(i);
      line = point.line();
      if (i > 0 && point.frequencyHz() == points.get(i - 1).frequencyHz()) {
        repeated = repeated > 0 ? repeated : line;
      } else {
        List<Complex> own = commented ? comments.of(i, keywords.ports()) : z0;
        distinct.add(new Touchstone.Point(line, point.frequencyHz(), own, point.s()));
      }
    }
    if (repeated > 0) {
      notices.add("line " + repeated + ": where a frequency is repeated, its first line is used");
    }
    return distinct;
  }

  private TouchstoneException wrongCount(int count, String advice) {
    line = firstLine;
    return new TouchstoneException(
        "a "
            + keywords.ports()
            + "-port has "
            + numbers.length
            + " numbers for each frequency, not "
            + count
            + advice);
  }
}
