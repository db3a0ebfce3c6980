package org.vanatta.exchange.nec;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.vanatta.exchange.Designs.deck;
import static org.vanatta.exchange.Designs.feeds;
import static org.vanatta.exchange.Designs.snapshot;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.vanatta.analysis.Snapshot;
import org.vanatta.analysis.assembly.Assembly;
import org.vanatta.analysis.assembly.Element;
import org.vanatta.model.design.FreeArray;
import org.vanatta.model.evaluation.Problem;
import org.vanatta.model.expression.Expression;
import org.vanatta.model.io.DesignFile;
import org.vanatta.model.io.FileException;
import org.vanatta.model.io.LoadedDesign;
import org.vanatta.solver.Complex;
import org.vanatta.solver.Wire;

class DeckSpellingTest {
  private static final String PLAIN =
      "CE;GW 1 11 0 -0.254 0 0 0.254 0 0.001;GE 0;EX 0 1 6 0 1 0;FR 0 1 0 0 280 0;EN";

  @ParameterizedTest
  @ValueSource(
      strings = {
        "GW,1,11,0.,-.254,0.,0.,.254,0.,1.E-3,;GE,0,;EX 0, 1, 6,0,1.;FR 0,0,0,0, 280,",
        "gw\t1\t11\t0\t-0.254\t0\t0\t0.254\t0\t1D-3\t' dipole;ge;ex\t0\t1\t6;fr\t0\t1\t0\t0\t 280;en;Some prose.",
        "CMfused;;GW1 11 0 -254 0 0 254 0 1;GS0 0 .001;GE0;' remark;EX0 0 6;FR0 1 0 0 .28E+03",
        "GW  1   11           -.254                         .254                .001;GE;"
            + "EX  0    1    6         1.;FR  0    1                280.",
        "GW  1   11 0.000E+00-2.540E-01 0.000E+00 0.000E+00 2.540E-01 0.000E+00 1.000E-03;GE;EX 0 1 6;FR 0 1 0 0 280",
        "GW 1 11 0 -10 in 0 0 10in 0 1 mm;GE;EX 0 1 50% 0 1 0;FR 0 1 0 0 280",
        "GW 1 11 0 -10 0 0 10 0 1mm/in;GS 0 0 in;GE;EX 0 1 6;FR 0 1 0 0 280",
        "SY Len = 0.508, F=2*140 ' two;sy h=LEN/2;GW 1 11 0 -h 0 0 len * sin(30) 0 sqr(1e-6);GE;EX 0 1 int(5.6);FR 0 1 0 0 f",
        "  GW 1 11 0 -0.254 0 0 0.254 0 0.001 driven element;GE 0 end of geometry;EX 0 1 6 0 1. feed;FR 0 1 0 0 280 MHz",
        "GW 1 11 0 -0.254 0 0 0.254 0 0.001;GE;EX 0 1 6;RP 0 1 1 1000;FR 0 1 0 0 280;EN"
      })
  void everySpellingIsTheSameDipole(String cards) throws FileException {
    Complex expected = feeds(snapshot(PLAIN)).getFirst();
    assertEquals(0, feeds(snapshot(cards)).getFirst().minus(expected).abs(), 1e-9);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "-2^2|-4",
        "2^-1|0.5",
        "2*3+4/8|6.5",
        "atn(1)|45",
        "cos(60)+tan(45)|1.5",
        "log(exp(2))|2",
        "log10(1000)|3",
        "int(-2.6)|-3",
        "fix(-2.6)|-2",
        "mod(-7,3)|-1",
        "sgn(-3)*abs(-3)|-3",
        "max(1,2)+min(1,2)|3",
        "2ft|0.6096",
        "15pF|15e-12",
        "2.2 uH|2.2e-6",
        "PI|3.14159265358979",
        "#36|0.0635e-3",
        "#0000|0.005842",
        "#36/mm|0.0635"
      })
  void formulasFollow4nec2(String formula, double expected) throws FileException {
    String symbolic = formula.replaceFirst("(?<![#\\w.])(\\d[\\d.]*)", "($1*one)");
    Snapshot design = snapshot("SY one=1, a=" + formula + ", b=" + symbolic + ";" + PLAIN);
    assertEquals(expected, design.assemble().parameters().get("a"), 1e-12 * Math.abs(expected));
    assertEquals(expected, design.assemble().parameters().get("b"), 1e-12 * Math.abs(expected));
  }

  @Test
  void symbolsDriveTheGeometryThroughMovesAndScales() throws FileException {
    String cards =
        ";GW 1 5 gap -len/2 0 gap len/2 0 0.1;GM 1 3 0 turn 0 gap/4 0 7;GM 0 0 10 20 turn;GX 10 001;GS 0 0 cm;GE;TL 1 3 2 3 50";
    Snapshot changed =
        snapshot("SY len=50, gap=90, turn=15" + cards)
            .with(
                Map.of(
                    "len",
                    Expression.of(45),
                    "gap",
                    Expression.of(120),
                    "turn",
                    Expression.of(12)));
    Assembly retyped =
        snapshot(cards.replace("len", "45").replace("gap", "120").replace("turn", "12")).sketch();
    for (Element element : retyped.elements()) {
      Wire wire = changed.sketch().elements().get(element.index()).wire();
      assertEquals(0, wire.pointAt(0).minus(element.wire().pointAt(0)).norm(), 1e-12);
      assertEquals(0, wire.pointAt(1).minus(element.wire().pointAt(1)).norm(), 1e-12);
    }
    assertEquals(8, retyped.elements().size());
    assertEquals(
        retyped.lines().getFirst().length(), changed.sketch().lines().getFirst().length(), 1e-12);
  }

  @Test
  void aSymbolThatIsSetAgainOrPredefinedGetsAnotherName() throws FileException {
    LoadedDesign loaded = deck("SY x=1 ' first;SY X=x+1, frequency=3*X;" + PLAIN);
    assertEquals(
        Map.of("x", 1.0, "X_2", 2.0, "frequency_2", 6.0),
        Snapshot.of(loaded.design()).assemble().parameters());
    assertEquals("first", loaded.design().getParameters().getFirst().getDescription());
    assertEquals(2, loaded.notices().size());
  }

  @Test
  void problemsLeadToTheirCards() throws FileException {
    LoadedDesign loaded =
        deck(
            "CM two wires;GW 1 5 0 -1 0 0 1 0 .01;GW 2 5 .01 -1 0 .01 1 0 .01;GE;LD 0 1 2 2 0 -1e-6");
    List<Problem> problems = Snapshot.of(loaded.design()).problems();
    assertEquals(5, loaded.lineOf(problems.getFirst()));
    assertEquals(
        3,
        loaded
            .lines()
            .get(
                Problem.pathOf(
                    ((FreeArray) loaded.design().getArrays().getFirst()).getElements().get(1))));
    assertEquals("two wires", loaded.design().getNotes());
  }

  @ParameterizedTest
  @ValueSource(strings = {"de-DE", "tr-TR"})
  void theLocaleChangesNothing(String tag) throws FileException {
    String cards =
        "sy RADIUS=0.001;gw 1 11 0 -10 IN 0 0 10 in 0 radius*SIN(90);ge;ex 0 1 6;fr 0 1 0 0 280";
    Locale before = Locale.getDefault();
    byte[] expected = DesignFile.bytes(deck(cards).design());
    try {
      Locale.setDefault(Locale.forLanguageTag(tag));
      assertArrayEquals(expected, DesignFile.bytes(deck(cards).design()));
    } finally {
      Locale.setDefault(before);
    }
  }
}
