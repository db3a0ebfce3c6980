package org.vanatta.cli.common;

import java.nio.file.Path;
import java.util.List;
import org.vanatta.analysis.Snapshot;
import org.vanatta.analysis.Stability;
import org.vanatta.model.evaluation.Problem;
import org.vanatta.model.io.LoadedDesign;
import org.vanatta.solver.Progress;

/**
 * A file with the options applied to it.
 *
 * @param options those that changed it, as the user wrote them
 */
public record OpenedDesign(
    Path file, LoadedDesign loaded, Snapshot snapshot, List<String> options) {
  /**
   * The errors, or else the warnings. Only a design with gain is solved, to see whether it may
   * oscillate.
   */
  public List<Problem> problems(Progress progress) {
    List<Problem> problems = snapshot.problems();
    if (problems.stream().anyMatch(Problem::isError) || !Stability.isActive(snapshot)) {
      return problems;
    }
    return snapshot.solve(progress).warnings();
  }

  /** "file:line". */
  public String placeOf(Problem problem) {
    int line = loaded.lineOf(problem);
    return line > 0 ? file + ":" + line : file.toString();
  }

  /** A problem with its file and line. An error names the options too, as they may be its cause. */
  public String placed(Problem problem) {
    String with =
        problem.isError() && !options.isEmpty() ? " [with " + String.join(" ", options) + "]" : "";
    return placeOf(problem) + ": " + problem.message() + with;
  }
}
