package org.vanatta.ui.studies;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.eclipse.swt.widgets.Table;
import org.junit.jupiter.api.Test;
import org.vanatta.charts.Band;
import org.vanatta.charts.Curve;
import org.vanatta.ui.session.Background;

class ToleranceViewTest extends Bench {
  @Test
  void bandSurroundsTheDesignAndNarrowsWithTheTolerances() throws Exception {
    open("tolerance", "four-dipole");
    Band wide = layers(Band.class).getFirst();
    assertEquals(3.671, layers(Curve.class).getFirst().y().get(0), 0.001);
    assertTrue(wide.low().get(0) < 3.671 && wide.high().get(0) > 3.671);
    assertFalse(chart().caption().detail().startsWith("Yield 100"));
    toggle("each line");
    typeRange("each position", "0.01mm");
    Background.awaitIdle();
    assertTrue(layers(Band.class).getFirst().low().get(0) > wide.low().get(0));
    assertTrue(chart().caption().detail().startsWith("Yield 100"), chart().caption().detail());
  }

  @Test
  void grossToleranceIsNamedAsTheOneThatMattersMost() throws Exception {
    open("tolerance", "four-dipole");
    typeRange("z0", "60%");
    choose("Table");
    assertEquals("z0 ± 60%", row(all(Table.class).getLast(), "Least return (g)").getText(6));
  }
}
