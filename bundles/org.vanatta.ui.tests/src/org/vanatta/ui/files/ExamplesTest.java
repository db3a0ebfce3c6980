package org.vanatta.ui.files;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.views.IViewDescriptor;
import org.junit.jupiter.api.Test;
import org.vanatta.model.io.FileException;

class ExamplesTest {
  private static final String NAME = "\\b(?!The )([A-Z]\\w+(?: [A-Z]\\w+)*)";
  private static final List<Pattern> MENTIONS =
      List.of(Pattern.compile("\\bin " + NAME), Pattern.compile(NAME + "(?: [a-z]+)? shows"));

  @Test
  void theNotesCallViewsByTheNamesOnTheirTabs() throws FileException {
    Set<String> named = new TreeSet<>();
    for (String example : Examples.names()) {
      String notes = Examples.read(example).design().getNotes();
      MENTIONS.forEach(m -> m.matcher(notes).results().forEach(found -> named.add(found.group(1))));
    }
    assertTrue(named.containsAll(List.of("Budget", "Current Plane")), named.toString());
    Stream.of(PlatformUI.getWorkbench().getViewRegistry().getViews())
        .map(IViewDescriptor::getLabel)
        .forEach(named::remove);
    assertEquals(Set.of(), named);
  }
}
