package org.vanatta.exchange.touchstone;

import java.nio.file.Path;
import java.util.List;
import org.vanatta.exchange.text.FileNames;
import org.vanatta.model.design.DesignFactory;
import org.vanatta.model.design.NetworkData;
import org.vanatta.model.expression.Numbers;
import org.vanatta.model.expression.Row;
import org.vanatta.model.io.FileException;
import org.vanatta.model.io.TextFile;
import org.vanatta.solver.Complex;

/**
 * What a Touchstone file holds, as scattering parameters.
 *
 * @param points by rising frequency; there is at least one
 * @param waves how the waves are defined, which matters only where a reference is complex
 * @param notices what the file holds and the points do not
 */
public record Touchstone(
    String file, int ports, List<Point> points, WaveDefinition waves, List<String> notices) {

  /**
   * One frequency.
   *
   * @param line where it starts in the file
   * @param z0 the reference impedance of each port
   * @param s row by row
   */
  public record Point(int line, double frequencyHz, List<Complex> z0, List<Complex> s) {
    /** The wave out of one port for a wave into another, both from 0. */
    public Complex get(int row, int column) {
      return s.get(row * z0.size() + column);
    }
  }

  /** Reads a file of version 1 or 2. */
  public static Touchstone read(Path file) throws FileException {
    return parse(TextFile.read(file), file.toString());
  }

  /** Reads the text of a file. In version 1, its name tells the number of ports. */
  public static Touchstone parse(String text, String file) throws FileException {
    return new TouchstoneReader(file).read(text);
  }

  /** "2-port, 201 frequencies from 1 GHz to 4 GHz". */
  public String summary() {
    String first = Numbers.hertz(points.getFirst().frequencyHz());
    String last = Numbers.hertz(points.getLast().frequencyHz());
    return ports
        + "-port, "
        + (points.size() == 1
            ? "at " + first
            : points.size() + " frequencies from " + first + " to " + last);
  }

  /** Whether a file's extension is one of Touchstone's: ts, s2p, z1p and the like. */
  public static boolean isTouchstone(String file) {
    return FileNames.extension(file).matches("ts|snp|[syzhg]\\d+p");
  }

  /**
   * The data for a design. References that are complex or change with frequency become 50 Ω.
   *
   * @throws FileException if it is not a one-port or a two-port
   */
  public NetworkData embedded(String name) throws FileException {
    if (ports > 2) {
      throw new FileException(
          file, 0, "it has " + ports + " ports; a load takes a one-port, and a line a two-port");
    }
    List<Complex> first = points.getFirst().z0();
    boolean plain =
        first.stream().allMatch(z0 -> z0.im() == 0 && z0.re() > 0)
            && points.stream().allMatch(point -> point.z0().equals(first));
    double[] references = first.stream().mapToDouble(z0 -> plain ? z0.re() : 50).toArray();
    NetworkData data = DesignFactory.eINSTANCE.createNetworkData();
    data.setName(name);
    data.setSource(FileNames.name(file));
    data.setReference(Row.of(references));
    for (Point point : points) {
      List<Complex> s = plain ? point.s() : waves.statesOf(point).scattering(references);
      if (!s.stream().allMatch(Complex::isFinite)) {
        throw new FileException(
            file, point.line(), "the data cannot be referred to 50 ohms; export it renormalised");
      }
      double[] row = new double[1 + 2 * s.size()];
      row[0] = point.frequencyHz();
      for (int i = 0; i < s.size(); i++) {
        row[1 + 2 * i] = s.get(i).re();
        row[2 + 2 * i] = s.get(i).im();
      }
      data.getPoints().add(Row.of(row));
    }
    return data;
  }
}
