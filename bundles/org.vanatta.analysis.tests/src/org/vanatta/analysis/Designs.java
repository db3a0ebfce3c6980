package org.vanatta.analysis;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import org.vanatta.model.expression.Expression;
import org.vanatta.model.io.DesignFile;

/** Designs for tests: the examples, and small ones written as the XML of a file. */
public final class Designs {
  /** The checkout. */
  public static final Path ROOT = Path.of(System.getProperty("vanatta.root"));

  private Designs() {}

  /** An example, by its name without the extension. */
  public static Snapshot example(String name) {
    try {
      return Snapshot.of(DesignFile.read(ROOT.resolve("examples/" + name + ".vanatta")).design());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** The four-dipole example with the four values of the papers. */
  public static Snapshot fourDipoles(double line, double spacing, double reactance, double z0) {
    return example("four-dipole")
        .with("line", Expression.of(line))
        .with("spacing", Expression.of(spacing))
        .with("reactance", Expression.of(reactance))
        .with("z0", Expression.of(z0));
  }

  /** A design from the attributes and the content of its root. "is=" is short for xsi:type. */
  public static Snapshot of(String attributes, String content) {
    String text =
        "<vanatta:Design xmlns:vanatta='urn:vanatta:design' formatVersion='1'"
            + " xmlns:xsi='http://www.w3.org/2001/XMLSchema-instance' "
            + attributes
            + ">"
            + content.replace(" is='", " xsi:type='vanatta:")
            + "</vanatta:Design>";
    try {
      return Snapshot.of(DesignFile.parse(text, "test").design());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** A row of resonant half-wave dipoles of 73 Ω, with more content in the array. */
  public static String matchedRow(int count, String content) {
    return "<arrays is='LinearArray' count='"
        + count
        + "' spacing='0.5'>"
        + "<dipole inputResistance='73' inputReactance='0'/>"
        + content
        + "</arrays>";
  }
}
