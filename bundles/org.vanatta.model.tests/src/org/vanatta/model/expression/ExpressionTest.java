package org.vanatta.model.expression;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ExpressionTest {
  /** The wavelength is 10 cm, a is 0.25, and b is 2 cm. */
  private static final Names NAMES =
      name ->
          switch (name) {
            case "wavelength" -> new Quantity(0.1, Dimension.LENGTH);
            case "a" -> Quantity.bare(0.25);
            case "b" -> new Quantity(0.02, Dimension.LENGTH);
            default -> throw new ExpressionException("unknown " + name);
          };

  private static double bare(String text, Kind kind) {
    return kind.bare(Expression.of(text).evaluate(NAMES), NAMES);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          1 + 2 * 3 - 4 / 8       | NUMBER       | 6.5
          -2^2                    | NUMBER       | -4
          2^3^2                   | NUMBER       | 512
          2^-1                    | NUMBER       | 0.5
          8 / 2 * 2               | NUMBER       | 8
          .5e1                    | NUMBER       | 5
          66 %                    | NUMBER       | 0.66
          8cm                     | LENGTH       | 0.8
          1 in                    | LENGTH       | 0.254
          0.3 λ                   | LENGTH       | 0.3
          b + 0.01                | LENGTH       | 0.21
          0.01 - b                | LENGTH       | -0.19
          wavelength / 4          | LENGTH       | 0.25
          (a + a) cm              | LENGTH       | 0.05
          8 cm / a                | LENGTH       | 3.2
          sqrt(3 cm * 12 cm)      | LENGTH       | 0.6
          max(b, 0.3)             | LENGTH       | 0.3
          73 * cot(360 deg * a/2) | IMPEDANCE    | 73
          cos(300 deg * b)        | NUMBER       | 0.5
          cos(300 * b)            | NUMBER       | 0.5
          sin(pi rad / 6)         | NUMBER       | 0.5
          atan2(b, 0.2)           | ANGLE        | 45
          mod(-30, 360)           | ANGLE        | 330
          1.2 kΩ                  | IMPEDANCE    | 1200
          1 / (20 mS)             | IMPEDANCE    | 50
          1 GHz * 2 nH            | IMPEDANCE    | 2
          3.21 GHz                | FREQUENCY    | 3.21e9
          58 MS/m                 | CONDUCTIVITY | 5.8e7
          5 dB/m                  | LOSS         | 0.5
          2 dB/λ                  | LOSS         | 2
          100 mW                  | POWER        | 20
          -90 dBm                 | POWER        | -90
          round(2.5)              | COUNT        | 3
          """)
  void valuesComeInTheBareUnitOfTheirKind(String text, Kind kind, double expected) {
    assertEquals(expected, bare(text, kind), 1e-12 * Math.abs(expected));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          1/0          | NUMBER    | divides by zero
          5ohm         | LENGTH    | a length is needed, not an impedance
          5 cm         | IMPEDANCE | an impedance is needed, not a length
          b * b        | LENGTH    | a length is needed
          4 cm         | COUNT     | a whole number is needed
          2.5          | COUNT     | not a whole number
          b + 5 ohm    | LENGTH    | a length does not go with an impedance
          b cm         | LENGTH    | follows a length
          cot(180)     | NUMBER    | cot has no value at 180
          sqrt(-1)     | NUMBER    | sqrt has no value
          (-8)^0.5     | NUMBER    | not a real number
          1e999        | NUMBER    | too large
          3 ghz        | FREQUENCY | did you mean 'GHz'?
          2 spacing    | NUMBER    | to multiply, write *
          sine(3)      | NUMBER    | did you mean
          0,25         | NUMBER    | write decimals with a point
          (1 + 2       | NUMBER    | closing bracket is missing
          1 +          | NUMBER    | missing at the end
          1.2.3        | NUMBER    | is no number
          min(1)       | NUMBER    | two arguments
          """)
  void aFaultNamesItsCause(String text, Kind kind, String cause) {
    String reason = assertThrows(ExpressionException.class, () -> bare(text, kind)).reason();
    assertTrue(reason.contains(cause), reason);
  }

  @Test
  void aFieldTakesADecimalCommaButLeavesArgumentsAlone() {
    assertEquals("0.25 cm", Expression.typed(" 0,25 cm ").text());
    assertEquals("max(1,2)", Expression.typed("max(1,2)").text());
  }

  @Test
  void renamingTouchesNeitherUnitsNorFunctionsNorLongerNames() {
    Expression renamed = Expression.of("m * 2 m + mm + min(m, 1)").renamed("m", "gap");
    assertEquals("gap * 2 m + mm + min(gap, 1)", renamed.text());
  }

  @Test
  void onlyLinearTermsShareTheKindOfTheWhole() {
    assertEquals(Set.of("a", "b"), Expression.of("a / 2 - b + c * d + sin(e)").namesOfItsKind());
  }

  @Test
  void aLiteralKeepsItsSignAndUnit() {
    Expression.Literal literal = Expression.of("-8 cm").literal().orElseThrow();
    assertEquals("-8 cm", Expression.of(literal.value(), literal.unit()).text());
    assertFalse(Expression.of("a + 1").literal().isPresent());
  }

  @Test
  void depthAndLengthAreLimitedAndALongSumIsNotDeep() {
    assertTrue(Expression.of("(".repeat(4000) + "1").syntaxError().orElseThrow().contains("nests"));
    assertTrue(
        Expression.of("1+".repeat(9000) + "1").syntaxError().orElseThrow().contains("longer"));
    assertEquals(4001, bare("1+".repeat(4000) + "1", Kind.NUMBER));
  }

  @Test
  void randomTextGivesAFiniteValueOrAReason() {
    List<String> pieces =
        List.of(
            "1", "0", "2.5", "1e308", "1e-320", "a", "b", "+", "-", "*", "/", "^", "(", ")", ",",
            " cm", " dB/m", "ohm", "°", "sqrt(", "cot(", "ln(", "mod(", "exp(", ".", "e", " ", "\0",
            "😀", "λ");
    Random random = new Random(1);
    int valid = 0;
    for (int trial = 0; trial < 100_000; trial++) {
      StringBuilder text = new StringBuilder();
      random.ints(1 + random.nextInt(8), 0, pieces.size()).forEach(i -> text.append(pieces.get(i)));
      try {
        Kind kind = Kind.values()[random.nextInt(Kind.values().length)];
        assertTrue(Double.isFinite(bare(text.toString(), kind)), text::toString);
        valid++;
      } catch (ExpressionException e) {
        assertFalse(e.reason().isBlank() || e.reason().contains("NaN"), e::reason);
      }
    }
    assertTrue(valid > 2000, "the pieces must also form valid expressions");
  }
}
