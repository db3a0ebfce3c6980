package org.vanatta.exchange.touchstone;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.vanatta.exchange.Designs.amplitudes;
import static org.vanatta.exchange.Designs.difference;
import static org.vanatta.exchange.Designs.example;

import java.io.IOException;
import java.io.StringWriter;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.vanatta.analysis.Snapshot;
import org.vanatta.model.design.DesignFactory;
import org.vanatta.model.design.MeasuredTwoPort;
import org.vanatta.model.design.ModelKind;
import org.vanatta.model.design.NetworkData;
import org.vanatta.model.evaluation.InvalidDesignException;
import org.vanatta.model.expression.Expression;
import org.vanatta.model.io.FileException;
import org.vanatta.solver.Complex;
import org.vanatta.solver.Progress;
import org.vanatta.solver.results.PortMatrix;

class NetworkInDesignTest {
  /** A 68 Ω line of 0.23 λ at 3.21 GHz, by its impedance matrix over 50 Ω. */
  private static Snapshot withMeasuredLine() throws FileException {
    StringBuilder file = new StringBuilder("# GHz Z RI R 50\n");
    for (int step = 0; step <= 200; step++) {
      double gigahertz = 3.0003 + 0.002 * step;
      double angle = 2 * Math.PI * 0.23 * gigahertz / 3.21;
      String own = " 0 " + -68.0 / 50 / Math.tan(angle);
      String mutual = " 0 " + -68.0 / 50 / Math.sin(angle);
      file.append(gigahertz + own + mutual + mutual + own + "\n");
    }
    NetworkData data = Touchstone.parse(file.toString(), "cable.s2p").embedded("cable");
    MeasuredTwoPort part = DesignFactory.eINSTANCE.createMeasuredTwoPort();
    part.setNetwork("cable");
    return example("four-dipole")
        .with("line", Expression.of(0))
        .edited(
            design -> {
              design.getNetworks().add(data);
              design.getArrays().getFirst().getLine().getParts().add(part);
            });
  }

  @Test
  void aLineGivenAsDataIsTheLineGivenByItsLength() throws FileException {
    assertEquals(
        0, difference(amplitudes(example("four-dipole")), amplitudes(withMeasuredLine())), 1e-6);
  }

  @Test
  void outsideItsBandTheDataIsRefused() throws FileException {
    Snapshot above = withMeasuredLine().atFrequency(3.5e9);
    assertTrue(
        assertThrows(InvalidDesignException.class, above::solve)
            .getMessage()
            .contains("outside the band"));
  }

  /** Two half-wave dipoles 0.5 λ apart: the even mode sees Z11 + Z12, as tabulated. */
  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void theTerminalsOfAPairHaveTheTabulatedImpedance(boolean versionTwo) throws IOException {
    Snapshot pair = example("matched").with("count", Expression.of(2)).withModel(ModelKind.COUPLED);
    Touchstone.Point point = written(pair, versionTwo).points().getFirst();
    Complex even = point.get(0, 0).plus(point.get(0, 1));
    Complex impedance = even.plus(1).dividedBy(Complex.ONE.minus(even)).times(75);
    assertEquals(0, impedance.minus(new Complex(73.079 - 12.523, 42.515 - 29.908)).abs(), 0.5);
  }

  @Test
  void manyPortsAreWrittenRowByRowAndReadBack() throws IOException {
    Snapshot array = example("five-with-stub").withModel(ModelKind.COUPLED);
    PortMatrix expected =
        array.solve().solution().prepared().impedance().scattering(75, Progress.NONE);
    Touchstone.Point point = written(array, false).points().getFirst();
    for (int entry = 0; entry < 25; entry++) {
      assertEquals(expected.get(entry / 5, entry % 5), point.s().get(entry));
    }
  }

  private static Touchstone written(Snapshot design, boolean versionTwo) throws IOException {
    double hertz = design.scope().frequency();
    TerminalFile file = new TerminalFile(design, List.of(1.01 * hertz, hertz), 75);
    StringWriter out = new StringWriter();
    file.write(out, versionTwo, Progress.NONE);
    assertTrue(
        out.toString()
            .lines()
            .filter(line -> !line.startsWith("!"))
            .allMatch(line -> line.strip().split(" ").length <= 9));
    return Touchstone.parse(out.toString(), versionTwo ? "array.ts" : "array." + file.extension());
  }
}
