package org.vanatta.analysis;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.eclipse.emf.ecore.EObject;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.vanatta.model.design.Design;
import org.vanatta.model.design.ModelKind;
import org.vanatta.model.evaluation.InvalidDesignException;
import org.vanatta.model.evaluation.Problem;
import org.vanatta.model.evaluation.Slot;
import org.vanatta.model.expression.Expression;
import org.vanatta.model.io.DesignFile;

class ValidationTest {
  private static Problem only(String attributes, String content) {
    List<Problem> problems =
        Designs.of(attributes == null ? "" : attributes, content == null ? "" : content).problems();
    assertEquals(1, problems.size(), problems::toString);
    return problems.getFirst();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          | | design: it has no dipoles
          frequency='3' | <arrays is='LinearArray'/> | frequency: 3 Hz is outside
          | <arrays is='LinearArray' name='a' count='2.5'/> | array 'a', count: 2.5 is not a whole number
          | <arrays is='LinearArray' spacing='5ohm'/> | spacing: a length is needed, not an impedance
          | <arrays is='LinearArray' spacing='1/0'/> | divides by zero
          frequencyOffset='-400 GHz' | <arrays is='LinearArray'/> | frequency offset: it shifts the return to
          | <parameters name='s' value='1'/><arrays is='LinearArray' spacing='s'/><modulation parameter='s' states='1, -1'/> | states: at s = -1, array, spacing
          | <arrays is='LinearArray' spacing='0.002'/> | dipole 1 and dipole 2 overlap
          | <arrays is='PlanarArray' spacingY='0.5'/> | overlap
          | <arrays is='LinearArray'><overrides element='2' dx='0.4' axisX='1'/></arrays> | element 2: dipole 2 and dipole 3 overlap
          | <arrays is='PlanarArray' countX='1e9' countY='1e9'/> | over the limit of 20000
          | <arrays is='LinearArray'><dipole length='0'/></arrays> | dipole, length: it must be above 0
          | <arrays is='LinearArray'><dipole radius='1'/></arrays> | does not fit a wire
          | <arrays is='LinearArray'><dipole axisY='0'/></arrays> | has no direction
          | <arrays is='LinearArray'><overrides element='5'/></arrays> | has the elements 1 to 4
          | <arrays is='LinearArray' count='3'><pairs element='2'/></arrays> | has no mate
          | <arrays is='LinearArray'><pairs element='1'/><pairs element='4'/></arrays> | two overrides
          | <arrays is='LinearArray'/><connections from='1' to='9'/> | there is no element '9'
          | <arrays is='LinearArray'><loads is='MeasuredLoad' network='x'/></arrays> | import a Touchstone file
          | <arrays is='LinearArray'/><scan thetaStep='0'/> | never lead from 0° to 90°
          | <arrays is='LinearArray'/><scan thetaStep='1e-9'/> | take a larger step
          | <arrays is='LinearArray'/><modulation parameter='x' states='0, 1'/> | no parameter 'x'
          | <parameters name='a' value='a'/><arrays is='LinearArray' count='a' spacing='a'/> | a → a
          ground='perfect' | <arrays is='LinearArray'/> | reaches the ground
          ground='perfect' | <arrays is='LinearArray' originZ='1'/><scan thetaTo='100'/> | under the ground
          modes='1e6' | <arrays is='LinearArray'/> | over the limit of 2001
          """)
  void anErrorIsReportedOnceWithItsPlaceAndCause(
      String attributes, String content, String message) {
    Problem problem = only(attributes, content);
    assertTrue(problem.isError() && problem.message().contains(message), problem.message());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          <arrays is='LinearArray' wiring='pairs'/><connections from='1' to='4'/> | dipoles 2, 3: unconnected
          <arrays is='LinearArray'><overrides element='1' removed='true'/></arrays> | dipole 4: unconnected
          <arrays is='LinearArray' name='a'/><connections from='a.1' to='a.2'/> | dipoles 1, 2: two or more lines
          <arrays is='LinearArray'><dipole length='0.8'/></arrays> | longer than 0.7 λ
          """)
  void aWarningLeavesTheDesignSolvable(String content, String message) {
    Problem problem = only("", content);
    assertTrue(!problem.isError() && problem.message().contains(message), problem.message());
    assertEquals(List.of(problem), Designs.of("", content).solve().warnings());
  }

  @Test
  void separateErrorsAreAllListed() {
    assertEquals(
        2, Designs.of("", "<arrays is='LinearArray' count='0' spacing='x'/>").problems().size());
  }

  @Test
  void aWholeWavelengthDipoleIsRefusedByNameInTheOneModeModels() {
    Snapshot singular =
        Designs.of("", "<arrays is='LinearArray'><overrides element='3' length='1'/></arrays>");
    assertTrue(
        assertThrows(InvalidDesignException.class, singular::solve)
            .getMessage()
            .contains("dipole 3"));
    assertTrue(singular.problems().getFirst().isError());
    assertTrue(singular.withModel(ModelKind.FULL_WAVE).solve().metric("backscatterMax") > 0);
  }

  @ParameterizedTest
  @EnumSource(Starter.Shape.class)
  void everyNewDesignIsValid(Starter.Shape shape) {
    for (int variant = 0; variant < 4; variant++) {
      Design design =
          new Starter(shape, Expression.of("24 GHz"), 8, 3, variant % 2 == 0, variant > 1).create();
      assertEquals(List.of(), Snapshot.of(design).problems());
    }
  }

  @Test
  void extremeValuesAnywhereGiveFiniteResultsOrAProblem() throws IOException {
    Snapshot everything =
        Snapshot.of(
                DesignFile.read(
                        Designs.ROOT.resolve(
                            "bundles/org.vanatta.model.tests/data/format-1.vanatta"))
                    .design())
            .withModel(ModelKind.COUPLED);
    List<String> extremes =
        List.of(
            "0", "-1", "1", "1e-300", "1e300", "-1e300", "1e-12", "1e12", "-73", "0.5", "1e308");
    Random random = new Random(1);
    int solved = 0;
    for (int trial = 0; trial < 600; trial++) {
      List<String> change = new ArrayList<>();
      Snapshot changed =
          everything.edited(
              design -> {
                List<EObject> objects = new ArrayList<>(List.of(design));
                design.eAllContents().forEachRemaining(objects::add);
                objects.removeIf(object -> Slot.in(object).isEmpty());
                EObject object = objects.get(random.nextInt(objects.size()));
                Slot slot = Slot.in(object).get(random.nextInt(Slot.in(object).size()));
                object.eSet(
                    slot.attribute(), Expression.of(extremes.get(random.nextInt(extremes.size()))));
                change.add(Problem.error(object, slot.attribute(), "" + slot.on(object)).message());
              });
      try {
        Result result = changed.checked().solve();
        for (double g : result.guarded(() -> result.scan().backscatter())) {
          assertTrue(Double.isFinite(g), change::toString);
        }
        solved++;
      } catch (InvalidDesignException e) {
        assertFalse(e.getMessage().contains("NaN"), e::getMessage);
      }
    }
    assertTrue(solved > 200);
  }

  @Test
  void aNameWithALineBreakLeavesTheProblemOnOneLine() {
    Problem problem =
        only(
            "",
            "<arrays is='FreeArray' wiring='pairs'><elements is='Dipole' name='a&#10;b'/></arrays>");
    assertEquals(1, problem.message().lines().count(), problem.message());
  }
}
