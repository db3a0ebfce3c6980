package org.vanatta.ui.views;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.eclipse.jdt.annotation.Nullable;
import org.vanatta.ui.files.DesignEntry;
import org.vanatta.ui.files.Examples;

/** A heading in the Designs view with the designs under it. Shelves of one kind are equal. */
record Shelf(Kind kind, String title, List<DesignEntry> entries) {

  enum Kind {
    FOLDER,
    RECENT,
    EXAMPLES
  }

  /**
   * Lists the shelves, which reads the disk. The user's own come first once they hold something.
   */
  static List<Shelf> read(Path folder, List<Path> recent) {
    List<DesignEntry> own = DesignEntry.in(folder);
    List<DesignEntry> others =
        recent.stream()
            .filter(Files::exists)
            .<DesignEntry>map(DesignEntry.OnDisk::new)
            .filter(entry -> !own.contains(entry))
            .toList();
    List<DesignEntry> examples =
        Examples.names().stream().<DesignEntry>map(DesignEntry.Example::new).toList();
    List<Shelf> shelves = new ArrayList<>(List.of(new Shelf(Kind.EXAMPLES, "Examples", examples)));
    if (!others.isEmpty()) {
      shelves.addFirst(new Shelf(Kind.RECENT, "Recent", others));
    }
    shelves.add(own.isEmpty() ? shelves.size() : 0, new Shelf(Kind.FOLDER, "My folder", own));
    return shelves;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Shelf shelf && kind == shelf.kind;
  }

  @Override
  public int hashCode() {
    return kind.hashCode();
  }
}
