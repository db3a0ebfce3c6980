package org.vanatta.exchange.touchstone;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.vanatta.model.design.NetworkData;
import org.vanatta.model.expression.Row;
import org.vanatta.model.io.FileException;
import org.vanatta.solver.Complex;

class TouchstoneTest {
  private static Touchstone read(String name, String lines) throws FileException {
    return Touchstone.parse(lines.replace('|', '\n'), name);
  }

  private static void assertComplex(double re, double im, Complex actual) {
    assertEquals(0, actual.minus(new Complex(re, im)).abs(), 1e-9, actual.toString());
  }

  /** 100 Ω on 50 Ω reflects a third. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "# MHz S RI R 50|3210 0.333333333333 0",
        "#|3.21 .333333333333 360 ! remark",
        "  # r 50.0 db hz s|3.21E+09\t-9.54242509439\t0",
        "# kHz Z RI|3210000 2 0",
        "# THz Y MA R 50|# Hz S DB|0.00321 0.5 0",
        "# GHz S RI R 50,0|3,21 0,333333333333 0",
        "# GHz S RI|3.21, 3.33333333333D-1, 0.0",
        "[Version] 2.0|# GHz Z RI R 75|[Number of Ports] 1|[Number of Frequencies] 1|[Reference]|50|[Network Data]|3.21|100 0|[End]|prose",
        "[version] 2.1|# GHz Y RI|[number of ports] 1|[Begin Information]|[Maker] 1 2|3|[End Information]|[network data]|3.21 0.01 0"
      })
  void everyFormOfALoadGivesItsReflection(String lines) throws FileException {
    Touchstone.Point point = read("load.s1p", lines).points().getFirst();
    assertEquals(3.21e9, point.frequencyHz());
    assertEquals(List.of(Complex.of(50)), point.z0());
    assertComplex(1.0 / 3, 0, point.get(0, 0));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "# GHz S RI|1 11 0 21 0 12 0 22 0",
        "# GHz S RI|1 11 0 21 0|12 0 22 0",
        "[Version] 2.0|# GHz S RI|[Number of Ports] 2|[Two-Port Data Order] 21_12|1 11 0 21 0 12 0 22 0",
        "[Version] 2.0|# GHz S RI|[Number of Ports] 2|[Two-Port Data Order] 12_21|1 11 0 12 0 21 0 22 0"
      })
  void aTwoPortComesInItsOrder(String lines) throws FileException {
    assertEquals(
        Stream.of(11, 12, 21, 22).map(Complex::of).toList(),
        read("a.S2P", lines).points().getFirst().s());
  }

  @ParameterizedTest
  @CsvSource({"Lower, 11 0 12 0 22 0 13 0 23 0 33 0", "Upper, 11 0 12 0 13 0 22 0 23 0 33 0"})
  void aTriangleIsMirrored(String format, String values) throws FileException {
    Touchstone file =
        read(
            "a.ts",
            "[Version] 2.0|# RI|[Number of Ports] 3|[Matrix Format] " + format + "|1 " + values);
    assertEquals(
        Stream.of(11, 12, 13, 12, 22, 23, 13, 23, 33).map(Complex::of).toList(),
        file.points().getFirst().s());
  }

  /** A series resistor of 50 Ω: S11 = 1/3 and S21 = 2/3. It has no Z matrix. */
  @ParameterizedTest
  @ValueSource(
      strings = {"Y RI|1 1 0 -1 0 -1 0 1 0", "H RI|1 1 0 -1 0 1 0 0 0", "G RI|1 0 0 1 0 -1 0 1 0"})
  void otherParametersBecomeScattering(String data) throws FileException {
    Touchstone.Point point = read("a.s2p", "# " + data).points().getFirst();
    assertComplex(1.0 / 3, 0, point.get(1, 1));
    assertComplex(2.0 / 3, 0, point.get(1, 0));
    assertComplex(2.0 / 3, 0, point.get(0, 1));
  }

  /** A shunt of 100 Ω between ports of 50 and 200 Ω; S21 = 2 √(50/200) (200/3)/(350/3). */
  @Test
  void unequalReferencesGivePowerWaves() throws FileException {
    String lines =
        "[Version] 2.0|# Z RI|[Number of Ports] 2|[Two-Port Data Order] 12_21|[Reference] 50|200|1 100 0 100 0 100 0 100 0";
    Touchstone.Point point = read("a.ts", lines).points().getFirst();
    assertComplex(1.0 / 7, 0, point.get(0, 0));
    assertComplex(4.0 / 7, 0, point.get(1, 0));
    assertComplex(4.0 / 7, 0, point.get(0, 1));
  }

  @Test
  void noiseDataIsLeftOutWithANotice() throws FileException {
    Touchstone file =
        read(
            "a.s2p",
            "#|2 .9 -26 3 157 .04 76 .6 -14|22 .6 -144 1 40 .1 40 .5 -85|4 .7 .6 69 .3|30 2.7 .4 -33 .4");
    assertEquals(2, file.points().size());
    assertEquals(List.of("line 4: the noise data is not used"), file.notices());
  }

  /** A travelling wave is matched by the reference impedance, a power wave by its conjugate. */
  @ParameterizedTest
  @CsvSource({"! solver, 50", "! uses the power definition, -50"})
  void portImpedancesInCommentsAreTheReference(String comment, double reactance)
      throws FileException {
    Touchstone file =
        read(
            "a.s1p",
            comment + "|# RI|1 0 0|! Gamma 0 20|! Port Impedance50 50|2 0 0|! Port Impedance 25 0");
    assertEquals(List.of(new Complex(50, 50)), file.points().getFirst().z0());
    NetworkData data = file.embedded("load");
    Complex expected = new Complex(0, reactance).dividedBy(new Complex(100, reactance));
    assertEquals(Row.of(50), data.getReference());
    assertComplex(data.getPoints().getFirst().get(1), data.getPoints().getFirst().get(2), expected);
    assertEquals(-1.0 / 3, data.getPoints().getLast().get(1), 1e-12);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "a.s1p;1 0 0;1;option line",
        "a.s1p;# GHz S XY;1;'XY' is no option",
        "a.s1p;# R -50|1 0 0;1;above 0",
        "a.s1p;! only a comment|#;2;without data",
        "a.s1p;#|1 0 NaN;2;'NaN' is not a number",
        "a.s1p;#|2 0 0|1 0 0;3;frequency falls",
        "a.s1p;# DB|1 1e9 0;2;too large",
        "a.s1p;# Z RI|1 -1 0;2;no S parameters",
        "a.s2p;#|1 0 0|2 0 0|3 0 0;2;9 numbers for each frequency, not 3",
        "a.s2p;#|1 0 0 0 0 0 0 0 0|2 0 0 0 0;3;cut off",
        "a.txt;#|1 0 0 0 0;2;number of ports is not known",
        "a.ts;[Version] 3.0;1;2.0 or 2.1",
        "a.ts;[Version] 2.0|#|[Number of Ports] 1|[Number of Frequencies] 2|1 0 0;5;is 2, and the file has 1",
        "a.ts;[Version] 2.0|#|[Number of Ports] 999999999;3;1 to 1024 ports",
        "a.s1p;#|1 0 0|! Port Impedance 30 1|2 0 0;4;needs a comment"
      })
  void aFaultIsRefusedWithItsLineAndCause(String name, String lines, int line, String cause) {
    FileException refusal = assertThrows(FileException.class, () -> read(name, lines));
    assertTrue(refusal.reason().contains(cause), refusal.reason());
    assertEquals(line, refusal.line());
  }

  @Test
  void signsOfAWrongOptionLineGetANotice() throws FileException {
    String first = "# GHz S MA R 50\n1 0.5 0\n";
    assertEquals(List.of(), Touchstone.parse(first + "# ghz\n2 0.4 0", "a.s1p").notices());
    assertEquals(
        List.of("line 3: only the first option line counts, and this one differs from it"),
        Touchstone.parse(first + "# MHz S RI\n2000 0.4 0", "a.s1p").notices());
    assertEquals(
        List.of(
            "line 3: a magnitude is below 0; if the values are decibels, the option line needs DB"),
        Touchstone.parse(first + "2 -12 0\n3 -13 0", "a.s1p").notices());
  }
}
