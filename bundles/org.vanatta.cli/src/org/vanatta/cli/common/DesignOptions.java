package org.vanatta.cli.common;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.eclipse.jdt.annotation.Nullable;
import org.vanatta.analysis.Snapshot;
import org.vanatta.analysis.study.RangeText;
import org.vanatta.exchange.DesignSource;
import org.vanatta.model.design.Design;
import org.vanatta.model.design.DesignFactory;
import org.vanatta.model.design.ModelKind;
import org.vanatta.model.design.PolarizationKind;
import org.vanatta.model.design.Scan;
import org.vanatta.model.design.ScanDirection;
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

  @Option(
      names = "--theta",
      paramLabel = "FROM:TO:STEP",
      description = "The angles of the scan; or a list A,B,C.")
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
    console.note(file, opened.loaded().notices());
    if (modes != null && opened.snapshot().model() != ModelKind.FULL_WAVE) {
      console.say("note: --modes counts in the full-wave model only; choose that with --model");
    }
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
        throw CommandFailure.usage(
            "--set " + Spelling.quoted(setting) + " is not NAME=VALUE, as in spacing=8cm");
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
      throw CommandFailure.usage(
          Spelling.quoted(name) + " is no solver model" + Spelling.hint(name, known));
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
      used.add("--theta " + range);
      setAngles(scan, range);
    }
    if (phi instanceof String angle) {
      scan.setPhi(value("--phi", angle, used));
      scan.getDirections().forEach(direction -> direction.setPhi(null));
    }
    if (polarization instanceof String given) {
      PolarizationKind named = PolarizationKind.get(given.toLowerCase(Locale.ROOT));
      scan.setPolarization(named == null ? PolarizationKind.LINEAR : named);
      if (named == null) {
        if (Expression.isName(given)
            && design.getParameters().stream().noneMatch(each -> given.equals(each.getName()))) {
          throw CommandFailure.usage(
              "--polarization "
                  + Spelling.quoted(given)
                  + " is not known; give an angle in degrees, lhcp or rhcp");
        }
        scan.setPsi(value("--polarization", given, used));
        scan.getDirections().forEach(direction -> direction.setPsi(null));
      }
    }
  }

  private static void setAngles(Scan scan, String range) {
    boolean stepped = RangeText.isStepped(range);
    List<Expression> parts = RangeText.parts(range);
    if (stepped && parts.size() != 3 || parts.stream().anyMatch(part -> part.text().isEmpty())) {
      throw CommandFailure.usage(
          "--theta "
              + Spelling.quoted(range)
              + " is not FROM:TO:STEP, as in 0:90:10, or a list A,B,C");
    }
    scan.getDirections().clear();
    if (stepped || parts.size() == 1) {
      scan.setThetaFrom(parts.getFirst());
      scan.setThetaTo(parts.get(parts.size() / 2));
      scan.setThetaStep(stepped ? parts.getLast() : null);
      return;
    }
    for (Expression angle : parts) {
      ScanDirection direction = DesignFactory.eINSTANCE.createScanDirection();
      direction.setTheta(angle);
      scan.getDirections().add(direction);
    }
  }

  private static Expression value(String option, String text, List<String> used) {
    used.add(option + " " + text);
    return Expression.typed(text);
  }
}
