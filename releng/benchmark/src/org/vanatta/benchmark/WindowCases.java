package org.vanatta.benchmark;

import static org.vanatta.benchmark.Report.NONE;
import static org.vanatta.benchmark.Report.format;

import java.util.List;
import java.util.Map;

/** The real workbench, which times itself when the property {@code vanatta.probe} is set. */
final class WindowCases {
  private static final String PLANAR =
      """
      <?xml version="1.0" encoding="UTF-8"?>
      <vanatta:Design xmi:version="2.0" xmlns:xmi="http://www.omg.org/XMI"
          xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xmlns:vanatta="urn:vanatta:design"
          formatVersion="1" name="256 dipoles" frequency="24 GHz">
        <parameters name="line" value="0.25"/>
        <parameters name="spacing" value="0.62"/>
        <arrays xsi:type="vanatta:PlanarArray" name="grid" countX="16" countY="16"
            spacingX="spacing" spacingY="spacing">
          <dipole radius="0.001" length="0.47"/>
          <line length="line" z0="73"/>
        </arrays>
        <scan thetaFrom="0" thetaTo="90" thetaStep="1" phi="0" psi="90"/>
      </vanatta:Design>
      """;

  private final Programs programs;
  private final Nec2c nec2c;
  private final Report report;
  private boolean started;

  WindowCases(Programs programs, Nec2c nec2c, Report report) {
    this.programs = programs;
    this.nec2c = nec2c;
    this.report = report;
  }

  void example() {
    Run run = probe(programs.example());
    report.target(
        "from the command to the solved first window",
        run.time(),
        run.memory(),
        NONE,
        "5 s",
        run.seconds() <= 5);
    edits("four dipoles", run, 50);
  }

  void planarArray() {
    edits("16 × 16, coupled", probe(programs.newFile(".vanatta", PLANAR)), 200);
  }

  void mainCase() {
    Run run = probe(programs.newFile(".nec", Deck.MAIN.symbolic()));
    Run theirs = nec2c.timed(Deck.MAIN);
    double solved = run.number("moveMs");
    double ratio = 1000 * theirs.seconds() / solved;
    report.target(
        "16 × 16, full-wave, solved anew in the workbench and painted",
        format("%.0f ms; nec2c %s: %.0f ×", solved, theirs.time(), ratio),
        run.memory(),
        NONE,
        "50 ×",
        ratio >= 50);
    double edit = run.number("editMs");
    report.target(
        "a change of line in it, until the charts are painted",
        format("%.0f ms", edit),
        NONE,
        NONE,
        "100 ms",
        edit <= 100);
  }

  private void edits(String design, Run run, int mostMillis) {
    double line = run.number("editMs");
    double spacing = run.number("moveMs");
    report.target(
        "an edit until it is painted: " + design,
        format("line %.0f ms, spacing %.0f ms", line, spacing),
        run.memory(),
        NONE,
        mostMillis + " ms",
        Math.max(line, spacing) <= mostMillis);
  }

  /** The time is that until the first result was painted, and the output is the probe's. */
  private Run probe(String design) {
    if (!started) {
      // The first window after a build fills the caches of Java and OSGi.
      started = true;
      probe(programs.example());
    }
    String figures = programs.newFile(".probe", "");
    Map<String, String> environment =
        Map.of(
            "VANATTA_JAVA_OPTS",
            "-Dvanatta.probe=" + figures,
            "XDG_STATE_HOME",
            programs.folder().resolve(figures + ".state").toString());
    long start = System.currentTimeMillis();
    double megabytes = programs.vanatta(environment, List.of(design)).megabytes();
    Run probed = new Run(0, megabytes, programs.read(figures));
    return new Run((probed.number("shownAt") - start) / 1000, megabytes, probed.output());
  }
}
