package org.vanatta.cli;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.Stream;
import org.vanatta.cli.common.Console;

/** One command, run in this process. */
public record Run(int status, String out, String err) {
  /** The four-dipole example. */
  public static final Path FOUR_DIPOLE = example("four-dipole");

  /** An example, by its name without the extension. */
  public static Path example(String name) {
    return Path.of(System.getProperty("vanatta.root"), "examples", name + ".vanatta");
  }

  /** Each argument is a path, or text that is split at its spaces. */
  public static Run of(Object... arguments) {
    String[] words =
        Stream.of(arguments)
            .flatMap(
                each ->
                    each instanceof Path
                        ? Stream.of(each.toString())
                        : Stream.of(each.toString().split(" ")))
            .toArray(String[]::new);
    StringWriter out = new StringWriter();
    StringWriter err = new StringWriter();
    int status = Main.run(new Console(out, new PrintWriter(err), false), words);
    return new Run(status, out.toString(), err.toString());
  }

  /** The values of the output as JSON, by their pointers: "/scan/0/theta". */
  public Map<String, String> json() {
    Map<String, String> values = new LinkedHashMap<>();
    try (JsonParser parser = new JsonFactory().createParser(out)) {
      while (parser.nextToken() != null) {
        if (parser.currentToken().isScalarValue()) {
          values.put(parser.getParsingContext().pathAsPointer().toString(), parser.getText());
        }
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return values;
  }

  /** The number at a JSON pointer. */
  public double number(String pointer) {
    return Double.parseDouble(json().getOrDefault(pointer, "absent: " + pointer + " " + err));
  }
}
