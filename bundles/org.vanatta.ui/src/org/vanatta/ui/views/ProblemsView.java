package org.vanatta.ui.views;

import java.util.List;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.resource.ResourceManager;
import org.eclipse.jface.viewers.ArrayContentProvider;
import org.eclipse.jface.viewers.ColumnLabelProvider;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.jface.viewers.TableViewer;
import org.eclipse.jface.viewers.TableViewerColumn;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StackLayout;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.ui.IViewReference;
import org.eclipse.ui.IWorkbenchPage;
import org.vanatta.model.evaluation.Problem;
import org.vanatta.ui.session.Change;
import org.vanatta.ui.session.DesignSession;
import org.vanatta.ui.session.Reveal;
import org.vanatta.ui.session.SessionView;
import org.vanatta.ui.widgets.Icons;
import org.vanatta.ui.widgets.Placeholder;

/** The errors and warnings of the design in front. Opening one leads to its place. */
public final class ProblemsView extends SessionView {
  /** The id of the view. */
  public static final String ID = "org.vanatta.ui.problems";

  private static final int MOST = 500;

  private final StackLayout stack = new StackLayout();
  private @Nullable TableViewer viewer;
  private @Nullable Placeholder none;
  private String name = "";

  /** Wakes the view if it lies unopened behind others, so that its tab gives the count. */
  public static void countIn(IWorkbenchPage page) {
    if (page.findViewReference(ID) instanceof IViewReference tab) {
      tab.getView(true);
    }
  }

  @Override
  protected boolean needsResult() {
    return false;
  }

  @Override
  protected void createContent(Composite parent) {
    name = getPartName();
    Composite pages = new Composite(parent, SWT.NONE);
    pages.setLayout(stack);
    Placeholder empty = new Placeholder(pages);
    empty.setText("The design has no errors and no warnings.");
    none = empty;
    TableViewer table = new TableViewer(pages, SWT.FULL_SELECTION | SWT.H_SCROLL | SWT.V_SCROLL);
    viewer = table;
    table.getTable().setHeaderVisible(true);
    ResourceManager images = JFaceResources.managerFor(pages);
    Image error = images.create(Icons.named("error"));
    Image warning = images.create(Icons.named("warning"));
    column(
        table,
        "Place",
        ColumnLabelProvider.createTextImageProvider(
            row -> ((Problem) row).place(), row -> ((Problem) row).isError() ? error : warning));
    column(
        table,
        "Cause and fix",
        ColumnLabelProvider.createTextProvider(row -> ((Problem) row).cause()));
    table.setContentProvider(ArrayContentProvider.getInstance());
    table.addSelectionChangedListener(
        event ->
            withSelected(
                (session, problem) ->
                    session.select(problem.objectIn(session.design()), problem.feature())));
    table.addOpenListener(
        event ->
            withSelected(
                (session, problem) -> Reveal.problem(getSite().getPage(), session, problem)));
    table.getTable().addListener(SWT.MouseHover, event -> explain(table.getTable(), event));
  }

  private static void column(TableViewer table, String title, ColumnLabelProvider labels) {
    TableViewerColumn column = new TableViewerColumn(table, SWT.NONE);
    column.getColumn().setText(title);
    column.setLabelProvider(labels);
  }

  private static void explain(Table table, Event event) {
    TableItem item = table.getItem(new Point(event.x, event.y));
    table.setToolTipText(
        item == null
            ? null
            : LegacyActionTools.escapeMnemonics(((Problem) item.getData()).message()));
  }

  private void withSelected(BiConsumer<DesignSession, Problem> action) {
    if (viewer instanceof TableViewer table
        && table.getStructuredSelection().getFirstElement() instanceof Problem problem) {
      session().ifPresent(session -> action.accept(session, problem));
    }
  }

  @Override
  protected void refresh(DesignSession shown, Set<Change> changes) {
    if (changes.contains(Change.PROBLEMS) && viewer instanceof TableViewer table) {
      List<Problem> problems = shown.problems();
      table.setSelection(StructuredSelection.EMPTY);
      table.setInput(problems.stream().limit(MOST).toList());
      Stream.of(table.getTable().getColumns()).forEach(TableColumn::pack);
      stack.topControl = problems.isEmpty() ? none : table.getControl();
      table.getControl().getParent().layout();
    }
  }

  /** The tab counts the problems even while the view is hidden. */
  @Override
  protected void heard(Set<Change> changes) {
    if (changes.contains(Change.PROBLEMS)) {
      int count = session().map(each -> each.problems().size()).orElse(0);
      setPartName(count == 0 ? name : name + " (" + count + ")");
    }
  }
}
