package org.vanatta.ui.ide;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SequencedSet;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.IWorkspace;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jdt.annotation.NonNullByDefault;

/** Validates changed designs one after another, and replaces their markers. */
final class MarkerJob extends Job {
  private final SequencedSet<IFile> waiting = new LinkedHashSet<>();

  MarkerJob() {
    super("Checking Van Atta designs");
    setPriority(BUILD);
  }

  synchronized void check(IFile file) {
    waiting.add(file);
    schedule();
  }

  private synchronized Optional<IFile> take() {
    return waiting.isEmpty() ? Optional.empty() : Optional.of(waiting.removeFirst());
  }

  @Override
  @NonNullByDefault({})
  protected IStatus run(IProgressMonitor monitor) {
    while (!monitor.isCanceled()) {
      Optional<IFile> file = take();
      if (file.isEmpty()) {
        return Status.OK_STATUS;
      }
      mark(file.get());
    }
    return Status.CANCEL_STATUS;
  }

  private static void mark(IFile file) {
    try {
      boolean wanted =
          WorkspaceWatch.isDesign(file.getName()) && !file.isDerived(IResource.CHECK_ANCESTORS);
      List<Map<String, Object>> markers = wanted ? ProblemMarkers.of(file) : List.of();
      file.getWorkspace()
          .run(monitor -> replace(file, markers), null, IWorkspace.AVOID_UPDATE, null);
    } catch (CoreException e) {
      // A file that has gone since it changed needs no markers.
      if (file.isAccessible() && file.isSynchronized(IResource.DEPTH_ZERO)) {
        ILog.get().log(e.getStatus());
      }
    }
  }

  private static void replace(IFile file, List<Map<String, Object>> markers) throws CoreException {
    file.deleteMarkers(ProblemMarkers.TYPE, false, IResource.DEPTH_ZERO);
    for (Map<String, Object> attributes : markers) {
      file.createMarker(ProblemMarkers.TYPE, attributes);
    }
  }
}
