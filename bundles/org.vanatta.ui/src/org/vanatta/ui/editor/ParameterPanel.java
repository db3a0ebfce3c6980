package org.vanatta.ui.editor;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.ui.IWorkbenchPage;
import org.vanatta.model.design.Parameter;
import org.vanatta.model.evaluation.ParameterKinds;
import org.vanatta.model.evaluation.Places;
import org.vanatta.ui.session.Change;
import org.vanatta.ui.session.DesignSession;

/** A row for each parameter, in a pane that scrolls when they are many. */
final class ParameterPanel {
  private final DesignSession session;
  private final IWorkbenchPage page;
  private final ScrolledComposite scroller;
  private final Composite grid;
  private final List<ParameterRow> rows = new ArrayList<>();
  private List<String> shapes = List.of();
  private Point size = new Point(0, 0);

  ParameterPanel(Composite parent, DesignSession session, IWorkbenchPage page) {
    this.session = session;
    this.page = page;
    scroller = new ScrolledComposite(parent, SWT.V_SCROLL);
    scroller.setExpandHorizontal(true);
    scroller.setExpandVertical(true);
    scroller.setShowFocusedControl(true);
    grid = new Composite(scroller, SWT.NONE);
    GridLayoutFactory.fillDefaults()
        .numColumns(ParameterRow.COLUMNS)
        .extendedMargins(10, 4, 2, 5)
        .spacing(6, 1)
        .applyTo(grid);
    scroller.setContent(grid);
    update();
    session.listen(
        grid,
        (source, changes) -> {
          if (changes.contains(Change.DESIGN) && update()) {
            parent.layout();
          }
        });
  }

  Control control() {
    return scroller;
  }

  /** The room in which all rows show with short sliders. */
  Point size() {
    return size;
  }

  boolean focus() {
    return !rows.isEmpty() && grid.setFocus();
  }

  /** Rows are kept and given other parameters, so that the focus stays. Tells of a new layout. */
  private boolean update() {
    List<Parameter> parameters = session.design().getParameters();
    while (rows.size() > parameters.size()) {
      rows.removeLast().dispose();
    }
    while (rows.size() < parameters.size()) {
      rows.add(new ParameterRow(grid, session, page, parameters.get(rows.size())));
    }
    ParameterKinds kinds = new ParameterKinds(session.design());
    for (int i = 0; i < rows.size(); i++) {
      Parameter parameter = parameters.get(i);
      rows.get(i).show(parameter, kinds.of(Places.nameOf(parameter)));
    }
    List<String> now = rows.stream().map(ParameterRow::shape).toList();
    if (now.equals(shapes)) {
      return false;
    }
    shapes = now;
    size = rows.isEmpty() ? new Point(0, 0) : grid.computeSize(SWT.DEFAULT, SWT.DEFAULT, true);
    scroller.setMinHeight(size.y);
    grid.layout();
    return true;
  }
}
