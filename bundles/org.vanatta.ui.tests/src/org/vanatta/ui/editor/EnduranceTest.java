package org.vanatta.ui.editor;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.DeviceData;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Table;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.views.IViewDescriptor;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.vanatta.model.design.Design;
import org.vanatta.model.evaluation.Problem;
import org.vanatta.model.io.FileException;
import org.vanatta.ui.harness.Screen;
import org.vanatta.ui.harness.Studio;
import org.vanatta.ui.session.Background;
import org.vanatta.ui.session.DesignSession;
import org.vanatta.ui.session.SolveStatus;

class EnduranceTest {
  private static final int STEPS = 2000;
  private static final int ROUND = 500;
  private static final int MOST_DIPOLES = 16;

  @RegisterExtension final Studio studio = new Studio();

  private final Display display = Display.getCurrent();
  private final List<String> views =
      Stream.of(PlatformUI.getWorkbench().getViewRegistry().getViews())
          .map(IViewDescriptor::getId)
          .filter(id -> id.startsWith("org.vanatta.ui."))
          .sorted()
          .toList();

  @AfterEach
  void restoreTheLayout() {
    display.setTracking(false);
    Studio.page().resetPerspective();
  }

  @Test
  void randomUseLeavesNoErrorNoHandleAndNoStaleView() throws FileException, PartInitException {
    display.setTracking(true);
    Random random = new Random(1966);
    List<String> examples = List.of("four-dipole", "five-with-stub", "amplified", "asymmetric");
    for (int round = 0; round < STEPS / ROUND; round++) {
      Design start = Studio.example(examples.get(round));
      DesignSession session = Studio.open(start);
      RandomUse user = new RandomUse(random, session, views);
      for (int step = 1; step <= ROUND; step++) {
        user.step();
        // Most steps come while the solves of the ones before are still under way.
        if (step % 20 == 0) {
          undoToASmallValidDesign(session);
        } else {
          display.readAndDispatch();
        }
      }
      Background.awaitIdle();
      assertViewsEqualThoseOfAFreshCopy(session);
      while (session.domain().getCommandStack().canUndo()) {
        session.history().undo();
      }
      assertEquals(Studio.text(start), Studio.text(session.design()), "all edits undone");
      Studio.closeAll();
    }
    Stream.of(Studio.page().getViewReferences()).forEach(Studio.page()::hideView);
    Background.awaitIdle();
    assertEquals(List.of(), ourLivingResources());
    assertEquals(
        List.of(),
        Screen.within(Studio.shell())
            .map(each -> each.getClass().getName())
            .filter(name -> name.startsWith("org.vanatta."))
            .toList());
  }

  /** Left alone, random edits would stay invalid for good, or grow until each solve is slow. */
  private static void undoToASmallValidDesign(DesignSession session) {
    while (session.snapshot().problems().stream().anyMatch(Problem::isError)
        || session.snapshot().assemble().elements().size() > MOST_DIPOLES) {
      assertTrue(session.domain().getCommandStack().canUndo());
      session.history().undo();
    }
    Studio.await(
        "the solve", () -> session.isCurrent() || session.status() instanceof SolveStatus.Failed);
  }

  private void assertViewsEqualThoseOfAFreshCopy(DesignSession session) throws PartInitException {
    session.setBaseline(Optional.empty());
    session.selectDipoles(Set.of());
    List<List<Object>> used = contents();
    DesignSession fresh = Studio.open(session.design());
    fresh.setFile(session.name(), Optional.empty());
    fresh.setOverlays(session.overlays());
    fresh.setIncidence(session.incidence().theta());
    assertEquals(contents(), used);
  }

  /** What is on the screen with each view of results in front in turn. */
  private List<List<Object>> contents() throws PartInitException {
    List<String> results =
        views.stream().filter(id -> id.matches(".*(results|problems).*")).toList();
    for (String view : results) {
      Studio.page().showView(view, null, IWorkbenchPage.VIEW_VISIBLE);
    }
    List<List<Object>> screens = new ArrayList<>();
    for (String view : results) {
      Studio.page().showView(view, null, IWorkbenchPage.VIEW_VISIBLE);
      Background.awaitIdle();
      screens.add(
          List.of(
              view,
              Screen.all(KeyFigures.class).getFirst().spoken(),
              Screen.charts(),
              Screen.all(Table.class).stream().flatMap(EnduranceTest::cells).toList()));
    }
    return screens;
  }

  private static Stream<String> cells(Table table) {
    return Stream.of(table.getItems())
        .flatMap(row -> IntStream.range(0, table.getColumnCount()).mapToObj(row::getText));
  }

  /** JFace makes one image or font for each descriptor, and keeps some when no one uses them. */
  private static boolean isShared(Error origin) {
    return Stream.of(origin.getStackTrace())
        .anyMatch(frame -> frame.getClassName().endsWith(".DeviceResourceManager"));
  }

  /** Where our code made the images, fonts, paths and contexts that have not been disposed. */
  private List<String> ourLivingResources() {
    DeviceData data = display.getDeviceData();
    return IntStream.range(0, data.objects.length)
        .filter(index -> !(data.objects[index] instanceof Color))
        .filter(index -> !isShared(data.errors[index]))
        .boxed()
        .flatMap(
            index ->
                Stream.of(data.errors[index].getStackTrace())
                    .filter(
                        frame ->
                            !frame
                                .getClassName()
                                .matches(
                                    "java\\..*|org\\.eclipse\\.(swt\\.graphics|jface\\.resource)\\..*"))
                    .limit(1))
        .map(StackTraceElement::toString)
        .filter(frame -> frame.contains("org.vanatta."))
        .toList();
  }
}
