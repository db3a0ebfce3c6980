package org.vanatta.exchange.touchstone;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.List;
import java.util.stream.LongStream;
import org.vanatta.analysis.Result;
import org.vanatta.analysis.Snapshot;
import org.vanatta.analysis.assembly.Assembly;
import org.vanatta.analysis.study.Studies;
import org.vanatta.analysis.study.StudyException;
import org.vanatta.analysis.study.Variable;
import org.vanatta.analysis.study.sweep.SweepAxis;
import org.vanatta.exchange.output.PlainNumber;
import org.vanatta.exchange.text.FileNames;
import org.vanatta.model.evaluation.InvalidDesignException;
import org.vanatta.model.evaluation.Places;
import org.vanatta.model.evaluation.Scope;
import org.vanatta.model.expression.Kind;
import org.vanatta.model.expression.Numbers;
import org.vanatta.model.io.AtomicFile;
import org.vanatta.model.io.FileException;
import org.vanatta.solver.Complex;
import org.vanatta.solver.Port;
import org.vanatta.solver.Progress;
import org.vanatta.solver.results.PortMatrix;

/**
 * The array seen from its terminals, as an N-port Touchstone file: the wires alone, without the
 * lines and loads behind them.
 *
 * @param z0 the reference resistance of every port
 */
public record TerminalFile(Snapshot snapshot, List<Double> frequenciesHz, double z0) {
  /** What a reference must be, for the end of a message. */
  public static final String REFERENCES = "must be a resistance from 0.001 to 1000000 ohms";

  private static final int MAX_FREQUENCIES = 100_001;
  private static final int PAIRS_A_LINE = 4;

  /** Whether a resistance can serve as the reference. */
  public static boolean isReference(double ohms) {
    return ohms >= 1e-3 && ohms <= 1e6;
  }

  /** The number of ports, which the extension of a version 1 file must tell. */
  public int ports() {
    int ports = snapshot.assemble().reflector().geometry().ports().size();
    if (ports == 0) {
      throw new InvalidDesignException(
          snapshot.design(), null, "all its wires are parasitic, so it has no terminals");
    }
    return ports;
  }

  /** The extension that goes with the number of ports, without the dot. */
  public String extension() {
    return "s" + ports() + "p";
  }

  /**
   * The frequencies of FROM:TO:STEP or of a list A,B,C; for empty text, that of the design.
   *
   * @throws StudyException if it is neither, or has too many
   */
  public static List<Double> frequencies(Snapshot snapshot, String range) {
    if (range.isBlank()) {
      return List.of(snapshot.scope().frequency());
    }
    SweepAxis axis = SweepAxis.of(snapshot, Studies.variation(Scope.FREQUENCY, range));
    if (axis.size() > MAX_FREQUENCIES) {
      throw axis.variable()
          .fault(
              "the range is over the limit of " + MAX_FREQUENCIES + " points; take larger steps");
    }
    Variable variable = axis.variable();
    return LongStream.range(0, axis.size())
        .mapToObj(i -> variable.expression(axis.value(i)).evaluate(snapshot.scope()))
        .map(
            value ->
                Double.valueOf(
                    Numbers.significant(Kind.FREQUENCY.bare(value, snapshot.scope()), 12)))
        .toList();
  }

  /**
   * Writes a file, in version 2 if its name ends in .ts.
   *
   * @throws FileException if the extension tells another number of ports
   */
  public void write(Path file, Progress progress) throws FileException {
    String given = FileNames.extension(file.toString());
    if (!given.equals("ts") && !given.equals(extension())) {
      throw new FileException(
          file.toString(),
          0,
          "the array has "
              + ports()
              + " terminals, so the name must end in ."
              + extension()
              + " or .ts");
    }
    AtomicFile.write(
        file,
        stream ->
            write(
                new BufferedWriter(new OutputStreamWriter(stream, StandardCharsets.US_ASCII)),
                given.equals("ts"),
                progress));
  }

  /**
   * Writes S parameters in real and imaginary parts.
   *
   * @param versionTwo whether to write the keywords of version 2
   * @throws InvalidDesignException if it has no terminals or cannot be solved at a frequency
   */
  public void write(Writer out, boolean versionTwo, Progress progress) throws IOException {
    List<Double> rising = frequenciesHz.stream().sorted().distinct().toList();
    writeComments(out);
    out.write(versionTwo ? "[Version] 2.0\n" : "");
    out.write("# Hz S RI R " + PlainNumber.of(z0) + "\n");
    if (versionTwo) {
      out.write("[Number of Ports] " + ports() + "\n");
      out.write(ports() == 2 ? "[Two-Port Data Order] 21_12\n" : "");
      out.write("[Number of Frequencies] " + rising.size() + "\n[Network Data]\n");
    }
    for (int i = 0; i < rising.size(); i++) {
      progress.checkCancelled();
      progress.report("Solving each frequency", (double) i / rising.size());
      Result result = snapshot.atFrequency(rising.get(i)).solve(progress::isCancelled);
      out.write(PlainNumber.of(rising.get(i)));
      writeMatrix(
          out,
          result.guarded(() -> result.solution().prepared().impedance().scattering(z0, progress)));
    }
    out.write(versionTwo ? "[End]\n" : "");
    out.flush();
  }

  private void writeComments(Writer out) throws IOException {
    Assembly assembly = snapshot.assemble();
    out.write("! Van Atta Studio: " + ascii(Places.nameOf(snapshot.design())) + "\n");
    out.write(
        "! The wires in the "
            + snapshot.model().getLiteral()
            + " model, without lines and loads\n");
    List<Port> ports = assembly.reflector().geometry().ports();
    for (int port = 0; port < ports.size(); port++) {
      double position = ports.get(port).position();
      out.write("! Port[" + (port + 1) + "] = " + ascii(assembly.elementAt(port).label()));
      out.write(position == 0.5 ? "\n" : " at " + Numbers.brief(position) + "\n");
    }
  }

  /**
   * A two-port goes on one line by columns. Else each row starts a line, with four pairs a line.
   */
  private static void writeMatrix(Writer out, PortMatrix s) throws IOException {
    boolean twoPort = s.size() == 2;
    for (int row = 0; row < s.size(); row++) {
      for (int column = 0; column < s.size(); column++) {
        boolean breaks = !twoPort && row + column > 0 && column % PAIRS_A_LINE == 0;
        Complex value = twoPort ? s.get(column, row) : s.get(row, column);
        out.write(
            (breaks ? "\n  " : " ")
                + PlainNumber.of(value.re())
                + " "
                + PlainNumber.of(value.im()));
      }
    }
    out.write('\n');
  }

  /** The format allows printable ASCII only, and a line break would end the comment. */
  private static String ascii(String text) {
    return Normalizer.normalize(text, Normalizer.Form.NFKD)
        .replaceAll("\\p{M}", "")
        .replace('×', 'x')
        .replaceAll("[^ -~]", "?");
  }
}
