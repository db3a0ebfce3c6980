package org.vanatta.model.io;

import java.util.List;
import java.util.Map;
import org.vanatta.model.design.Design;
import org.vanatta.model.evaluation.Problem;

/**
 * A design as it came from a file.
 *
 * @param lines the line on which each object starts, by {@link Problem#pathOf its path}
 * @param notices what the file holds and the design does not, each with its place
 */
public record LoadedDesign(Design design, Map<String, Integer> lines, List<String> notices) {
  /** The line of the file that a problem is about, from 1, or 0 where that is not known. */
  public int lineOf(Problem problem) {
    String path = problem.path();
    while (!path.isEmpty() && !lines.containsKey(path)) {
      path = path.substring(0, Math.max(0, path.lastIndexOf('/')));
    }
    return lines.getOrDefault(path, 0);
  }
}
