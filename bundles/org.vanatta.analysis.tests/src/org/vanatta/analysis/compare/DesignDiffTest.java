package org.vanatta.analysis.compare;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.vanatta.analysis.compare.Designs.fourDipoles;
import static org.vanatta.analysis.compare.Designs.of;
import static org.vanatta.analysis.compare.Designs.row;
import static org.vanatta.analysis.compare.Designs.sentences;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.vanatta.analysis.compare.Difference.Relation;
import org.vanatta.model.design.Design;

class DesignDiffTest {
  private static Difference at(String what, Design... designs) {
    return new DesignDiff(List.of(designs)).at(what).orElseThrow();
  }

  private static String free(String... places) {
    StringBuilder wires = new StringBuilder("<arrays xsi:type='vanatta:FreeArray'>");
    for (String x : places) {
      wires.append("<elements xsi:type='vanatta:Dipole' x='").append(x).append("'/>");
    }
    return wires + "</arrays>";
  }

  @Test
  void aChangedParameterIsOneDifferenceWithItsUnit() {
    assertEquals(
        List.of("line: 0.23 λ → 0.75 λ"),
        sentences(fourDipoles(0.23, 1.54, 5, 68), fourDipoles(0.75, 1.54, 5, 68)));
  }

  @Test
  void anOverrideThatOneDesignLacksIsAMove() {
    assertEquals(
        List.of("dipole 3 moved by 0.01 λ toward +x"),
        sentences(of(row("", "")), of(row("", "<overrides element='3' dx='1 mm'/>"))));
  }

  @Test
  void aSkewMoveIsItsDistance() {
    assertEquals(
        List.of("dipole 2 moved by 0.05 λ"),
        sentences(
            of(row("", "<overrides element='2' dx='0.03'/>")),
            of(row("", "<overrides element='2' dz='0.04'/>"))));
  }

  @Test
  void aWireTakenFromTheMiddleLeavesTheOthersEqual() {
    assertEquals(
        List.of("dipole 2: dipole (x 1 λ) → none"),
        sentences(of(free("0", "1", "2", "3")), of(free("0", "2", "3"))));
  }

  @Test
  void parametersAreMatchedByNameInAnyOrder() {
    String a = "<parameters name='a' value='1'/>";
    String b = "<parameters name='b' value='2'/>";
    assertEquals(List.of(), sentences(of(a + b), of(b + a)));
    assertEquals(List.of("a: 1 → none", "b: none → 2"), sentences(of(a), of(b)));
  }

  @Test
  void freeListBesideLatticesIsOneDifferenceAndHidesNoneOfTheirs() {
    Design raised = of(row("originZ='0.25'", "<line length='0.3'/>"));
    Design list = of(free("0", "1"));
    assertEquals(
        List.of("array: linear array (origin z 0.25 λ) → free array (elements 2)"),
        sentences(raised, list));
    Design longer = of(row("originZ='0.25'", "<line length='0.4'/>"));
    assertEquals(
        "line, length: 0.3 λ → none → 0.4 λ", at("line, length", raised, list, longer).sentence());
  }

  @Test
  void longNumberIsShortenedUnlessThatHidesTheDifference() {
    Design precise = of(row("spacing='0.0437197334583 m'", ""));
    assertEquals(
        "0.0437197 m", at("array, spacing", precise, of(row("", ""))).values().getFirst().text());
    List<Value> close =
        at("array, spacing", precise, of(row("spacing='0.0437197444583 m'", ""))).values();
    assertNotEquals(close.getFirst().text(), close.getLast().text());
  }

  @Test
  void parameterThatOneOfThreeLacksIsOneRow() {
    Design[] designs = {
      of("<parameters name='a' value='1'/>"), of(""), of("<parameters name='a' value='2'/>")
    };
    assertEquals(List.of("a: 1 → none → 2"), sentences(designs));
    at("a", designs).copy(0, 2);
    assertEquals(List.of("a: 1 → none → 1"), sentences(designs));
  }

  @Test
  void equalValuesWrittenDifferentlyAreNoDifference() {
    Design[] designs = {
      of(row("spacing='5 cm'", "")), of(row("spacing='1/2'", "")), of(row("", ""))
    };
    assertEquals(List.of(), sentences(designs));
    assertEquals(Relation.REWORDED, at("array, spacing", designs).relation());
  }

  @Test
  void aDefaultScanEqualsNone() {
    assertEquals(List.of(), sentences(of("<scan thetaTo='90'/>"), of("")));
    assertEquals(
        List.of("scan, theta to: 60° → 90°"), sentences(of("<scan thetaTo='60'/>"), of("")));
  }

  @Test
  void hardwareScaledWithTheFrequencyDiffers() {
    assertEquals(
        List.of("frequency: 3 GHz → 6 GHz", "array, spacing: 8 cm → 4 cm"),
        sentences(
            of("frequency='3 GHz'", row("spacing='8 cm'", "")),
            of("frequency='6 GHz'", row("spacing='4 cm'", ""))));
  }

  @Test
  void electricalAndPhysicalLengthsOfASlowLineDiffer() {
    assertEquals(
        List.of("line, length: 0.5 λ → 5 cm"),
        sentences(
            of(row("", "<line length='0.5' velocityFactor='0.66'/>")),
            of(row("", "<line length='5 cm' velocityFactor='0.66'/>"))));
  }

  @Test
  void aPairWithoutItsOwnLengthHasTheCommonOne() {
    String line = "<line length='0.67'/>";
    assertEquals(
        List.of("line of dipole 1, length: 0.67 λ → 0.66 λ"),
        sentences(of(row("", line)), of(row("", line + "<pairs element='1' length='0.66'/>"))));
  }

  @Test
  void theOrderOfPartsCountsAndCanBeCopied() {
    String pad = "<parts xsi:type='vanatta:Attenuator'/>";
    String amplifier = "<parts xsi:type='vanatta:Amplifier'/>";
    Design one = of(row("", "<line>" + pad + amplifier + "</line>"));
    Design other = of(row("", "<line>" + amplifier + pad + "</line>"));
    assertEquals(1, sentences(one, other).size());
    at("line, order of the parts", one, other).copy(0, 1);
    assertEquals(List.of(), sentences(one, other));
  }

  @Test
  void anInvalidValueIsShownAsWritten() {
    assertEquals(
        List.of("array, spacing: 0.5 λ → 1/0"),
        sentences(of(row("", "")), of(row("spacing='1/0'", ""))));
  }

  @Test
  void notesAreKeptApartFromWhatChangesTheResult() {
    Difference notes = at("notes", of("<notes>first</notes>"), of("<notes>second</notes>"));
    assertEquals(Relation.DESCRIPTIVE, notes.relation());
  }

  @Test
  void tablesOfEqualLengthAreToldApart() {
    String data = "<networks name='cable'><points>1e9 %s 0</points></networks>";
    assertEquals(
        List.of("network data 'cable', points: 1 point → 1 point, version 2"),
        sentences(of(data.formatted(0.5)), of(data.formatted(0.6))));
  }

  @Test
  void closeNumbersAreToldApart() {
    assertEquals(
        List.of("line: 0.23 λ → 0.23 λ (0.23000001)"),
        sentences(fourDipoles(0.23, 1, 0, 73), fourDipoles(0.23000001, 1, 0, 73)));
  }

  @Test
  void twoOfThreeDesignsMayAgree() {
    Design[] designs = {
      fourDipoles(0.25, 1, 0, 73), fourDipoles(0.75, 1, 0, 73), fourDipoles(0.25, 1, 0, 73)
    };
    assertTrue(at("line", designs).differs(0, 1));
    assertFalse(at("line", designs).differs(0, 2));
    assertFalse(at("line", designs).canCopy(0, 2));
  }

  @Test
  void aCopiedFormulaBringsTheParametersThatItNeeds() {
    Design source =
        of(
            "<parameters name='gap' value='2 * half'/><parameters name='half' value='0.4'/>"
                + row("spacing='gap'", ""));
    Design target = of(row("", ""));
    at("array, spacing", source, target).copy(0, 1);
    assertEquals(List.of(), sentences(source, target));
  }

  @Test
  void copyingAMoveBackLeavesNoEmptyOverride() {
    Design moved = of(row("", "<overrides element='3' dx='0.01'/>"));
    at("dipole 3, offset", of(row("", "")), moved).copy(0, 1);
    assertEquals(List.of(), moved.getArrays().getFirst().getOverrides());
  }

  @Test
  void anOverrideInAFreeListIsHeldAgainstItsOwnElement() {
    String list =
        "<arrays xsi:type='vanatta:FreeArray'>%s<elements xsi:type='vanatta:%s'/></arrays>";
    String half = "<overrides element='1' length='0.5'/>";
    String dipole = "Dipole' length='0.45";
    String wire = "Wire' y2='0.45";
    assertEquals(
        List.of("dipole 1, length: 0.45 λ → 0.5 λ"),
        sentences(of(list.formatted("", dipole)), of(list.formatted(half, dipole))));
    assertEquals(
        List.of("dipole 1, length: from its ends → 0.5 λ"),
        sentences(of(list.formatted("", wire)), of(list.formatted(half, wire))));
  }

  @Test
  void aModulatedValueDiffersFromTheSameValueHeldFixed() {
    String tag =
        "<parameters name='state' value='0'/><parameters name='turn' value='180 * state'/><modulation parameter='state' states='0, 1'/>"
            + row("", "<line><parts xsi:type='vanatta:PhaseShifter' phase='%s'/></line>");
    assertEquals(
        List.of("line, phase shifter, phase: turn = 0° → 0°"),
        sentences(of(tag.formatted("turn")), of(tag.formatted("0"))));
  }

  @Test
  void theOrderOfSourcesCountsSinceTheFirstIsTheFeed() {
    String one = "<sources element='1'/>";
    String two = "<sources element='2'/>";
    assertEquals(1, sentences(of(row("", "") + one + two), of(row("", "") + two + one)).size());
  }

  @Test
  void manyObjectsThatOneDesignLacksAreOneDifferenceThatCanBeCopied() {
    Design few = of(free("0", "1"));
    Design many = of(free("0", "1", "2", "3", "4", "5", "6"));
    assertEquals(List.of("5 elements: none → dipole 3 … dipole 7"), sentences(few, many));
    at("5 elements", few, many).copy(1, 0);
    assertEquals(List.of(), sentences(few, many));
  }
}
