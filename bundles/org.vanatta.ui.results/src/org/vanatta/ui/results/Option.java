package org.vanatta.ui.results;

import java.util.List;

/** Something that the reader can choose about a figure: on or off, or one of a few values. */
enum Option {
  DRIVEN("&Driven by Its Sources, Not by a Wave", 1),
  POLARISATIONS("Co- and Cross-&Polar Parts", 0),
  PLATE("F&lat Plate of the Same Aperture", 0),
  CORNER("Co&rner Reflector of the Same Aperture", 0),
  AZIMUTH("&Around the z Axis (Azimuth Cut)", 0),
  FULL_CIRCLE("&Behind the Array Too", 0),
  STEADY("&Keep a Linear Field's Direction as φ Turns", 1),
  NORMALISED("&Scaled to a Wavelength of 1 m", 0),
  PART("P&art of the Field", 0, "Total", "Co-Polar", "Cross-Polar"),
  UNIT("U&nit of Cross Sections", 0, "dBsm", "dB over λ²"),
  RANGE("dB Flo&or", 2, "20 dB Down", "30 dB Down", "40 dB Down", "60 dB Down", "80 dB Down");

  private final String label;
  private final int initial;
  private final List<String> names;

  Option(String label, int initial, String... names) {
    this.label = label;
    this.initial = initial;
    this.names = List.of(names);
  }

  String label() {
    return label;
  }

  int initial() {
    return initial;
  }

  /** The names of its values; none if it is on (1) or off (0). */
  List<String> names() {
    return names;
  }
}
