package org.vanatta.cli.common;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.eclipse.jdt.annotation.Nullable;
import org.vanatta.analysis.Snapshot;
import org.vanatta.exchange.DesignSource;
import org.vanatta.model.design.Design;
import org.vanatta.model.design.DesignFactory;
import org.vanatta.model.design.ModelKind;
import org.vanatta.model.design.PolarizationKind;
import org.vanatta.model.design.Scan;
import org.vanatta.model.expression.Expression;
import org.vanatta.model.expression.Spelling;
import org.vanatta.model.io.FileException;
import org.vanatta.model.io.LoadedDesign;
import picocli.CommandLine.Option;

/** The options that change a design after it is read. */
public final class DesignOptions {
  @Option(
      names = "--set",
      paramLabel = "NAME=VALUE",
      description = "Overrides a parameter or the design frequency, as in spacing=8cm. Repeatable.")
  private List<String> settings = new ArrayList<>();

  @Option(
      names = "--model",
      paramLabel = "MODEL",
      description = "patent, uncoupled, coupled or full-wave.")
  private @Nullable String model;

  @Option(names = "--modes", paramLabel = "M", description = "Modes a wire in the full-wave model.")
  private @Nullable String modes;

  @Option(names = "--exact", description = "Turns off the fast paths that approximate.")
  private boolean exact;

  @Option(names = "--theta", paramLabel = "FROM:TO:STEP", description = "The angles of the scan.")
  private @Nullable String theta;

  @Option(names = "--phi", paramLabel = "DEG", description = "The plane of the scan.")
  private @Nullable String phi;

  @Option(
      names = "--polarization",
      paramLabel = "DEG|lhcp|rhcp",
      description = "The polarisation: 0 lies in the plane of the scan, 90 across it.")
  private @Nullable String polarization;

  /** Whether the angles of the scan are overridden. */
  public boolean hasTheta() {
    return theta != null;
  }

  /**
   * Reads a file, applies the options, and stops at its first error. What the reader passed over
   * goes to the error stream.
   */
  public OpenedDesign open(Path file, Console console) throws FileException {
    OpenedDesign opened = read(file, console);
    opened.snapshot().checked();
    opened.loaded().notices().forEach(notice -> console.say("note: " + file + ": " + notice));
    return opened;
  }

  /** Reads a file and applies the options, whatever errors the design has. */
  public OpenedDesign read(Path file, Console console) throws FileException {
    List<String> used = new ArrayList<>();
    LoadedDesign loaded = DesignSource.read(file);
    Design design = loaded.design();
    if (model instanceof String name) {
      design.setModel(modelNamed(name));
    }
    if (modes instanceof String count) {
      design.setModes(value("--modes", count, used));
    }
    design.setExact(design.isExact() || exact);
    overrideScan(design, used);
    Snapshot snapshot = Snapshot.of(design);
    for (String setting : settings) {
      int equals = setting.indexOf('=');
      if (equals < 1 || setting.substring(equals + 1).isBlank()) {
        throw usage("--set " + Spelling.quoted(setting) + " is not NAME=VALUE, as in spacing=8cm");
      }
      used.add("--set " + setting);
      console.about(new OpenedDesign(file, loaded, snapshot, used));
      snapshot =
          snapshot.with(
              setting.substring(0, equals).strip(),
              Expression.typed(setting.substring(equals + 1)));
    }
    OpenedDesign opened = new OpenedDesign(file, loaded, snapshot, used);
    console.about(opened);
    return opened;
  }

  /** The solver model that an option names. */
  public static ModelKind modelNamed(String name) {
    ModelKind kind = ModelKind.get(name.toLowerCase(Locale.ROOT));
    if (kind == null) {
      List<String> known = ModelKind.VALUES.stream().map(ModelKind::getLiteral).toList();
      throw usage(Spelling.quoted(name) + " is no solver model" + Spelling.hint(name, known));
    }
    return kind;
  }

  private void overrideScan(Design design, List<String> used) {
    if (theta == null && phi == null && polarization == null) {
      return;
    }
    Scan scan = design.getScan() == null ? DesignFactory.eINSTANCE.createScan() : design.getScan();
    design.setScan(scan);
    if (theta instanceof String range) {
      String[] parts = range.split(":", -1);
      if (parts.length != 1 && parts.length != 3 || List.of(parts).contains("")) {
        throw usage("--theta " + Spelling.quoted(range) + " is not FROM:TO:STEP, as in 0:90:10");
      }
      used.add("--theta " + range);
      scan.getDirections().clear();
      scan.setThetaFrom(Expression.typed(parts[0]));
      scan.setThetaTo(Expression.typed(parts[parts.length / 2]));
      scan.setThetaStep(parts.length == 1 ? null : Expression.typed(parts[2]));
    }
    if (phi instanceof String angle) {
      scan.setPhi(value("--phi", angle, used));
      scan.getDirections().forEach(direction -> direction.setPhi(null));
    }
    if (polarization instanceof String given) {
      PolarizationKind named = PolarizationKind.get(given.toLowerCase(Locale.ROOT));
      scan.setPolarization(named == null ? PolarizationKind.LINEAR : named);
      if (named == null) {
        scan.setPsi(value("--polarization", given, used));
        scan.getDirections().forEach(direction -> direction.setPsi(null));
      }
    }
  }

  private static Expression value(String option, String text, List<String> used) {
    used.add(option + " " + text);
    return Expression.typed(text);
  }

  private static CommandFailure usage(String message) {
    return new CommandFailure(CommandFailure.BAD_USAGE, message);
  }
}
