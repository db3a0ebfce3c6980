package org.vanatta.analysis;

import static org.vanatta.model.design.DesignPackage.Literals.DESIGN__APERTURE_HEIGHT;
import static org.vanatta.model.design.DesignPackage.Literals.DESIGN__APERTURE_WIDTH;
import static org.vanatta.model.design.DesignPackage.Literals.LINEAR_ARRAY__COUNT;
import static org.vanatta.model.design.DesignPackage.Literals.LINEAR_ARRAY__SPACING;
import static org.vanatta.model.design.DesignPackage.Literals.PLANAR_ARRAY__COUNT_X;
import static org.vanatta.model.design.DesignPackage.Literals.PLANAR_ARRAY__COUNT_Y;
import static org.vanatta.model.design.DesignPackage.Literals.PLANAR_ARRAY__SPACING_X;
import static org.vanatta.model.design.DesignPackage.Literals.PLANAR_ARRAY__SPACING_Y;

import java.util.DoubleSummaryStatistics;
import java.util.function.ToDoubleFunction;
import org.vanatta.analysis.assembly.Assembly;
import org.vanatta.model.design.Design;
import org.vanatta.model.design.LinearArray;
import org.vanatta.model.design.PlanarArray;
import org.vanatta.model.evaluation.Scope;
import org.vanatta.solver.Complex;
import org.vanatta.solver.Vec3;
import org.vanatta.solver.Wave;
import org.vanatta.solver.results.ReferenceTargets;

/** The rectangle in the x-y plane that a reflector takes up, in wavelengths of the wave. */
public record Aperture(double width, double height) {
  private static final double CELL = 0.5;

  /**
   * The one that the design gives. Otherwise each dipole of a lattice owns its cell, a row is half
   * a wavelength high, and any other shape takes its outline with a quarter wavelength around it.
   */
  public static Aperture of(Assembly assembly) {
    Design design = assembly.design();
    Scope scope = assembly.scope();
    double ratio = assembly.conditions().ratio();
    Object only = design.getArrays().size() == 1 ? design.getArrays().getFirst() : design;
    Aperture cells =
        switch (only) {
          case LinearArray row ->
              new Aperture(
                  scope.value(LINEAR_ARRAY__COUNT, row) * scope.value(LINEAR_ARRAY__SPACING, row),
                  CELL);
          case PlanarArray grid ->
              new Aperture(
                  scope.value(PLANAR_ARRAY__COUNT_X, grid)
                      * scope.value(PLANAR_ARRAY__SPACING_X, grid),
                  scope.value(PLANAR_ARRAY__COUNT_Y, grid)
                      * scope.value(PLANAR_ARRAY__SPACING_Y, grid));
          default ->
              new Aperture(
                  span(assembly, Vec3::x) / ratio + CELL, span(assembly, Vec3::y) / ratio + CELL);
        };
    return new Aperture(
        scope.optional(DESIGN__APERTURE_WIDTH, design).orElse(cells.width) * ratio,
        scope.optional(DESIGN__APERTURE_HEIGHT, design).orElse(cells.height) * ratio);
  }

  private static double span(Assembly assembly, ToDoubleFunction<Vec3> coordinate) {
    DoubleSummaryStatistics range =
        assembly.elements().stream()
            .map(element -> element.wire().centre())
            .mapToDouble(coordinate)
            .summaryStatistics();
    return range.getMax() - range.getMin();
  }

  /** In square wavelengths. */
  public double area() {
    return width * height;
  }

  /** σ/λ² of a flat plate of this size. Off its principal planes, both edges shape the pattern. */
  public double plate(Wave wave) {
    Complex cut = Complex.ofDegrees(wave.phi());
    double x = 2 * Math.PI * height * wave.direction().y();
    double acrossHeight = x == 0 ? 1 : Math.sin(x) / x;
    return ReferenceTargets.plate(area() * acrossHeight, width * cut.re(), wave.theta());
  }

  /** σ/λ² of a triangular corner reflector whose opening has this area and faces +z. */
  public double corner(Wave wave) {
    return ReferenceTargets.corner(ReferenceTargets.cornerEdge(area()), wave.theta());
  }
}
