package org.vanatta.charts;

/** What a chart shows. Specs are values: build them on any thread, compare them with equals. */
public sealed interface ChartSpec permits XyChart, PolarChart, DiscMap, SurfaceChart {
  /** The words above the chart. */
  Caption caption();

  /** The same chart under other words. */
  ChartSpec captioned(Caption words);
}
