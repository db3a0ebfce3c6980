package org.vanatta.ui.outline;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.TreeItem;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.vanatta.analysis.study.Studies;
import org.vanatta.model.design.Connection;
import org.vanatta.model.design.Design;
import org.vanatta.model.design.DesignFactory;
import org.vanatta.model.design.DesignPackage;
import org.vanatta.model.design.Line;
import org.vanatta.model.design.Measurement;
import org.vanatta.model.design.ModelKind;
import org.vanatta.model.design.PhaseShifter;
import org.vanatta.model.design.PlanarArray;
import org.vanatta.model.design.SweepStudy;
import org.vanatta.model.design.Variation;
import org.vanatta.model.edit.Labels;
import org.vanatta.model.edit.NameEdits;
import org.vanatta.model.edit.ParameterEdits;
import org.vanatta.model.edit.StructureEdits;
import org.vanatta.model.evaluation.Problem;
import org.vanatta.model.expression.Expression;
import org.vanatta.model.io.FileException;
import org.vanatta.ui.harness.Screen;
import org.vanatta.ui.harness.Studio;
import org.vanatta.ui.session.Background;
import org.vanatta.ui.session.DesignSession;

class StructureTest {
  private static final DesignFactory FACTORY = DesignFactory.eINSTANCE;

  @RegisterExtension final Studio studio = new Studio();

  /** Adds one of every kind that is offered, and then what that one offers in turn. */
  private static void addEach(DesignSession session, EObject parent, Set<EClass> seen) {
    for (StructureEdits.Addition addition : StructureEdits.additions(session.domain(), parent)) {
      if (seen.add(addition.type())) {
        String before = Studio.text(session.design());
        String name = Labels.of(addition.type());
        session.add("Add", () -> StructureEdits.add(session.design(), addition));
        Background.awaitIdle();
        EObject added = session.selection().object();
        assertEquals(
            List.of(), session.problems().stream().filter(Problem::isError).toList(), name);
        assertSame(added, Screen.outline().getSelection()[0].getData(), name);
        for (EAttribute attribute : added.eClass().getEAllAttributes()) {
          assertTrue(hasRow(Labels.of(attribute)), name + " shows " + attribute.getName());
        }
        addEach(session, added, seen);
        assertNull(session.design().eContainer());
        session.history().undo();
        assertEquals(before, Studio.text(session.design()), name);
      }
    }
    List.copyOf(parent.eContents()).forEach(child -> addEach(session, child, seen));
  }

  private static boolean hasRow(String label) {
    return Stream.concat(
            Screen.all(Label.class).stream().map(Label::getText),
            Screen.all(Button.class).stream().map(Button::getText))
        .anyMatch(text -> text.equals(label) || text.startsWith(label + " ("));
  }

  @Test
  void everyKindOfObjectCanBeAddedAndSolvesAtOnce() throws FileException {
    Design design = Studio.example("five-with-stub");
    design.getStudies().clear();
    DesignSession session = Studio.open(design);
    Set<EClass> seen = new HashSet<>();
    addEach(session, session.design(), seen);
    design.eAllContents().forEachRemaining(object -> seen.add(object.eClass()));
    assertEquals(
        Set.of("Design", "NetworkData", "Measurement", "MeasuredLoad", "MeasuredTwoPort"),
        DesignPackage.eINSTANCE.getEClassifiers().stream()
            .filter(
                each -> each instanceof EClass type && !type.isAbstract() && !seen.contains(type))
            .map(each -> each.getName())
            .collect(Collectors.toSet()),
        "only what comes from files is not offered");
  }

  @Test
  void theOutlineAddsToAChainAndPropertiesEditIt() throws FileException {
    Design design = Studio.example("matched");
    design.setModel(ModelKind.PATENT);
    DesignSession session = Studio.open(design);
    double before = session.solved().orElseThrow().result().metric("backscatterMean");
    Line line = session.design().getArrays().getFirst().getLine();
    session.select(line, null);
    Screen.choose(Screen.outline(), "Attenuator");
    Screen.enter("Loss (dB)", "20");
    assertEquals(
        before / 10,
        session.solved().orElseThrow().result().metric("backscatterMean"),
        0.001 * before);
    Screen.choose(Screen.outline(), "Remove");
    assertEquals(List.of(), line.getParts());
  }

  @Test
  void foldedRowsAreUpToDateWhenTheyOpenAgain() throws FileException {
    DesignSession session = Studio.open(Studio.example("four-dipole"));
    Screen.enter("line", "0.3");
    session.select(session.design().getParameters().getFirst(), null);
    TreeItem row = Screen.outline().getSelection()[0];
    TreeItem group = row.getParentItem();
    session.select(session.design(), null);
    group.setExpanded(false);
    Screen.enter("line", "0.4");
    Screen.enter("line", "0.5");
    Event expand = new Event();
    expand.item = group;
    Screen.outline().notifyListeners(SWT.Expand, expand);
    group.setExpanded(true);
    Background.awaitIdle();
    assertEquals("line  = 0.5", group.getItem(0).getText());
  }

  @Test
  void aRowBecomesAPlaneWithItsParameters() throws FileException {
    DesignSession session = Studio.open(Studio.example("four-dipole"));
    session.select(session.design().getArrays().getFirst(), null);
    Screen.choose(Screen.outline(), "Change to > Planar array");
    PlanarArray plane = (PlanarArray) session.design().getArrays().getFirst();
    assertEquals(Expression.of("spacing"), plane.getSpacingX());
    assertEquals(Expression.of("line"), plane.getLine().getLength());
    assertEquals(16, session.solved().orElseThrow().result().assembly().elements().size());
  }

  @Test
  void aStudyFromTheOutlineHasSomethingToVary() throws FileException {
    DesignSession session = Studio.open(Studio.example("four-dipole"));
    Screen.choose(Screen.outline(), "Sweep study");
    Screen.choose(Screen.outline(), "Add Variation");
    SweepStudy study = (SweepStudy) session.design().getStudies().getLast();
    assertEquals(
        List.of("line", "spacing"),
        study.getVariations().stream().map(Variation::getParameter).toList());
    assertEquals("0:1:0.01", study.getVariations().getFirst().getRange());
  }

  @Test
  void aRenamedParameterIsFollowedEverywhere() throws FileException {
    Design design = Studio.example("modulated-tag");
    design.getModulation().setStates("phase, phase + 180 deg");
    ParameterEdits.add(design, "phase2", Expression.of("2 * phase"));
    Measurement measurement = FACTORY.createMeasurement();
    measurement.setAxis("phase");
    design.getMeasurements().add(measurement);
    SweepStudy study = FACTORY.createSweepStudy();
    study.getVariations().add(Studies.variation("phase", "0:phase2:10"));
    design.getStudies().add(study);

    DesignSession session = Studio.open(design);
    Design live = session.design();
    session.select(ParameterEdits.named(live, "phase").orElseThrow(), null);
    Screen.enter("Name", "line");
    assertEquals(0, session.revision(), "a name that is taken is refused");
    Screen.enter("Name", "delay");

    assertEquals("2 * delay", Studio.value(live, "phase2"));
    PhaseShifter shifter =
        (PhaseShifter) live.getArrays().getFirst().getLine().getParts().getFirst();
    assertEquals(Expression.of("delay"), shifter.getPhase());
    assertEquals("delay", live.getModulation().getParameter());
    assertEquals("delay, delay + 180 deg", live.getModulation().getStates());
    assertEquals("delay", live.getMeasurements().getFirst().getAxis());
    Variation variation = ((SweepStudy) live.getStudies().getLast()).getVariations().getFirst();
    assertEquals("delay", variation.getParameter());
    assertEquals("0:phase2:10", variation.getRange());
    session.history().undo();
    assertEquals(Studio.text(design), Studio.text(live));
  }

  @Test
  void aRenamedArrayKeepsItsConnections() throws FileException {
    Design design = Studio.example("four-dipole");
    Connection line = FACTORY.createConnection();
    line.setFrom("row.1");
    line.setTo("2");
    design.getConnections().add(line);
    NameEdits.rename(design, design.getArrays().getFirst(), "front");
    assertEquals(List.of("front.1", "2"), List.of(line.getFrom(), line.getTo()));
  }

  @Test
  void aRemovedParameterLeavesItsValue() throws FileException {
    Design design = Studio.example("four-dipole");
    ParameterEdits.set(design, "line", Expression.of("0.2 + 0.03"));
    ParameterEdits.set(design, "spacing", Expression.of("2 * line"));
    StructureEdits.remove(design, design.getParameters().getFirst());
    assertEquals("2 * (0.2 + 0.03)", Studio.value(design, "spacing"));
    assertEquals(Expression.of("0.2 + 0.03"), design.getArrays().getFirst().getLine().getLength());
  }
}
