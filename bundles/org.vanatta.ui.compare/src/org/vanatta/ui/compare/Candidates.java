package org.vanatta.ui.compare;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.ui.IWorkbenchPage;
import org.vanatta.ui.compare.lineup.Source;
import org.vanatta.ui.files.DesignEntry;
import org.vanatta.ui.files.Examples;
import org.vanatta.ui.files.RecentFiles;
import org.vanatta.ui.preferences.Preferences;
import org.vanatta.ui.session.DesignSession;
import org.vanatta.ui.session.Sessions;

/** The designs that a user may want to compare, the likeliest first. */
final class Candidates {
  private Candidates() {}

  /**
   * The design in front, after what it has come from: its baseline, its saved or its first state.
   */
  static List<Source> likeliest(IWorkbenchPage page) {
    List<Source> chosen = new ArrayList<>();
    Sessions.active(page)
        .ifPresent(
            session -> {
              earlier(session).stream().limit(1).forEach(chosen::add);
              chosen.add(Source.of(session));
            });
    return chosen;
  }

  /** All of them, each once, beginning with those that are given. */
  static List<Source> all(List<Source> first) {
    List<Source> all = new ArrayList<>(first);
    Set<Path> folders = new LinkedHashSet<>();
    for (DesignSession session : Sessions.all()) {
      add(all, Source.of(session));
      earlier(session).forEach(source -> add(all, source));
      session.file().map(Path::getParent).ifPresent(folders::add);
    }
    folders.add(Preferences.designsFolder());
    Stream.of(
            RecentFiles.all().stream()
                .filter(Files::exists)
                .<DesignEntry>map(DesignEntry.OnDisk::new),
            folders.stream().flatMap(folder -> DesignEntry.in(folder).stream()),
            Examples.names().stream().<DesignEntry>map(DesignEntry.Example::new))
        .flatMap(entries -> entries)
        .forEach(entry -> add(all, Source.of(entry)));
    return all;
  }

  /** Adds a design unless it is there already, and gives the one that is in the list. */
  static Source add(List<Source> all, Source source) {
    Optional<Source> twin = all.stream().filter(source::isSameAs).findFirst();
    if (twin.isEmpty()) {
      all.add(source);
    }
    return twin.orElse(source);
  }

  /** Where a design is, in a few words. */
  static String place(Source source) {
    if (source.session().isPresent()) {
      return source.session().get().history().isDirty() ? "open, with its edits" : "open";
    }
    return source
        .entry()
        .map(entry -> entry.file().map(Path::getParent).map(Path::toString).orElse("example"))
        .orElse("as it was opened or pinned");
  }

  private static List<Source> earlier(DesignSession session) {
    List<Source> states = new ArrayList<>();
    session.baseline().map(Source::pinned).ifPresent(states::add);
    if (session.history().isDirty()) {
      DesignEntry.of(session).map(Source::asSaved).ifPresent(states::add);
    }
    if (session.revision() > 0) {
      states.add(Source.fixed(session.name() + " at first", session.opened()));
    }
    return states;
  }
}
