package org.vanatta.analysis;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.vanatta.analysis.Designs.matchedRow;

import java.io.IOException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.vanatta.model.design.ModelKind;
import org.vanatta.model.evaluation.InvalidDesignException;
import org.vanatta.model.expression.Expression;
import org.vanatta.model.io.DesignFile;
import org.vanatta.solver.Complex;
import org.vanatta.solver.Wave;

/** Lines, parts and loads as a design describes them. The wavelength is 1 m. */
class PartsTest {
  private static final double HERTZ = 299_792_458;

  private static Snapshot row(String content) {
    return Designs.of("", matchedRow(4, content));
  }

  private static void assertAlike(Snapshot expected, Snapshot actual) {
    assertArrayEquals(
        expected.solve().scan().backscatter(), actual.solve().scan().backscatter(), 1e-7);
  }

  private static double idealDb(String line) {
    return row(line).withModel(ModelKind.PATENT).solve().metric("broadsideRcs");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          <line length='0.3'/>                | <line length='15 cm' velocityFactor='0.5'/>
          <line length='0.3'/>                | <line length='0.3' velocityFactor='0.5'/>
          <line length='0.3'/>                | <line length='0.8' crossing='crossed'/>
          <line length='0.3'/>                | <line length='0.2'><parts is='PhaseShifter' phase='36'/></line>
          <line length='0.3'/>                | <line length='0.3'><parts is='LineSwitch'/></line>
          <line length='0.3' z0='50'/>        | <line length='0'><parts is='LineSection' length='0.3' z0='50'/></line>
          <line length='0.3' z0='50'/>        | <line length='0.1' z0='50'><parts is='LineSection' length='0.2'/></line>
          <line length='0.25' z0='50'/>       | <line length='0'><parts is='AdmittanceTwoPort' b12='20 mS'/></line>
          <line length='0.3' loss='3'/>       | <line length='0.3' loss='20 dB/m' velocityFactor='0.5'/>
          <line length='0.3' loss='3'/>       | <line length='0.3'><parts is='Attenuator' loss='3 dB'/></line>
          <loads is='Tuning' reactance='9'/>  | <loads is='FixedImpedance' reactance='9'/>
          <loads is='StubLoad' length='0.125' shorted='true'/> | <loads is='FixedImpedance' reactance='73'/>
          <loads is='RlcLoad' resistance='5' capacitance='1 / (2 * pi * frequency * 40 ohm)'/> | <loads is='FixedImpedance' resistance='5' reactance='-40'/>
          <loads is='RlcLoad' topology='parallel' resistance='40' inductance='40 ohm / (2 * pi * frequency)'/> | <loads is='FixedImpedance' resistance='20' reactance='20'/>
          <line length='0'/><loads is='FixedImpedance' resistance='10'/> | <line length='0'><parts is='SeriesElement'><load is='FixedImpedance' resistance='20'/></parts></line>
          <line><parts is='LineSwitch' closed='0' off='shorted'/></line> | <line><parts is='ShuntElement'><load is='ShortCircuit'/></parts></line>
          <line><parts is='LineSwitch' closed='0'/></line> | <line><parts is='SeriesElement'><load is='OpenCircuit'/></parts></line>
          """)
  void twoDescriptionsOfTheSameHardwareAgree(String one, String other) {
    assertAlike(row(one), row(other));
  }

  @Test
  void inTheIdealModelLossAndGainPassStraightIntoTheReturn() {
    double plain = idealDb("<line/>");
    assertEquals(plain - 3, idealDb("<line loss='3 dB'/>"), 1e-9);
    assertEquals(plain + 10, idealDb("<line><parts is='Amplifier' gain='10 dB'/></line>"), 1e-9);
    assertEquals(
        plain + 10 + 20 * Math.log10(0.5),
        idealDb("<line><parts is='Amplifier' direction='forward'/></line>"),
        1e-9);
  }

  private static Snapshot measuredLine() {
    StringBuilder data = new StringBuilder("<networks name='cable' reference='50 50'>");
    for (double ratio : new double[] {0.8, 0.95, 1.2}) {
      Complex through = Complex.ofDegrees(-360 * 0.7 * ratio);
      String s21 = " " + through.re() + " " + through.im();
      data.append("<points>" + ratio * HERTZ + " 0 0" + s21 + s21 + " 0 0</points>");
    }
    return Designs.of(
        "",
        matchedRow(4, "<line length='0'><parts is='MeasuredTwoPort' network='cable'/></line>")
            + data
            + "</networks>");
  }

  @Test
  void aMeasuredLineEqualsThatLineBetweenItsPoints() {
    Snapshot byLength = row("<line length='0.7' z0='50'/>");
    assertAlike(byLength, measuredLine());
    assertAlike(byLength.atFrequency(0.9 * HERTZ), measuredLine().atFrequency(0.9 * HERTZ));
  }

  @Test
  void measuredDataIsRefusedOutsideItsBand() {
    Snapshot above = measuredLine().atFrequency(1.21 * HERTZ);
    assertTrue(
        assertThrows(InvalidDesignException.class, above::solve)
            .getMessage()
            .contains("outside the band of 'cable'"));
  }

  @Test
  void aSweptFrequencyKeepsTheHardwareAndANewDesignFrequencyRescalesIt() {
    Snapshot inWavelengths =
        Designs.of("", "<arrays is='LinearArray' spacing='0.7'><line length='0.3'/></arrays>");
    Snapshot inMetres =
        Designs.of(
            "",
            "<arrays is='LinearArray' spacing='70 cm'><dipole length='50 cm' radius='1 mm'/><line length='30 cm'/></arrays>");
    Expression higher = Expression.of(1.1 * HERTZ);
    assertAlike(inMetres.with("frequency", higher), inWavelengths.atFrequency(1.1 * HERTZ));
    assertAlike(inWavelengths, inWavelengths.with("frequency", higher));
  }

  @ParameterizedTest
  @CsvSource({"-40, -32", "40, 50"})
  void tuningStaysTheSameCapacitorOrCoil(double designed, double atFiveQuarters) {
    Snapshot tuned =
        row("<loads is='Tuning' reactance='" + designed + "'/>").atFrequency(1.25 * HERTZ);
    assertEquals(atFiveQuarters, tuned.assemble().reflector().network().seriesAt(0).im(), 1e-9);
  }

  /** Each 146 Ω dipole reflects a third of the wave on 73 Ω, so a gain of 3 closes the loop. */
  @Test
  void theLoopGainPassesOneWhereGainMakesUpForTheMismatch() {
    Snapshot pair =
        Designs.of(
            "model='uncoupled'",
            "<parameters name='gain' value='9.5'/><arrays is='LinearArray' count='2'><dipole inputResistance='146'/>"
                + "<line><parts is='Amplifier' gain='gain'/></line></arrays>");
    assertEquals(Math.pow(10, 9.5 / 20) / 3, pair.solve().metric("loopGain"), 1e-6);
    assertFalse(pair.solve().mayOscillate());
    Result unstable = pair.with("gain", Expression.of(9.6)).solve();
    assertTrue(unstable.warnings().getFirst().cause().contains("may oscillate"));
  }

  @Test
  void aMatchedPairIsStableAtItsDesignFrequencyAndNotFivePerCentAbove() {
    Snapshot pair =
        Designs.of(
            "model='uncoupled'",
            "<arrays is='LinearArray' count='2'><loads is='Tuning'/><line z0='73.079'><parts is='Amplifier'/></line></arrays>");
    Stability stability = pair.solve().stability();
    assertEquals(0, stability.gains().ceilingEntry(0.9999 * HERTZ).getValue(), 0.001);
    assertTrue(stability.gains().floorEntry(1.03 * HERTZ).getValue() < 1);
    assertTrue(stability.gains().ceilingEntry(1.06 * HERTZ).getValue() > 1);
  }

  @Test
  void aNegativeResistanceThatOutweighsTheDipoleMayOscillate() {
    String single =
        "<arrays is='LinearArray' count='1' wiring='pairs'><loads is='Tuning'/><loads is='FixedImpedance' resistance='%s'/></arrays>";
    assertFalse(Designs.of("", single.formatted(-30)).solve().mayOscillate());
    assertTrue(Designs.of("", single.formatted(-90)).solve().mayOscillate());
  }

  @Test
  void flippingThePhaseGivesTwiceTheFieldOfTheIdealReturn() {
    Result tag =
        Designs.of(
                "model='uncoupled'",
                "<parameters name='p' value='0'/><modulation parameter='p' states='0, 180'/>"
                    + matchedRow(4, "<line><parts is='PhaseShifter' phase='p'/></line>"))
            .solve();
    assertEquals(idealDb("<line/>") + 20 * Math.log10(2), tag.metric("differentialMin"), 1e-9);
  }

  /** The phase slope across the array stays while the wavelength shrinks: sin θ′ = sin θ · f/f′. */
  @Test
  void aShiftedReturnPointsWhereThePhaseSlopeSendsIt() {
    Result mixed =
        Designs.of(
                "model='patent' frequencyOffset='0.1 * frequency'",
                matchedRow(8, "") + "<scan thetaFrom='40' thetaTo='40'/>")
            .solve();
    double expected = Math.toDegrees(Math.asin(Math.sin(Math.toRadians(40)) / 1.1)) - 40;
    assertEquals(expected, mixed.shifted().getFirst().pointingOffset(), 0.01);
  }

  @Test
  void theRangeSolvesTheRadarEquation() {
    Result result =
        Designs.of("", matchedRow(4, "") + "<radar power='2 W' gain='20 dB' sensitivity='1 pW'/>")
            .solve();
    double sigma = Math.pow(10, result.metric("worstRcs") / 10);
    double received =
        2 * 100 * 100 * sigma / (Math.pow(4 * Math.PI, 3) * Math.pow(result.metric("rangeMin"), 4));
    assertEquals(1e-12, received, 1e-20);
  }

  @Test
  void thePlateOfALatticeHasTheAreaOfItsCells() {
    Aperture aperture =
        Aperture.of(
            Designs.of("", "<arrays is='PlanarArray' countY='2' spacingX='0.5' spacingY='1'/>")
                .assemble());
    assertEquals(4 * Math.PI * 16, aperture.plate(Wave.linear(0, 0, 0)), 1e-9);
    assertEquals(0, aperture.plate(Wave.linear(Math.toDegrees(Math.asin(0.25)), 90, 0)), 1e-9);
  }

  @Test
  void aDesignWithEveryKindOfPartBalancesItsPower() throws IOException {
    Snapshot everything =
        Snapshot.of(
            DesignFile.read(
                    Designs.ROOT.resolve("bundles/org.vanatta.model.tests/data/format-1.vanatta"))
                .design());
    for (ModelKind model : new ModelKind[] {ModelKind.COUPLED, ModelKind.FULL_WAVE}) {
      Result result = everything.checked().withModel(model).solve();
      assertEquals(
          0, result.solution().response(Wave.linear(25, 10, 60)).budget().imbalance(), 1e-3);
    }
  }
}
