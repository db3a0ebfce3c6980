package org.vanatta.analysis.compare;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;

/** Short labels that tell compared designs apart. */
public final class Labels {
  private Labels() {}

  /** The name of a file without its extension. */
  public static String stem(Path file) {
    return String.valueOf(file.getFileName()).replaceFirst("(?<=.)\\.[^.]*$", "");
  }

  /** For each file its bare name, with the extension or the folder where that is not enough. */
  public static List<String> of(List<Path> files) {
    List<Function<Path, String>> forms =
        List.of(Labels::stem, file -> String.valueOf(file.getFileName()), Labels::inFolder);
    List<String> labels = new ArrayList<>();
    for (Path file : files) {
      labels.add(
          forms.stream()
              .filter(form -> isUnique(file, files, form))
              .map(form -> form.apply(file))
              .findFirst()
              .orElse(file.toString()));
    }
    return distinct(labels);
  }

  /** The labels, with a number after each that repeats an earlier one. */
  public static List<String> distinct(List<String> labels) {
    List<String> distinct = new ArrayList<>();
    for (String label : labels) {
      String free = label;
      for (int number = 2; distinct.contains(free); number++) {
        free = label + " (" + number + ")";
      }
      distinct.add(free);
    }
    return distinct;
  }

  private static boolean isUnique(Path file, List<Path> files, Function<Path, String> form) {
    List<String> all = files.stream().distinct().map(form).toList();
    return Collections.frequency(all, form.apply(file)) == 1;
  }

  private static String inFolder(Path file) {
    Path folder = file.toAbsolutePath().normalize().getParent();
    return (folder == null || folder.getFileName() == null ? "" : folder.getFileName())
        + "/"
        + stem(file);
  }
}
