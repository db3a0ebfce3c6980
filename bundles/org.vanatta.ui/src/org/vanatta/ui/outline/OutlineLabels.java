package org.vanatta.ui.outline;

/** The title, summary and icon of each node, with a mark on those that have a problem. */
@NonNullByDefault({})
final class OutlineLabels extends LabelProvider implements DelegatingStyledCellLabelProvider.IStyledLabelProvider {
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
      return new StyledString(group.title()).append("  " + group.members().size(), StyledString.QUALIFIER_STYLER);
    }
    EObject object = (EObject) node;
    String title = object instanceof Design ? "Design" : Labels.title(object);
    return new StyledString(title).append("  " + Labels.summary(object), StyledString.QUALIFIER_STYLER);
  }

  @Override
  public Image getImage(Object node) {
    if (problems.get(node) instanceof Problem problem) {
      return images.computeIfAbsent(problem.isError() ? "error" : "warning", name -> resources.create(Icons.named(name)));
    }
    EClass type = node instanceof OutlineTree.Group group ? group.feature().getEReferenceType() : ((EObject) node).eClass();
    return images.computeIfAbsent(type.getName(), name -> resources.create(Icons.of(type)));
  }
}
