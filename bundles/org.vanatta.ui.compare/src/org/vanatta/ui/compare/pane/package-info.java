/** What a comparison looks like: its designs, the table of differences and metrics, and charts. */
@org.eclipse.jdt.annotation.NonNullByDefault
package org.vanatta.ui.compare.pane;
