package org.vanatta.exchange.necexport;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.vanatta.exchange.Designs.amplitudes;
import static org.vanatta.exchange.Designs.difference;
import static org.vanatta.exchange.Designs.example;
import static org.vanatta.exchange.Designs.feeds;
import static org.vanatta.exchange.Designs.snapshot;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.vanatta.analysis.Snapshot;
import org.vanatta.exchange.Designs;
import org.vanatta.exchange.nec.NecReader;
import org.vanatta.model.design.Amplifier;
import org.vanatta.model.design.AmplifierDirection;
import org.vanatta.model.design.DesignFactory;
import org.vanatta.model.design.FixedImpedance;
import org.vanatta.model.design.LineSwitch;
import org.vanatta.model.design.ModelKind;
import org.vanatta.model.design.ShuntElement;
import org.vanatta.model.design.SwitchOff;
import org.vanatta.model.evaluation.InvalidDesignException;
import org.vanatta.model.expression.Expression;
import org.vanatta.model.io.FileException;
import org.vanatta.model.io.LoadedDesign;

class RoundTripTest {
  private static final DesignFactory FACTORY = DesignFactory.eINSTANCE;

  static Stream<String> examples() throws IOException {
    try (Stream<Path> files = Files.list(Designs.examples())) {
      return files
          .map(file -> file.getFileName().toString())
          .filter(name -> name.endsWith(".vanatta"))
          .map(name -> name.replace(".vanatta", ""))
          .sorted()
          .toList()
          .stream();
    }
  }

  private static Snapshot throughDeck(Snapshot design) throws FileException {
    LoadedDesign read =
        NecReader.parse(NecDeck.of(design, NecDeck.AS_DESIGNED).text(), "exported.nec");
    assertEquals(List.of(), read.notices());
    return Snapshot.of(read.design()).withModel(design.model());
  }

  private static void assertSurvives(Snapshot design) throws FileException {
    assertEquals(0, difference(amplitudes(design), amplitudes(throughDeck(design))), 1e-7);
  }

  @ParameterizedTest
  @MethodSource("examples")
  void everyExampleComesBackWithItsResult(String name) throws FileException {
    Snapshot design = example(name);
    assertSurvives(design.edited(copy -> copy.setFrequencyOffset(null)));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "linear",
        "over ground",
        "skew",
        "stub",
        "lossy",
        "parts",
        "circular wave",
        "off centre"
      })
  void everyModelGivesTheSameResultAfterwards(String name) throws FileException {
    for (ModelKind model : ModelKind.VALUES) {
      assertSurvives(Reflectors.named(name).withModel(model));
      assertSurvives(Reflectors.crossed(Reflectors.named(name)).withModel(model));
    }
  }

  @ParameterizedTest
  @ValueSource(doubles = {0, 0.5, 1, 2.25})
  void linesWithoutAnAdmittanceMatrixSurvive(double length) throws FileException {
    Snapshot design = example("four-dipole").with("line", Expression.of(length));
    assertSurvives(design);
    assertSurvives(example("five-with-stub").with("line", Expression.of(length)));
    ShuntElement shunt = FACTORY.createShuntElement();
    FixedImpedance load = FACTORY.createFixedImpedance();
    load.setResistance(Expression.of(120));
    shunt.setLoad(load);
    assertSurvives(Reflectors.withLine(design, line -> line.getParts().add(shunt)));
    for (SwitchOff off : SwitchOff.VALUES) {
      LineSwitch gate = FACTORY.createLineSwitch();
      gate.setClosed(Expression.of(0));
      gate.setOff(off);
      Snapshot switched = Reflectors.withLine(design, line -> line.getParts().add(gate));
      assertArrayEquals(amplitudes(switched), amplitudes(throughDeck(switched)), 1e-6);
    }
  }

  @Test
  void conductivityAndAGivenInputImpedanceSurvive() throws FileException {
    Snapshot design = example("four-dipole");
    assertSurvives(
        design.edited(copy -> Reflectors.dipole(copy).setConductivity(Expression.of("0.01 MS/m"))));
    assertSurvives(
        design.edited(copy -> Reflectors.dipole(copy).setInputResistance(Expression.of(60))));
  }

  @Test
  void sourcesAndLoadsAnywhereSurvive() throws FileException {
    Snapshot design =
        snapshot(
            "GW 1 9 0 -.3 0 0 .3 0 .001;GW 2 12 .3 -.2 0 .3 .3 0 .002;GE;LD 2 1 0 0 20 0 1e-9;LD 2 2 0 0 5 1e-7;"
                + "LD 4 1 2 2 30 40;TL 1 7 2 4 -90 .4 0 .01;EX 0 1 3 0 1 1;EX 0 2 9 0 -2");
    assertSurvives(design);
    assertEquals(0, feeds(design).get(1).minus(feeds(throughDeck(design)).get(1)).abs(), 1e-6);
  }

  @Test
  void whatNecCannotExpressIsRefusedWithItsCause() throws FileException {
    Amplifier oneWay = FACTORY.createAmplifier();
    oneWay.setDirection(AmplifierDirection.FORWARD);
    Snapshot amplified =
        Reflectors.withLine(example("four-dipole"), line -> line.getParts().add(oneWay));
    Snapshot mixing =
        example("four-dipole").edited(design -> design.setFrequencyOffset(Expression.of("1 MHz")));
    assertTrue(
        assertThrows(InvalidDesignException.class, () -> NecDeck.of(amplified, 21))
            .getMessage()
            .contains("reciprocal"));
    assertTrue(
        assertThrows(InvalidDesignException.class, () -> NecDeck.of(mixing, 21))
            .getMessage()
            .contains("shifts the frequency"));
  }
}
