package org.vanatta.exchange.nec;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.vanatta.exchange.Designs.amplitudes;
import static org.vanatta.exchange.Designs.difference;
import static org.vanatta.exchange.Designs.snapshot;

import java.nio.file.Path;
import java.util.Locale;
import java.util.SplittableRandom;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.vanatta.exchange.Nec2c;
import org.vanatta.solver.Vec3;

/** Random reflectors of four wires, with terminals on any segment, at the edges of the model. */
class AwkwardWiresAgainstNec2cTest {
  @TempDir Path folder;

  private final SplittableRandom random = new SplittableRandom(1964);

  /**
   * The length is the least one, and the clearance that of the lower end over a ground. Level wires
   * much lower than these resonate so sharply that nec2c is no reference: at 0.03 its own return
   * can change by 70 % from 21 to 63 segments.
   */
  @ParameterizedTest(name = "{0}")
  @CsvSource({
    "skew,         0.44, 0.001,   21, 0.8,  3,",
    "crowded,      0.44, 0.001,   21, 0.05, 0,",
    "long,         1.7,  0.001,   51, 0.7,  0,",
    "a wavelength, 0.9,  0.001,   21, 0.7,  0,",
    "short,        0.1,  0.0005,  11, 0.3,  0,",
    "fat,          0.42, 0.008,   11, 0.7,  0,",
    "thin,         0.44, 0.00001, 21, 0.7,  0,",
    "low,          0.44, 0.001,   21, 0.7,  0, 0.08",
    "low and skew, 0.44, 0.001,   21, 0.8,  3, 0.02"
  })
  void theReturnIsWithinFivePercentOfNec2cs(
      String kind,
      double length,
      double radius,
      int segments,
      double spacing,
      double tilt,
      Double clearance)
      throws Exception {
    for (int trial = 0; trial < 3; trial++) {
      StringBuilder cards = new StringBuilder();
      for (int tag = 1; tag <= 4; tag++) {
        Vec3 axis = new Vec3(within(tilt), 1, within(tilt)).unit();
        Vec3 arm = axis.times(length * random.nextDouble(0.5, 0.57));
        double height = clearance == null ? 0 : clearance + Math.abs(arm.z());
        Vec3 centre = new Vec3(tag * spacing, within(0.1), height);
        String ends = point(centre.minus(arm)) + point(centre.plus(arm));
        cards.append(format("GW %d %d%s %.5f;", tag, segments, ends, radius));
      }
      cards.append(clearance == null ? "GE 0;" : "GE 1;GN 1;").append(scan(segments));
      Nec2c nec2c = Nec2c.run(("CE;" + cards + "EN;").replace(';', '\n'), folder);
      double error = difference(nec2c.amplitudes(), amplitudes(snapshot(cards.toString())));
      assertEquals(0, error, 0.05, kind + ": " + cards);
    }
  }

  private String scan(int segments) {
    StringBuilder lines = new StringBuilder();
    for (int tag = 1; tag <= 2; tag++) {
      lines.append(
          format(
              "TL %d %d %d %d %d %.3f;",
              tag,
              random.nextInt(segments) + 1,
              5 - tag,
              random.nextInt(segments) + 1,
              random.nextInt(50, 300),
              random.nextDouble(0.05, 1)));
    }
    StringBuilder cards = new StringBuilder();
    for (int theta = -80; theta <= 80; theta += 20) {
      cards.append(lines).append(format("EX 1 1 1 0 %d 25 70;RP 0 1 1 1000 %<d 25;", theta));
    }
    return cards.toString();
  }

  private double within(double size) {
    return size * random.nextDouble(-1, 1);
  }

  private static String point(Vec3 place) {
    return format(" %.5f %.5f %.5f", place.x(), place.y(), place.z());
  }

  private static String format(String pattern, Object... values) {
    return String.format(Locale.ROOT, pattern, values);
  }
}
