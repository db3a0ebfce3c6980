package org.vanatta.ui.outline;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.jface.action.Separator;
import org.eclipse.jface.viewers.TreeViewer;
import org.eclipse.ui.IActionBars;
import org.eclipse.ui.IWorkbenchActionConstants;
import org.eclipse.ui.IWorkbenchCommandConstants;
import org.eclipse.ui.actions.ActionFactory;
import org.eclipse.ui.part.IPageSite;
import org.vanatta.model.design.Design;
import org.vanatta.model.edit.Labels;
import org.vanatta.model.edit.StructureEdits;
import org.vanatta.model.evaluation.Problem;
import org.vanatta.ui.session.DesignSession;
import org.vanatta.ui.widgets.Actions;
import org.vanatta.ui.widgets.Icons;

/** Adds, copies, moves and removes objects from the Outline's context menu and toolbar. */
final class OutlineActions {
  private final DesignSession session;
  private final TreeViewer viewer;
  private final Action remove = Actions.of("&Remove", Icons.named("remove"), this::remove);

  OutlineActions(DesignSession session, TreeViewer viewer, IPageSite site) {
    this.session = session;
    this.viewer = viewer;
    MenuManager menu = Actions.contextMenu(this::fill, viewer.getControl());
    site.registerContextMenu("org.vanatta.ui.outline", menu, viewer);
    Action add =
        Actions.of(
            "Add to the design or the selected object",
            Icons.named("add"),
            () -> menu.getMenu().setVisible(true));
    remove.setActionDefinitionId(IWorkbenchCommandConstants.EDIT_DELETE);
    remove.setToolTipText("Remove the selected object");
    IActionBars bars = site.getActionBars();
    bars.setGlobalActionHandler(ActionFactory.DELETE.getId(), remove);
    bars.getToolBarManager().add(add);
    bars.getToolBarManager().add(remove);
    viewer.addSelectionChangedListener(event -> update());
    update();
  }

  void update() {
    remove.setEnabled(selected().isPresent());
  }

  /** The selected object, unless that is the design, which cannot be removed or moved. */
  private Optional<EObject> selected() {
    return viewer.getStructuredSelection().getFirstElement() instanceof EObject object
            && object.eContainer() != null
        ? Optional.of(object)
        : Optional.empty();
  }

  private void fill(IMenuManager menu) {
    Object node = viewer.getStructuredSelection().getFirstElement();
    EObject object =
        node instanceof OutlineTree.Group group
            ? group.parent()
            : selected().orElse(session.design());
    boolean first = true;
    for (EObject parent = object; parent != null; parent = parent.eContainer()) {
      List<StructureEdits.Addition> additions = StructureEdits.additions(session.domain(), parent);
      if (!additions.isEmpty() && first) {
        offer(menu, additions, "Add ");
        menu.add(new Separator());
        first = false;
      } else if (!additions.isEmpty()) {
        MenuManager outer =
            new MenuManager(
                "Add to "
                    + (parent instanceof Design
                        ? "Design"
                        : Actions.literal(Labels.title(parent))));
        offer(outer, additions, "");
        menu.add(outer);
      }
    }
    menu.add(new Separator());
    selected().ifPresent(each -> offerKinds(menu, each));
    selected()
        .filter(each -> each.eContainmentFeature().isMany())
        .ifPresent(each -> offerListEdits(menu, each));
    selected().ifPresent(each -> menu.add(remove));
    menu.add(new Separator(IWorkbenchActionConstants.MB_ADDITIONS));
  }

  /** A feature that takes several kinds of object gets a menu of them. */
  private void offer(IMenuManager menu, List<StructureEdits.Addition> additions, String verb) {
    additions.stream()
        .collect(
            Collectors.groupingBy(
                StructureEdits.Addition::feature, LinkedHashMap::new, Collectors.toList()))
        .forEach(
            (feature, kinds) -> {
              if (kinds.size() == 1) {
                menu.add(adding(kinds.getFirst(), verb));
              } else {
                MenuManager choice =
                    new MenuManager(
                        verb + Labels.one(feature), Icons.of(feature.getEReferenceType()), null);
                kinds.forEach(kind -> choice.add(adding(kind, "")));
                menu.add(choice);
              }
            });
  }

  private Action adding(StructureEdits.Addition addition, String verb) {
    String name = Labels.of(addition.type());
    return Actions.of(
        verb + name,
        Icons.of(addition.type()),
        () -> session.add("Add " + name, () -> add(addition)));
  }

  private EObject add(StructureEdits.Addition addition) {
    EObject added = StructureEdits.add(session.design(), addition);
    // Ranges are suggested from the values of the parameters, which a faulty design may lack.
    if (session.isCurrent() && session.problems().stream().noneMatch(Problem::isError)) {
      StudyBeginnings.fill(added, session.snapshot());
    }
    return added;
  }

  private void offerKinds(IMenuManager menu, EObject object) {
    MenuManager kinds = new MenuManager("&Change to");
    for (EClass type : StructureEdits.otherKinds(object)) {
      String name = Labels.of(type);
      kinds.add(
          Actions.of(
              name,
              Icons.of(type),
              () ->
                  session.add(
                      "Change to " + name,
                      () -> StructureEdits.changeKind(session.design(), object, type))));
    }
    menu.add(kinds);
  }

  private void offerListEdits(IMenuManager menu, EObject object) {
    String title = Labels.title(object);
    menu.add(
        Actions.of(
            "&Duplicate",
            () ->
                session.add(
                    "Duplicate " + title,
                    () -> StructureEdits.duplicate(session.design(), object))));
    for (int places : new int[] {-1, 1}) {
      if (StructureEdits.canMove(object, places)) {
        menu.add(
            Actions.of(
                places < 0 ? "Move &Up" : "Move Dow&n",
                () -> session.edit("Move " + title, () -> StructureEdits.move(object, places))));
      }
    }
  }

  private void remove() {
    selected()
        .ifPresent(
            object -> {
              EObject parent = object.eContainer();
              session.edit(
                  "Remove " + Labels.title(object),
                  () -> StructureEdits.remove(session.design(), object));
              session.select(parent, null);
            });
  }
}
