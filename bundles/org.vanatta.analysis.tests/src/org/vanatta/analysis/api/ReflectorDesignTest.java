package org.vanatta.analysis.api;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.junit.jupiter.api.Test;
import org.vanatta.analysis.Designs;

class ReflectorDesignTest {
  private static ReflectorDesign example() throws DesignException {
    return ReflectorDesign.load(Designs.ROOT.resolve("examples/four-dipole.vanatta"));
  }

  @Test
  void aPlugInReadsThePublishedFigures() throws DesignException {
    assertEquals(3.671, example().solve().scan().getFirst().backscatter(), 0.001);
    assertEquals(2.73, example().withModel("uncoupled").solve().metric("backscatterMin"), 0.01);
  }

  @Test
  void anInvalidValueIsListedAndStopsTheSolver() throws DesignException {
    ReflectorDesign broken = example().with("spacing", "5 ohm");
    assertEquals(1, broken.errors().size());
    assertTrue(
        assertThrows(DesignException.class, broken::solve)
            .getMessage()
            .contains("a length is needed"));
  }

  @Test
  void unknownNamesAreRefused() throws DesignException {
    assertThrows(DesignException.class, () -> example().with("lne", "1"));
    Results results = example().solve();
    assertThrows(IllegalArgumentException.class, () -> results.metric("worst"));
  }
}
