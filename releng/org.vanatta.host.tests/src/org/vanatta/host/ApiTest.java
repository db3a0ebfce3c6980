package org.vanatta.host;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.vanatta.ui.harness.Studio.await;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.swt.widgets.Combo;
import org.junit.jupiter.api.Test;
import org.vanatta.analysis.Snapshot;
import org.vanatta.analysis.api.DesignException;
import org.vanatta.analysis.api.ReflectorDesign;
import org.vanatta.analysis.api.Results;
import org.vanatta.analysis.study.Studies;
import org.vanatta.analysis.study.search.Candidate;
import org.vanatta.analysis.study.search.Search;
import org.vanatta.analysis.study.sweep.Part;
import org.vanatta.analysis.study.sweep.Sweep;
import org.vanatta.analysis.study.sweep.SweepRow;
import org.vanatta.model.design.DesignFactory;
import org.vanatta.model.design.OptimizationStudy;
import org.vanatta.model.design.SweepStudy;
import org.vanatta.model.io.DesignFile;
import org.vanatta.solver.Progress;
import org.vanatta.ui.harness.Screen;
import org.vanatta.ui.harness.Studio;

/** This plug-in uses the API, and adds the metric {@link BroadsideReturn}. */
class ApiTest extends InProject {
  @Test
  void theApiReproducesARowOfThe1966Tables() throws Exception {
    Results results =
        ReflectorDesign.load(EXAMPLE)
            .with("line", "0.79")
            .with("spacing", "1")
            .with("reactance", "-15")
            .with("z0", "63")
            .solve();

    assertEquals(3.16, results.metric("deviation"), 0.005);
    assertEquals(2.64, results.metric("backscatterMin"), 0.005);
    assertEquals(results.scan().getFirst().backscatter(), results.metric("broadside"));
  }

  @Test
  void aBrokenDesignIsRefusedWithItsCause() throws Exception {
    ReflectorDesign broken =
        ReflectorDesign.load(design("broken", "nonsense").getLocation().toPath());

    assertTrue(
        assertThrows(DesignException.class, broken::solve).getMessage().contains("nonsense"));
  }

  @Test
  void theAddedMetricIsSwept() throws Exception {
    SweepStudy study = DesignFactory.eINSTANCE.createSweepStudy();
    study.getMetrics().add("broadside");
    study.getVariations().add(Studies.variation("line", "0.25,0.5"));
    List<SweepRow> rows = new ArrayList<>();

    new Sweep(example(), study).run(Part.WHOLE, Progress.NONE, rows::add);

    assertEquals(broadsideAt(0.25), rows.get(0).reading().values()[0], 1e-9);
    assertEquals(broadsideAt(0.5), rows.get(1).reading().values()[0], 1e-9);
  }

  @Test
  void theAddedMetricIsOptimised() throws Exception {
    OptimizationStudy study = DesignFactory.eINSTANCE.createOptimizationStudy();
    study.setObjective("broadside");
    study.getVariations().add(Studies.variation("line", "0:1"));
    Search search = Search.of(example(), study);

    search.run(1000, Progress.NONE);

    Candidate best = search.found().getFirst();
    double reached = broadsideAt(best.point()[0]);
    for (int step = 0; step <= 20; step++) {
      assertTrue(reached >= broadsideAt(step / 20.0) - 1e-3);
    }
  }

  @Test
  void theStudyViewsOfferTheAddedMetric() throws Exception {
    open(design("reflector", "0.23"));
    for (String id : List.of("org.vanatta.ui.studies.sweep", "org.vanatta.ui.studies.optimize")) {
      var view = page.showView(id);
      await(
          id + " offers it",
          () ->
              Screen.within(Studio.shell())
                  .filter(control -> control instanceof Combo && control.isVisible())
                  .flatMap(combo -> Stream.of(((Combo) combo).getItems()))
                  .anyMatch(item -> item.contains("Broadside return")));
      page.hideView(view);
    }
  }

  private static Snapshot example() throws Exception {
    return Snapshot.of(DesignFile.read(EXAMPLE).design());
  }

  private static double broadsideAt(double line) throws DesignException {
    return ReflectorDesign.load(EXAMPLE)
        .with("line", Double.toString(line))
        .solve()
        .scan()
        .getFirst()
        .backscatter();
  }
}
