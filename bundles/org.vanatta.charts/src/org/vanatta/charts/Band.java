package org.vanatta.charts;

/** The tinted area between two curves. */
public record Band(String name, Ink ink, Samples x, Samples low, Samples high) implements Layer {
  public Band {
    low.requireSize(x.size());
    high.requireSize(x.size());
  }

  public static Band of(String name, Ink ink, double[] x, double[] low, double[] high) {
    return new Band(name, ink, Samples.of(x), Samples.of(low), Samples.of(high));
  }
}
