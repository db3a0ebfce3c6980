package org.vanatta.ui.outline;

import java.util.HashMap;
import java.util.Map;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.resource.ResourceManager;
import org.eclipse.jface.viewers.DelegatingStyledCellLabelProvider;
import org.eclipse.jface.viewers.LabelProvider;
import org.eclipse.jface.viewers.StyledString;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.widgets.Control;
import org.vanatta.model.design.Design;
import org.vanatta.model.edit.Labels;
import org.vanatta.model.evaluation.Problem;
import org.vanatta.ui.session.DesignSession;
import org.vanatta.ui.widgets.Icons;

/** The title, summary and icon of each node, with a mark on those that have a problem. */
@NonNullByDefault({})
final class OutlineLabels extends LabelProvider
    implements DelegatingStyledCellLabelProvider.IStyledLabelProvider {
  private final DesignSession session;
  private final ResourceManager resources;
  private final Map<String, Image> images = new HashMap<>();
  private final Map<EObject, Problem> problems = new HashMap<>();

  OutlineLabels(DesignSession session, Control owner) {
    this.session = session;
    resources = JFaceResources.managerFor(owner);
  }

  void findProblems() {
    problems.clear();
    session.problems().forEach(each -> problems.putIfAbsent(each.objectIn(session.design()), each));
  }

  @Override
  public StyledString getStyledText(Object node) {
    if (node instanceof OutlineTree.Group group) {
      return new StyledString(group.title())
          .append("  " + group.members().size(), StyledString.QUALIFIER_STYLER);
    }
    EObject object = (EObject) node;
    String title = object instanceof Design ? "Design" : Labels.title(object);
    return new StyledString(title)
        .append("  " + Labels.summary(object), StyledString.QUALIFIER_STYLER);
  }

  @Override
  public Image getImage(Object node) {
    if (problems.get(node) instanceof Problem problem) {
      return images.computeIfAbsent(
          problem.isError() ? "error" : "warning", name -> resources.create(Icons.named(name)));
    }
    EClass type =
        node instanceof OutlineTree.Group group
            ? group.feature().getEReferenceType()
            : ((EObject) node).eClass();
    return images.computeIfAbsent(type.getName(), name -> resources.create(Icons.of(type)));
  }
}
