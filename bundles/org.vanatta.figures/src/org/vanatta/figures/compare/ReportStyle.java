package org.vanatta.figures.compare;

/** The look of a report, on a screen and on paper. */
final class ReportStyle {
  static final String CSS =
      """
      * { box-sizing: border-box; print-color-adjust: exact }
      body { margin: 0; background: #f3f5f8; color: #1f2933;
        font: 15px/1.45 system-ui, "Segoe UI", Helvetica, Arial, sans-serif }
      main { max-width: 1088px; margin: 0 auto; padding: 36px 24px 64px }
      p { margin: 0 }
      h1 { margin: 2px 0 20px; font-size: 30px; line-height: 1.2; overflow-wrap: anywhere }
      h2 { margin: 36px 0 10px; font-size: 19px; break-after: avoid }
      h3 { margin: 0; font-size: 16px }
      small { display: block; color: #5b6672; font-size: 12px; font-weight: 400 }
      .brand { color: #0072b2; font-size: 12px; font-weight: 700; letter-spacing: .1em;
        text-transform: uppercase }
      .hint { margin: 8px 0; color: #5b6672; font-size: 13px }
      .cards { display: grid; gap: 12px; grid-template-columns: repeat(auto-fit, minmax(230px, 1fr)) }
      .card, .table, figure { background: #fff; border: 1px solid #dde3ea; border-radius: 8px }
      .card { padding: 12px 16px 14px; border-top: 4px solid var(--ink); overflow-wrap: anywhere }
      .outline { color: #5b6672; font-size: 13px }
      .notes { margin-top: 8px; font-size: 13px; white-space: pre-line }
      .notes:empty { display: none }
      .notice { margin-top: 12px; padding: 8px 14px; border-left: 4px solid; border-radius: 4px }
      .error { background: #fbe9df; border-color: #d55e00 }
      .warning { background: #fcf1dc; border-color: #e08e00 }
      .caveat { background: #e2eff7; border-color: #0072b2 }
      .table { overflow-x: auto }
      table { width: 100%; border-collapse: collapse; table-layout: fixed }
      th, td { padding: 7px 14px; text-align: left; vertical-align: top; overflow-wrap: anywhere }
      tbody tr + tr { border-top: 1px solid #e9edf2 }
      tr { break-inside: avoid }
      tr > :first-child { width: 40%; font-weight: 500 }
      table:has(.d4) tr > :first-child { width: 22% }
      table:has(.d4):has(.number) tr > :first-child { width: 32% }
      table:has(.d4) :is(td, .design) { padding: 7px 8px; font-size: 13px }
      .single tr > :first-child { width: 66% }
      .design { box-shadow: inset 0 -3px var(--ink); vertical-align: bottom; padding-block: 10px }
      .number { font-variant-numeric: tabular-nums }
      .changed { background: #fdf6e4; font-weight: 600 }
      .none { color: #5b6672; font-style: italic }
      .best { background: #e6f5ef; font-weight: 700 }
      .star, .better { color: #00795a }
      .worse { color: #b04a00 }
      .charts { display: grid; gap: 12px }
      .of2 { grid-template-columns: repeat(2, 1fr) }
      .of3 { grid-template-columns: repeat(3, 1fr) }
      figure { margin: 0; overflow: hidden; break-inside: avoid }
      figure > svg { display: block; width: 100%; height: auto }
      summary { padding: 6px 0; cursor: pointer }
      @media screen and (max-width: 700px) { .charts { grid-template-columns: 1fr } }
      @media print { body { background: #fff } main { padding: 0 } }
      """;

  private ReportStyle() {}
}
