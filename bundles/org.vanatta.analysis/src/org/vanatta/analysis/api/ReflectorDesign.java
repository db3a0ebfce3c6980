package org.vanatta.analysis.api;

import java.io.InputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.function.BooleanSupplier;
import org.vanatta.analysis.Result;
import org.vanatta.analysis.Snapshot;
import org.vanatta.analysis.metrics.PublicResults;
import org.vanatta.model.design.ModelKind;
import org.vanatta.model.evaluation.InvalidDesignException;
import org.vanatta.model.evaluation.Places;
import org.vanatta.model.evaluation.Problem;
import org.vanatta.model.expression.Expression;
import org.vanatta.model.io.DesignFile;
import org.vanatta.model.io.FileException;

/** A saved design. It is immutable, and safe on any thread. */
public final class ReflectorDesign {
  private final Snapshot snapshot;

  private ReflectorDesign(Snapshot snapshot) {
    this.snapshot = snapshot;
  }

  /** Reads a .vanatta file. */
  public static ReflectorDesign load(Path file) throws DesignException {
    try {
      return new ReflectorDesign(Snapshot.of(DesignFile.read(file).design()));
    } catch (FileException e) {
      throw new DesignException(e);
    }
  }

  /** Reads the content of a .vanatta file. The stream stays open, and messages use the name. */
  public static ReflectorDesign load(InputStream content, String name) throws DesignException {
    try {
      return new ReflectorDesign(Snapshot.of(DesignFile.read(content, name).design()));
    } catch (FileException e) {
      throw new DesignException(e);
    }
  }

  /** The name that its author gave it, or empty text. */
  public String name() {
    return Places.nameOf(snapshot.design());
  }

  /** With another value, such as "0.25" or "8 cm", for a parameter or for "frequency". */
  public ReflectorDesign with(String parameter, String value) throws DesignException {
    try {
      return new ReflectorDesign(snapshot.with(parameter, Expression.of(value)));
    } catch (InvalidDesignException e) {
      throw new DesignException(e);
    }
  }

  /**
   * In the model "patent", "uncoupled", "coupled" or "full-wave".
   *
   * @throws IllegalArgumentException for any other name
   */
  public ReflectorDesign withModel(String model) {
    ModelKind kind = ModelKind.get(model);
    if (kind == null) {
      throw new IllegalArgumentException("The models are " + ModelKind.VALUES + ", not " + model);
    }
    return new ReflectorDesign(snapshot.withModel(kind));
  }

  /** What keeps it from being solved, each with its place; empty for a valid design. */
  public List<String> errors() {
    return snapshot.problems().stream().filter(Problem::isError).map(Problem::message).toList();
  }

  /** Solves it. */
  public Results solve() throws DesignException {
    return solve(() -> false);
  }

  /**
   * Solves it. Once {@code cancelled} gives true, this call and those of its results throw a {@link
   * java.util.concurrent.CancellationException}.
   */
  public Results solve(BooleanSupplier cancelled) throws DesignException {
    try {
      Result result = snapshot.checked().solve(cancelled::getAsBoolean);
      result.guarded(result.scan()::returns);
      return new PublicResults(result);
    } catch (InvalidDesignException e) {
      throw new DesignException(e);
    }
  }
}
