package org.vanatta.analysis.assembly;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.vanatta.analysis.Designs;
import org.vanatta.analysis.Result;
import org.vanatta.analysis.Snapshot;
import org.vanatta.solver.Port;
import org.vanatta.solver.Vec3;
import org.vanatta.solver.Wave;
import org.vanatta.solver.Wire;

class LayoutTest {
  private static Wire wireAt(Assembly assembly, Port port) {
    return assembly.elements().get(port.wire()).wire();
  }

  private static void assertNear(Vec3 expected, Vec3 actual) {
    assertEquals(0, expected.minus(actual).norm(), 1e-12, actual::toString);
  }

  @Test
  void aRowIsCentredAndNumberedFromMinusX() {
    Assembly row =
        Designs.of("", "<arrays is='LinearArray' count='3' spacing='70 cm'/>").assemble();
    assertNear(new Vec3(-0.7, 0, 0), row.elements().getFirst().wire().centre());
    assertNear(Vec3.Y, row.elements().getFirst().wire().axis());
    assertEquals(1, row.stubs().getFirst().port().wire());
  }

  @ParameterizedTest
  @CsvSource({"centre, -1, -1, -1", "across-x, 1, -1, -1", "across-y, -1, 1, -1"})
  void onEveryShapeAMateLiesWhereTheWiringSays(String wiring, int x, int y, int z) {
    for (String shape :
        List.of(
            "PlanarArray' countX='3' countY='4",
            "CircularArray",
            "CylindricalArray' rows='3",
            "SphericalArray' rows='4")) {
      Assembly array =
          Designs.of("", "<arrays is='" + shape + "' wiring='" + wiring + "'/>").assemble();
      assertEquals(array.elements().size(), 2 * array.lines().size() + array.stubs().size());
      for (WiredLine line : array.lines()) {
        Vec3 from = wireAt(array, line.from()).centre();
        assertNear(
            new Vec3(x * from.x(), y * from.y(), z * from.z()), wireAt(array, line.to()).centre());
      }
    }
  }

  @Test
  void dipolesOnASphereAreTangentToIt() {
    for (Element element : Designs.example("sphere").assemble().elements()) {
      assertEquals(1.25, element.wire().centre().norm(), 1e-12);
      assertEquals(0, element.wire().centre().dot(element.wire().axis()), 1e-12);
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "PlanarArray' countX='3' countY='5",
        "CircularArray",
        "CylindricalArray",
        "SphericalArray"
      })
  void anIdealArrayOfAnyShapeAddsInPhaseTowardTheRadar(String shape) {
    Result ideal =
        Designs.of(
                "model='patent'",
                "<arrays is='" + shape + "'><dipole inputResistance='73'/></arrays>")
            .solve();
    assertEquals(
        1, ideal.solution().response(Wave.linear(37, 61, 50)).currentPlane().inPhaseRatio(), 1e-9);
  }

  @Test
  void crossedDipolesReturnEveryLinearPolarisationAlikeAtBroadside() {
    Result crossed =
        Designs.of("model='patent'", "<arrays is='PlanarArray'><dipole crossed='true'/></arrays>")
            .solve();
    assertEquals(32, crossed.assembly().elements().size());
    double alongY = crossed.solution().response(Wave.linear(0, 0, 90)).backscatter().g();
    assertEquals(
        alongY, crossed.solution().response(Wave.linear(0, 0, 20)).backscatter().g(), 1e-9);
  }

  @Test
  void swappedPolarisationsReturnOnlyTheCrossPolarPart() {
    Result swapped =
        Designs.of(
                "model='patent'",
                "<arrays is='LinearArray' count='3' spacing='0.6'><dipole crossed='true' swapPolarization='true'/></arrays>")
            .solve();
    assertEquals(0, swapped.scan().returns().getFirst().co(), 1e-20);
    assertTrue(swapped.scan().returns().getFirst().cross() > 0.1);
  }

  @Test
  void turningAndMovingAnArrayWithItsScanChangesNothing() {
    Snapshot upright = Designs.of("", "<arrays is='PlanarArray' countY='2'/><scan thetaTo='50'/>");
    Snapshot turned =
        Designs.of(
            "",
            "<arrays is='PlanarArray' countY='2' originX='3' rotationY='20' rotationZ='35'/><scan thetaFrom='20' thetaTo='70' phi='35'/>");
    assertArrayEquals(
        upright.solve().scan().backscatter(), turned.solve().scan().backscatter(), 1e-6);
  }

  @Test
  void twoArraysJoinedByConnectionsEqualOneWiredThroughItsCentre() {
    Snapshot halves =
        Designs.of(
            "",
            "<arrays is='LinearArray' name='left' count='2' originX='-0.5' wiring='pairs'><line length='0.4'/></arrays>"
                + "<arrays is='FreeArray' wiring='pairs'><elements is='Wire' name='w' x1='0.25' x2='0.25' y1='-0.25' y2='0.25'/>"
                + "<elements is='Dipole' x='0.75'/></arrays><connections from='left.1' to='4'/><connections from='2' to='w'/>");
    Snapshot whole = Designs.of("", "<arrays is='LinearArray'><line length='0.4'/></arrays>");
    assertArrayEquals(
        whole.solve().scan().backscatter(), halves.solve().scan().backscatter(), 1e-9);
  }

  @Test
  void aParasiticWireIsPassedByAndWarnsOfNothing() {
    Snapshot list =
        Designs.of(
            "",
            "<arrays is='FreeArray'><elements is='Dipole'/><elements is='Dipole' x='1'/><elements is='Dipole' x='2' parasitic='true'/></arrays>");
    assertEquals(1, list.assemble().lines().getFirst().to().wire());
    assertEquals(List.of(), list.problems());
  }

  @Test
  void aPerturbationEqualsTheSameOverrides() {
    Perturbation errors =
        new Perturbation(List.of(Vec3.ZERO, new Vec3(0.02, 0, 0.01)), List.of(0.03));
    Snapshot built = Designs.of("", "<arrays is='LinearArray'/>").perturbed(errors);
    Snapshot drawn =
        Designs.of(
            "",
            "<arrays is='LinearArray'><overrides element='2' dx='0.02' dz='0.01'/><pairs element='4' length='0.28'/></arrays>");
    assertArrayEquals(drawn.solve().scan().backscatter(), built.solve().scan().backscatter(), 1e-9);
  }
}
