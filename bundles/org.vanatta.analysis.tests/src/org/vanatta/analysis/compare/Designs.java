package org.vanatta.analysis.compare;

import java.util.List;
import org.vanatta.model.design.Design;
import org.vanatta.model.io.DesignFile;
import org.vanatta.model.io.FileException;

/** Small designs, written as the inside of a design file. */
final class Designs {
  private Designs() {}

  static Design of(String attributes, String content) {
    try {
      return DesignFile.parse(
              """
              <vanatta:Design xmi:version="2.0" xmlns:xmi="http://www.omg.org/XMI"
                xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
                xmlns:vanatta="urn:vanatta:design" formatVersion="1" %s>%s</vanatta:Design>
              """
                  .formatted(attributes, content),
              "test")
          .design();
    } catch (FileException e) {
      throw new AssertionError(e);
    }
  }

  static Design of(String content) {
    return of("frequency='2.99792458 GHz'", content);
  }

  static String row(String attributes, String content) {
    return "<arrays xsi:type='vanatta:LinearArray' " + attributes + ">" + content + "</arrays>";
  }

  /** The four-dipole reflector of the 1966 study. */
  static Design fourDipoles(double line, double spacing, double reactance, double z0) {
    return of(
        "<parameters name='line' value='%s'/><parameters name='spacing' value='%s'/>"
                .formatted(line, spacing)
            + row(
                "spacing='spacing'",
                "<line length='line' z0='%s'/><loads xsi:type='vanatta:Tuning' reactance='%s'/>"
                    .formatted(z0, reactance)));
  }

  static List<String> sentences(Design... designs) {
    return new DesignDiff(List.of(designs))
        .differences().stream().map(Difference::sentence).toList();
  }
}
