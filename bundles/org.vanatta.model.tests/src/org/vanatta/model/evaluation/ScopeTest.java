package org.vanatta.model.evaluation;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.vanatta.model.design.DesignPackage.Literals.LINE__LENGTH;
import static org.vanatta.model.design.DesignPackage.Literals.LINE__Z0;

import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;
import org.vanatta.model.design.Design;
import org.vanatta.model.design.DesignFactory;
import org.vanatta.model.design.DipoleArray;
import org.vanatta.model.design.Line;
import org.vanatta.model.design.Parameter;
import org.vanatta.model.expression.Expression;
import org.vanatta.model.expression.Kind;

class ScopeTest {
  private final Design design = DesignFactory.eINSTANCE.createDesign();
  private final Line line = DesignFactory.eINSTANCE.createLine();

  ScopeTest() {
    DipoleArray array = DesignFactory.eINSTANCE.createLinearArray();
    array.setName("row");
    array.setLine(line);
    design.getArrays().add(array);
    design.setFrequency(Expression.of("2997.92458 MHz"));
  }

  private Parameter parameter(String name, String value) {
    Parameter parameter = DesignFactory.eINSTANCE.createParameter();
    parameter.setName(name);
    parameter.setValue(Expression.of(value));
    design.getParameters().add(parameter);
    return parameter;
  }

  private static Problem problem(Executable action) {
    return assertThrows(InvalidDesignException.class, action).problem();
  }

  @Test
  void tiedParametersFollowAnOverride() {
    parameter("a", "0.1");
    parameter("b", "2 * a");
    line.setLength(Expression.of("b"));
    Scope scope = new Scope(design, Map.of("a", Expression.of("3 cm")));
    assertEquals(0.6, scope.value(LINE__LENGTH, line), 1e-12);
  }

  @Test
  void theFirstObjectOfAChainThatFillsASlotCountsAndThenTheDefault() {
    Line own = DesignFactory.eINSTANCE.createPairOverride();
    line.setLength(Expression.of("0.4"));
    assertEquals(0.4, new Scope(design).value(LINE__LENGTH, null, own, line));
    assertEquals(73, new Scope(design).value(LINE__Z0, own, line));
  }

  @Test
  void anUnknownNameIsBlamedOnItsUserWithASuggestion() {
    parameter("spacing", "1");
    line.setLength(Expression.of("spacng / 2"));
    Problem problem = problem(() -> new Scope(design).value(LINE__LENGTH, line));
    assertEquals(
        "array 'row', line, length: in 'spacng / 2', there is no parameter 'spacng';"
            + " did you mean 'spacing'?",
        problem.message());
    assertSame(line, problem.objectIn(design));
  }

  @Test
  void aCycleIsTheSameProblemFromEverySide() {
    parameter("a", "b + 1");
    parameter("b", "a");
    Problem fromA = problem(() -> new Scope(design).valueOf("a"));
    assertEquals(fromA, problem(() -> new Scope(design).valueOf("b")));
    assertTrue(fromA.cause().contains("a → b → a"), fromA.cause());
  }

  @Test
  void aFrequencyThatNeedsTheWavelengthIsACycle() {
    design.setFrequency(Expression.of("1 GHz * (1 m / wavelength)"));
    assertTrue(problem(() -> new Scope(design).frequency()).cause().contains("depends on itself"));
  }

  @Test
  void aVeryLongChainOfParametersIsRefused() {
    parameter("p0", "1");
    for (int i = 1; i <= 20_000; i++) {
      parameter("p" + i, "p" + (i - 1) + " + 1");
    }
    assertTrue(problem(() -> new Scope(design).valueOf("p20000")).cause().contains("levels deep"));
    assertEquals(301, new Scope(design).valueOf("p300").value());
  }

  @Test
  void aLineMayBeZeroLongButNotLess() {
    line.setLength(Expression.of("0"));
    assertEquals(0, new Scope(design).value(LINE__LENGTH, line));
    line.setLength(Expression.of("-0.1"));
    assertEquals(
        "it must be 0 or more, not -0.1",
        problem(() -> new Scope(design).value(LINE__LENGTH, line)).cause());
  }

  @Test
  void reservedRepeatedAndMalformedNamesAreRefused() {
    parameter("a", "1");
    for (String name : new String[] {"a", "frequency", "2x", "a b", ""}) {
      Parameter bad = parameter(name, "1");
      assertSame(bad, problem(() -> new Scope(design).check(bad)).objectIn(design));
    }
  }

  @Test
  void aParameterTakesItsKindFromItsUse() {
    parameter("base", "0.2");
    parameter("longer", "base + 0.01");
    parameter("idle", "3");
    line.setLength(Expression.of("longer"));
    ParameterKinds kinds = new ParameterKinds(design);
    assertEquals(Kind.LENGTH, kinds.of("base"));
    assertEquals(Kind.ANY, kinds.of("idle"));
  }
}
