/** Charts as SVG, PNG and CSV, with no display and no SWT. */
@org.eclipse.jdt.annotation.NonNullByDefault
package org.vanatta.charts.export;
