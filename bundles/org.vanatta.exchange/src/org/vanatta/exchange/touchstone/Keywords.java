package org.vanatta.exchange.touchstone;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.vanatta.model.expression.Spelling;

/** The keywords in square brackets of version 2, and the layout of the data that they give. */
final class Keywords {
  static final int MAX_PORTS = 1024;

  /** Where in the file a line is. */
  enum Section {
    NETWORK,
    INFORMATION,
    NOISE,
    END
  }

  private final List<Double> references = new ArrayList<>();
  private Section section = Section.NETWORK;
  private boolean versionTwo;
  private boolean readsReferences;
  private int ports;
  private int frequencies;
  private String order = "";
  private String triangle = "full";

  /** Reads a line that starts with a bracket. */
  void read(String text, boolean afterData) {
    int close = text.indexOf(']');
    String name =
        text.substring(1, Math.max(1, close))
            .toLowerCase(Locale.ROOT)
            .replaceAll("[\\s_-]+", " ")
            .strip();
    String value = text.substring(close + 1).strip().toLowerCase(Locale.ROOT);
    if (section == Section.INFORMATION) {
      section = name.equals("end information") ? Section.NETWORK : section;
      return;
    }
    readsReferences = false;
    if (afterData && !name.equals("noise data") && !name.equals("end")) {
      throw new TouchstoneException(Spelling.quoted(text) + " must stand before the data");
    }
    switch (name) {
      case "version" -> versionTwo = oneOf(value, "[12]([.,]\\d+)?", "2.0 or 2.1").startsWith("2");
      case "number of ports" -> setPorts(count(value));
      case "number of frequencies" -> frequencies = count(value);
      case "number of noise frequencies" -> count(value);
      case "two port data order" -> order = oneOf(value, "12_21|21_12", "12_21 or 21_12");
      case "matrix format" -> triangle = oneOf(value, "full|lower|upper", "Full, Lower or Upper");
      case "reference" -> addReferences(value);
      case "begin information" -> section = Section.INFORMATION;
      case "network data" -> section = Section.NETWORK;
      case "noise data" -> section = Section.NOISE;
      case "end" -> section = Section.END;
      case "mixed mode order" ->
          throw new TouchstoneException("mixed-mode data is not read; export it single-ended");
      default -> throw new TouchstoneException(Spelling.quoted(text) + " is no Touchstone keyword");
    }
  }

  /** Takes the numbers after [Reference], which may run on over several lines. */
  void addReferences(String text) {
    if (ports == 0) {
      throw new TouchstoneException("[Number of Ports] must stand before [Reference]");
    }
    for (double ohms : NumberLine.of(" " + text)) {
      if (ohms <= 0 || references.size() == ports) {
        throw new TouchstoneException("[Reference] needs one resistance above 0 for each port");
      }
      references.add(ohms);
    }
    readsReferences = references.size() < ports;
  }

  void setPorts(int count) {
    if (count < 1 || count > MAX_PORTS) {
      throw new TouchstoneException("a file may have 1 to " + MAX_PORTS + " ports, not " + count);
    }
    ports = count;
  }

  private static int count(String value) {
    return Integer.parseInt(oneOf(value, "\\d{1,9}", "a whole number"));
  }

  private static String oneOf(String value, String allowed, String words) {
    if (!value.matches(allowed)) {
      throw new TouchstoneException(
          "this keyword takes " + words + ", not " + Spelling.quoted(value));
    }
    return value;
  }

  Section section() {
    return section;
  }

  boolean isVersionTwo() {
    return versionTwo;
  }

  boolean readsReferences() {
    return readsReferences;
  }

  /** 0 until it is known. */
  int ports() {
    return ports;
  }

  /** 0 if the file does not say. */
  int frequencies() {
    return frequencies;
  }

  boolean lacksOrder() {
    return versionTwo && ports == 2 && order.isEmpty() && triangle.equals("full");
  }

  /** The reference resistance of each port. */
  double[] references(OptionLine options) {
    List<Double> given = references.isEmpty() ? options.resistances() : references;
    if (given.size() != ports && (given.size() != 1 || given == references)) {
      throw new TouchstoneException(
          "the file has " + ports + " ports and " + given.size() + " reference resistances");
    }
    return IntStream.range(0, ports).mapToDouble(port -> given.get(port % given.size())).toArray();
  }

  /** How many pairs of numbers follow each frequency. */
  int pairs() {
    return triangle.equals("full") ? ports * ports : ports * (ports + 1) / 2;
  }

  /**
   * Which pair holds an entry of the matrix. A two-port comes by columns unless it says otherwise.
   */
  int pairOf(int row, int column) {
    int high = Math.max(row, column);
    int low = Math.min(row, column);
    return switch (triangle) {
      case "lower" -> high * (high + 1) / 2 + low;
      case "upper" -> low * ports - low * (low + 1) / 2 + high;
      default -> ports == 2 && !order.equals("12_21") ? column * ports + row : row * ports + column;
    };
  }
}
