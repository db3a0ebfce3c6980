package org.vanatta.ui.exchange;

import java.nio.file.Path;
import java.util.Optional;
import org.eclipse.swt.widgets.Shell;

/** Asks where an export should go. */
@FunctionalInterface
interface Destination {

  /** The file, unless the user backs out. The extension has no dot. */
  Optional<Path> ask(Shell shell, String kind, String extension);
}
