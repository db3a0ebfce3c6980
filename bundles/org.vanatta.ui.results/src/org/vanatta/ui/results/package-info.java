/**
 * The views of a design's results. Each is a {@link org.vanatta.ui.results.ResultView} that lists
 * its pages; what a page draws comes from {@code org.vanatta.figures}.
 */
@org.eclipse.jdt.annotation.NonNullByDefault
package org.vanatta.ui.results;
