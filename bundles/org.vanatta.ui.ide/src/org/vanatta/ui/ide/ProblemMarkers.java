package org.vanatta.ui.ide;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.vanatta.analysis.Snapshot;
import org.vanatta.model.evaluation.Problem;
import org.vanatta.model.io.DesignFile;
import org.vanatta.model.io.FileException;
import org.vanatta.model.io.LoadedDesign;
import org.vanatta.ui.editor.DesignEditor;
import org.vanatta.ui.session.Reveal;

/** From a design's problems to the attributes of markers, and from a marker back to its place. */
final class ProblemMarkers {
  static final String TYPE = "org.vanatta.ui.ide.problem";

  private static final String PATH = "objectPath";
  private static final String FEATURE = "feature";

  /** The workspace refuses a text of more than 65,535 bytes. */
  private static final int LONGEST_MESSAGE = 10_000;

  private ProblemMarkers() {}

  static List<Map<String, Object>> of(IFile file) throws CoreException {
    try (InputStream content = file.getContents(true)) {
      return of(DesignFile.read(content, file.getName()));
    } catch (FileException e) {
      return List.of(marker(true, e.reason(), e.line()));
    } catch (IOException e) {
      return List.of(marker(true, "cannot be read: " + e.getMessage(), 0));
    }
  }

  private static List<Map<String, Object>> of(LoadedDesign loaded) {
    List<Map<String, Object>> markers = new ArrayList<>();
    for (Problem problem : Snapshot.of(loaded.design()).problems()) {
      Map<String, Object> marker =
          marker(problem.isError(), problem.message(), loaded.lineOf(problem));
      marker.put(PATH, problem.path());
      if (problem.feature() instanceof EStructuralFeature feature) {
        marker.put(FEATURE, feature.getName());
      }
      markers.add(marker);
    }
    loaded.notices().forEach(notice -> markers.add(marker(false, notice, 0)));
    return markers;
  }

  private static Map<String, Object> marker(boolean error, String message, int line) {
    Map<String, Object> marker = new HashMap<>();
    marker.put(IMarker.SEVERITY, error ? IMarker.SEVERITY_ERROR : IMarker.SEVERITY_WARNING);
    marker.put(IMarker.MESSAGE, message.substring(0, Math.min(message.length(), LONGEST_MESSAGE)));
    if (line > 0) {
      marker.put(IMarker.LINE_NUMBER, line);
    }
    return marker;
  }

  static void reveal(IMarker marker, DesignEditor editor) {
    EObject object = Problem.resolve(editor.session().design(), marker.getAttribute(PATH, ""));
    EStructuralFeature feature =
        object.eClass().getEStructuralFeature(marker.getAttribute(FEATURE, ""));
    Reveal.object(editor.getSite().getPage(), editor.session(), object, feature);
  }
}
