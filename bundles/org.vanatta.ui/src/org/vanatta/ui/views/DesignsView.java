package org.vanatta.ui.views;

import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.GroupMarker;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.jface.action.Separator;
import org.eclipse.jface.viewers.ColumnViewerToolTipSupport;
import org.eclipse.jface.viewers.ITreeContentProvider;
import org.eclipse.jface.viewers.TreeViewer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.DirectoryDialog;
import org.eclipse.ui.IWorkbenchActionConstants;
import org.eclipse.ui.part.IContributedContentsView;
import org.eclipse.ui.part.ViewPart;
import org.vanatta.ui.files.DesignEntry;
import org.vanatta.ui.files.RecentFiles;
import org.vanatta.ui.preferences.Preferences;
import org.vanatta.ui.session.LatestJob;
import org.vanatta.ui.session.Reveal;
import org.vanatta.ui.widgets.Actions;
import org.vanatta.ui.widgets.Icons;

/** The examples, the user's folder and the recent files. Its selection holds design entries. */
public final class DesignsView extends ViewPart {
  private static final int PERIOD_MILLIS = 3000;

  private final LatestJob job = new LatestJob("Listing designs");
  private final Runnable poll = this::poll;
  private @Nullable TreeViewer viewer;
  private List<Shelf> shelves = List.of();

  @Override
  @NonNullByDefault({})
  public void createPartControl(Composite parent) {
    TreeViewer tree = new TreeViewer(parent, SWT.MULTI | SWT.H_SCROLL | SWT.V_SCROLL);
    viewer = tree;
    tree.setContentProvider(new Content());
    tree.setLabelProvider(new ShelfLabels(tree.getControl()));
    ColumnViewerToolTipSupport.enableFor(tree);
    tree.setInput(this);
    tree.addOpenListener(event -> open());
    getSite().setSelectionProvider(tree);
    getSite().registerContextMenu(Actions.contextMenu(this::fill, tree.getControl()), tree);
    getViewSite().getActionBars().getToolBarManager().add(chooseFolder());
    Preferences.watch(parent, this::list);
    parent.addListener(
        SWT.Dispose,
        event -> {
          job.cancel();
          parent.getDisplay().timerExec(-1, poll);
        });
    list();
    parent.getDisplay().timerExec(PERIOD_MILLIS, poll);
  }

  @Override
  public void setFocus() {
    viewer().getControl().setFocus();
  }

  @Override
  @NonNullByDefault({})
  public <T> T getAdapter(Class<T> type) {
    return type == IContributedContentsView.class
        ? type.cast(Reveal.editorAsSource(getSite().getPage()))
        : super.getAdapter(type);
  }

  private TreeViewer viewer() {
    return Objects.requireNonNull(viewer);
  }

  private void poll() {
    viewer().getControl().getDisplay().timerExec(PERIOD_MILLIS, poll);
    if (viewer().getControl().isVisible()) {
      list();
    }
  }

  private void list() {
    Path folder = Preferences.designsFolder();
    List<Path> recent = RecentFiles.all();
    job.compute(progress -> Shelf.read(folder, recent), this::show, problem -> {});
  }

  private void show(List<Shelf> next) {
    List<Shelf> former = shelves;
    if (!next.stream()
        .map(Shelf::entries)
        .toList()
        .equals(former.stream().map(Shelf::entries).toList())) {
      shelves = next;
      viewer().refresh();
      for (Shelf shelf : next) {
        if (!former.contains(shelf) || former.get(former.indexOf(shelf)).entries().isEmpty()) {
          viewer().setExpandedState(shelf, true);
        }
      }
    }
  }

  private void open() {
    for (Object row : viewer().getStructuredSelection()) {
      if (row instanceof DesignEntry entry) {
        entry.open(getSite().getPage());
      } else if (row instanceof Shelf shelf && shelf.entries().isEmpty()) {
        chooseFolder().run();
      } else {
        viewer().setExpandedState(row, !viewer().getExpandedState(row));
      }
    }
  }

  private void fill(IMenuManager menu) {
    if (viewer().getStructuredSelection().getFirstElement() instanceof DesignEntry) {
      menu.add(Actions.of("&Open", this::open));
    }
    menu.add(new GroupMarker(IWorkbenchActionConstants.MB_ADDITIONS));
    menu.add(new Separator());
    menu.add(chooseFolder());
  }

  private Action chooseFolder() {
    return Actions.of(
        "Choose My &Folder…",
        Icons.named("folder"),
        () -> {
          DirectoryDialog dialog = new DirectoryDialog(getSite().getShell());
          dialog.setText("Choose the Folder of Your Designs");
          dialog.setFilterPath(Preferences.designsFolder().toString());
          if (dialog.open() instanceof String folder) {
            Preferences.put(Preferences.FOLDER, folder);
          }
        });
  }

  @NonNullByDefault({})
  private final class Content implements ITreeContentProvider {
    @Override
    public Object[] getElements(Object input) {
      return shelves.toArray();
    }

    @Override
    public Object[] getChildren(Object row) {
      return row instanceof Shelf shelf
          ? shelves.get(shelves.indexOf(shelf)).entries().toArray()
          : new Object[0];
    }

    @Override
    public Object getParent(Object row) {
      return null;
    }

    @Override
    public boolean hasChildren(Object row) {
      return getChildren(row).length > 0;
    }
  }
}
