package org.vanatta.ui.widgets;

import java.util.List;
import java.util.stream.Collectors;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;

/** Shows a list of remarks of any length, and hides none of them for good. */
public final class Remarks {
  private Remarks() {}

  /** A notice of a level with the first few, and a link to all. There must be at least one. */
  public static Notice notice(Shell shell, Notice.Level level, List<String> all, int few) {
    Notice first =
        new Notice(level, all.stream().limit(few).collect(Collectors.joining("\n")), -1, List.of());
    return all.size() <= few
        ? first
        : first.with((all.size() - few) + " more", () -> new Listing(shell, all).open());
  }

  @NonNullByDefault({})
  private static final class Listing extends MessageDialog {
    private final List<String> remarks;

    Listing(Shell shell, List<String> remarks) {
      super(shell, "Notes", null, null, NONE, 0, "Close");
      this.remarks = remarks;
      setShellStyle(getShellStyle() | SWT.RESIZE);
    }

    @Override
    protected Control createCustomArea(Composite parent) {
      Text text =
          new Text(parent, SWT.MULTI | SWT.WRAP | SWT.READ_ONLY | SWT.BORDER | SWT.V_SCROLL);
      text.setText(String.join("\n\n", remarks));
      GridDataFactory.fillDefaults()
          .grab(true, true)
          .hint(convertWidthInCharsToPixels(90), convertHeightInCharsToPixels(18))
          .applyTo(text);
      return text;
    }
  }
}
