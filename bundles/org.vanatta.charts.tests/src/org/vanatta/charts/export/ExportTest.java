package org.vanatta.charts.export;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.vanatta.charts.Caption;
import org.vanatta.charts.ChartSpec;
import org.vanatta.charts.Curve;
import org.vanatta.charts.Gallery;
import org.vanatta.charts.Ink;
import org.vanatta.charts.Pen;
import org.vanatta.charts.Samples;
import org.vanatta.charts.XyChart;
import org.w3c.dom.Document;

class ExportTest {
  private static Document parse(String svg) throws Exception {
    return DocumentBuilderFactory.newInstance()
        .newDocumentBuilder()
        .parse(new ByteArrayInputStream(svg.getBytes(StandardCharsets.UTF_8)));
  }

  @Test
  void namesStayTextInSvg() throws Exception {
    String name = "<script>a & b</script>";
    for (ChartSpec spec : Gallery.all()) {
      Document svg = parse(Svg.of(spec.captioned(Caption.of(name + "\0\uD800")), 640, 400));
      assertEquals(0, svg.getElementsByTagName("script").getLength());
      assertEquals(name, svg.getElementsByTagName("text").item(0).getTextContent().strip());
    }
  }

  @Test
  void svgIsTheSameInEveryLocale() {
    String plain = Svg.of(Gallery.lines(), 640, 400);
    Locale before = Locale.getDefault();
    try {
      Locale.setDefault(Locale.forLanguageTag("tr-TR"));
      assertEquals(plain, Svg.of(Gallery.lines(), 640, 400));
    } finally {
      Locale.setDefault(before);
    }
  }

  @Test
  void pngShowsTheBarsInTheirPlace() throws IOException {
    BufferedImage image = ImageIO.read(new ByteArrayInputStream(Png.of(Gallery.bars(), 600, 300)));
    assertEquals(1200, image.getWidth());
    long blue =
        IntStream.range(0, 600)
            .map(y -> image.getRGB(600, y))
            .filter(rgb -> (rgb & 0xFF) > 150 && (rgb >> 16 & 0xFF) < 60)
            .count();
    assertEquals(2 * 28 * Png.DENSITY, blue, 4, "two of the three bars cross the middle");
  }

  @Test
  void curvesOverOneXShareRows() {
    Samples x = Samples.of(0, 10);
    XyChart chart =
        XyChart.of(
            Caption.of(""),
            Gallery.ANGLE,
            Gallery.LEVEL,
            List.of(
                Curve.of("a, b", Pen.of(Ink.BLUE), x, Samples.of(0.1, Double.NaN)),
                Curve.of("=c", Pen.of(Ink.RED), x, Samples.of(-1.0 / 3, 2))));
    assertEquals(
        List.of(
            "Angle (°),\"a, b: Level (dB)\",'=c: Level (dB)",
            "0.0,0.1,-0.3333333333333333",
            "10.0,,2.0"),
        Csv.of(chart).lines().toList());
  }

  @Test
  void gapsKeepTheirReasonInCsv() {
    assertTrue(Csv.of(Gallery.lines()).contains("ramp,40.0,,dipoles overlap"));
    assertTrue(Csv.of(Gallery.map()).contains("30.0,2.0,,too close"));
  }
}
