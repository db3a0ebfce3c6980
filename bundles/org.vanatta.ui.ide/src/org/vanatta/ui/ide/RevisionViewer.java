package org.vanatta.ui.ide;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.eclipse.compare.CompareConfiguration;
import org.eclipse.compare.CompareUI;
import org.eclipse.compare.IResourceProvider;
import org.eclipse.compare.IStreamContentAccessor;
import org.eclipse.compare.ITypedElement;
import org.eclipse.compare.IViewerCreator;
import org.eclipse.compare.structuremergeviewer.ICompareInput;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.viewers.ISelection;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.jface.viewers.Viewer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.FillLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Text;
import org.vanatta.model.design.Design;
import org.vanatta.model.io.DesignFile;
import org.vanatta.ui.compare.Comparisons;

/** Shows our comparison inside Eclipse's compare editor, whatever supplies the two sides. */
@NonNullByDefault({})
final class RevisionViewer extends Viewer {
  private final CompareConfiguration configuration;
  private final Composite frame;
  private Object input;

  /** The entry point that plugin.xml names. */
  public static final class Creator implements IViewerCreator {
    @Override
    public Viewer createViewer(Composite parent, CompareConfiguration configuration) {
      return new RevisionViewer(parent, configuration);
    }
  }

  private record Side(ITypedElement element, String label) {
    Design read() throws IOException, CoreException {
      try (InputStream content = ((IStreamContentAccessor) element).getContents()) {
        return DesignFile.read(content == null ? InputStream.nullInputStream() : content, label)
            .design();
      }
    }
  }

  private RevisionViewer(Composite parent, CompareConfiguration configuration) {
    this.configuration = configuration;
    frame = new Composite(parent, SWT.NONE);
    frame.setLayout(new FillLayout());
    frame.setData(CompareUI.COMPARE_VIEWER_TITLE, "Van Atta Comparison");
  }

  @Override
  public void refresh() {
    if (frame.isDisposed()) {
      return;
    }
    for (Control child : frame.getChildren()) {
      child.dispose();
    }
    if (input instanceof ICompareInput compared) {
      show(sides(compared));
    }
    frame.layout();
  }

  /** The first side is the reference, so an old revision goes before the file as it is now. */
  private List<Side> sides(ICompareInput compared) {
    List<Side> sides = new ArrayList<>();
    add(sides, compared.getLeft(), configuration.getLeftLabel(compared));
    add(sides, compared.getRight(), configuration.getRightLabel(compared));
    add(sides, compared.getAncestor(), configuration.getAncestorLabel(compared));
    if (!sides.stream().allMatch(side -> side.element() instanceof IResourceProvider)) {
      return sides.reversed();
    }
    List<Side> named =
        sides.stream().map(side -> new Side(side.element(), side.element().getName())).toList();
    return named.stream().map(Side::label).distinct().count() == sides.size() ? named : sides;
  }

  private static void add(List<Side> sides, ITypedElement element, String label) {
    if (element instanceof IStreamContentAccessor) {
      sides.add(new Side(element, Objects.requireNonNullElse(label, element.getName())));
    }
  }

  private void show(List<Side> sides) {
    try {
      List<Design> designs = new ArrayList<>();
      for (Side side : sides) {
        designs.add(side.read());
      }
      if (!designs.isEmpty()) {
        Comparisons.show(frame, sides.stream().map(Side::label).toList(), designs);
      }
    } catch (IOException | CoreException e) {
      new Text(frame, SWT.READ_ONLY | SWT.WRAP)
          .setText(e.getMessage() + "\n\nThe menu beside the title above offers Text Compare.");
    }
  }

  @Override
  public Control getControl() {
    return frame;
  }

  @Override
  public Object getInput() {
    return input;
  }

  @Override
  public void setInput(Object next) {
    input = next;
    refresh();
  }

  @Override
  public ISelection getSelection() {
    return StructuredSelection.EMPTY;
  }

  @Override
  public void setSelection(ISelection selection, boolean reveal) {}
}
