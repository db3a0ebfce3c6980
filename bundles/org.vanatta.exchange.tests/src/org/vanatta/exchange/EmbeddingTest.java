package org.vanatta.exchange;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;

import org.junit.jupiter.api.Test;
import org.vanatta.analysis.Snapshot;
import org.vanatta.exchange.Embedding.Role;
import org.vanatta.exchange.touchstone.Touchstone;
import org.vanatta.model.design.Design;
import org.vanatta.model.io.DesignFile;
import org.vanatta.model.io.FileException;

/** Data in a role must give what the same hardware gives when it is described by numbers. */
class EmbeddingTest {
  private static final String PAD = "# GHz S DB R 73\n3 -300 0 -3 0 -3 0 -300 0";
  private static final String QUARTER_WAVE = "# GHz S MA R 73\n3 0 0 1 -90 1 -90 0 0";
  private static final String RESISTOR = "# GHz Z RI R 1\n3 20 0";
  private static final String ATTENUATOR = "<parts xsi:type='vanatta:Attenuator' loss='3'/>";
  private static final String SHIFTER = "<parts xsi:type='vanatta:PhaseShifter' phase='40'/>";

  private static Design row(String attributes, String content, String after) throws FileException {
    String file =
        """
        <vanatta:Design xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
          xmlns:vanatta="urn:vanatta:design" formatVersion="1" frequency="3 GHz">
          <arrays xsi:type="vanatta:LinearArray" %s>%s</arrays>%s
        </vanatta:Design>
        """;
    return DesignFile.parse(file.formatted(attributes, content, after), "row").design();
  }

  /** Embeds it twice, as a script does that is run again. */
  private static void assertGives(Design expected, Design design, String data, Role role)
      throws FileException {
    for (int time = 0; time < 2; time++) {
      Embedding.add(design, Touchstone.parse(data, "data.txt").embedded("data"));
      Embedding.uses(design, role).forEach(use -> use.change().accept("data"));
      assertArrayEquals(backscatter(expected), backscatter(design), 1e-9);
    }
  }

  private static double[] backscatter(Design design) {
    return Snapshot.of(design).checked().solve().scan().backscatter();
  }

  @Test
  void aPartReachesAPairWithPartsOfItsOwn() throws FileException {
    String pair = "<pairs element='1'>%s</pairs>";
    assertGives(
        row("", "<line>" + ATTENUATOR + "</line>" + pair.formatted(SHIFTER + ATTENUATOR), ""),
        row("", pair.formatted(SHIFTER), ""),
        PAD,
        Role.PART);
  }

  @Test
  void aConnectionKeepsThePartsThatItInherited() throws FileException {
    String pairs = "count='2' wiring='pairs'";
    String joined = "<connections from='1' to='2'/>";
    assertGives(
        row(pairs, "<line>" + SHIFTER + ATTENUATOR + "</line>", joined),
        row(pairs, "<line>" + SHIFTER + "</line>", joined),
        PAD,
        Role.PART);
  }

  @Test
  void aMeasuredLineReplacesEveryPairAndLeavesTheStub() throws FileException {
    assertGives(
        row("count='5'", "<line length='0.25'/>", ""),
        row("count='5'", "<line length='0.25'/><pairs element='1' length='0.4'/>", ""),
        QUARTER_WAVE,
        Role.LINE);
  }

  @Test
  void aLoadReachesADipoleWithLoadsOfItsOwn() throws FileException {
    String load = "<loads xsi:type='vanatta:FixedImpedance' resistance='%d'/>";
    String second = "<overrides element='2'>%s</overrides>";
    assertGives(
        row("", load.formatted(20) + second.formatted(load.formatted(25)), ""),
        row("", second.formatted(load.formatted(5)), ""),
        RESISTOR,
        Role.LOAD);
  }
}
