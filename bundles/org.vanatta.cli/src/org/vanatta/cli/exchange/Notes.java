package org.vanatta.cli.exchange;

import java.nio.file.Path;
import java.util.List;
import org.vanatta.cli.common.Console;

/** What a reader or a writer passed over, on the error stream. */
final class Notes {

  private Notes() {}

  static void say(Console console, Path file, List<String> notices) {
    notices.forEach(notice -> console.say("note: " + file + ": " + notice));
  }
}
