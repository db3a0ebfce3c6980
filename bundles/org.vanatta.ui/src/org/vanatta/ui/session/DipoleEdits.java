package org.vanatta.ui.session;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jdt.annotation.Nullable;
import org.vanatta.analysis.assembly.Assembly;
import org.vanatta.analysis.assembly.Element;
import org.vanatta.model.design.Attachment;
import org.vanatta.model.design.Connection;
import org.vanatta.model.design.Design;
import org.vanatta.model.design.DesignFactory;
import org.vanatta.model.design.DipoleArray;
import org.vanatta.model.design.ElementOverride;
import org.vanatta.model.edit.Labels;
import org.vanatta.model.edit.StructureEdits;
import org.vanatta.model.evaluation.Problem;

/** What can be done to the selected dipoles of a session, each as one undo step. */
public final class DipoleEdits {
  private final DesignSession session;

  /** Acts on whatever is selected at the time. */
  public DipoleEdits(DesignSession session) {
    this.session = session;
  }

  /** The selected dipole, if there is just one. */
  public Optional<Element> single() {
    return Optional.of(selected()).filter(all -> all.size() == 1).map(List::getFirst);
  }

  /** Selects the dipole so many places on. */
  public void selectNext(int places) {
    int from = session.selectedDipoles().stream().findFirst().orElse(places > 0 ? -1 : 0);
    session
        .layout()
        .ifPresent(
            layout ->
                session.selectDipoles(
                    Set.of(Math.floorMod(from + places, layout.elements().size()))));
  }

  /** Selects the object that holds the single dipole's own values, adding it if need be. */
  public void ownValues() {
    single()
        .filter(element -> element.free() == null)
        .ifPresent(
            element ->
                addAndSelect(
                    "Override " + element.label(),
                    element,
                    array -> StructureEdits.overrideOf(array, element.numberInArray())));
  }

  /** Whether the single dipole is joined to its mate by its array's wiring. */
  public boolean hasCommonLine() {
    return mate().isPresent();
  }

  /** Selects the override of the single dipole's line, adding it if need be. */
  public void ownLine() {
    mate()
        .ifPresent(
            mate -> {
              Element element = single().orElseThrow();
              addAndSelect(
                  "Override Line",
                  element,
                  array ->
                      StructureEdits.pairOf(array, element.numberInArray(), mate.numberInArray()));
            });
  }

  /** Joins the first and the last of them with a line of their own. */
  public void join() {
    List<Element> ends = selected();
    Connection line = DesignFactory.eINSTANCE.createConnection();
    line.setFrom(Integer.toString(ends.getFirst().number()));
    line.setTo(Integer.toString(ends.getLast().number()));
    session.edit("Join Dipoles", () -> session.design().getConnections().add(line));
    session.select(line, null, session.selectedDipoles());
  }

  /** Puts a generator or a load at the terminals of the single dipole. */
  public void attach(EReference list) {
    EClass type = list.getEReferenceType();
    Design design = session.design();
    single()
        .ifPresent(
            element ->
                addAndSelect(
                    "Add " + Labels.of(type),
                    element,
                    array -> {
                      EObject added =
                          StructureEdits.add(
                              design, new StructureEdits.Addition(design, list, type));
                      ((Attachment) added).setElement(Integer.toString(element.number()));
                      return added;
                    }));
  }

  /** Whether any of them differs from its array. */
  public boolean hasOverrides() {
    return selected().stream().anyMatch(element -> element.override() != null);
  }

  /** Removes their overrides. */
  public void reset() {
    List<ElementOverride> overrides =
        selected().stream()
            .flatMap(element -> live(element.override(), ElementOverride.class).stream())
            .toList();
    session.edit("Reset Dipoles", () -> overrides.forEach(EcoreUtil::remove));
  }

  /** Leaves them out. An override does that, so that the others keep their numbers and mates. */
  public void remove() {
    List<Element> elements = selected();
    session.selectDipoles(Set.of());
    session.edit(
        "Remove " + (elements.size() == 1 ? elements.getFirst().label() : "Dipoles"),
        () ->
            elements.forEach(
                element ->
                    live(element.array(), DipoleArray.class)
                        .ifPresent(
                            array ->
                                StructureEdits.overrideOf(array, element.numberInArray())
                                    .setRemoved(true))));
  }

  private List<Element> selected() {
    return session
        .layout()
        .map(layout -> session.selectedDipoles().stream().map(layout.elements()::get).toList())
        .orElse(List.of());
  }

  private Optional<Element> mate() {
    return single()
        .flatMap(
            element -> {
              Assembly layout = session.layout().orElseThrow();
              return layout.lines().stream()
                  .filter(line -> !(line.source() instanceof Connection))
                  .flatMapToInt(line -> line.mateOf(element.index()).stream())
                  .mapToObj(layout.elements()::get)
                  .findFirst();
            });
  }

  private void addAndSelect(String label, Element element, Function<DipoleArray, EObject> add) {
    List<EObject> added = new ArrayList<>();
    live(element.array(), DipoleArray.class)
        .ifPresent(array -> session.edit(label, () -> added.add(add.apply(array))));
    added.forEach(object -> session.select(object, null, Set.of(element.index())));
  }

  /** The object of the design itself that stands where one of the layout's copy does. */
  private <T> Optional<T> live(@Nullable EObject copy, Class<T> type) {
    if (copy == null) {
      return Optional.empty();
    }
    return Optional.of(Problem.resolve(session.design(), Problem.pathOf(copy)))
        .filter(type::isInstance)
        .map(type::cast);
  }
}
