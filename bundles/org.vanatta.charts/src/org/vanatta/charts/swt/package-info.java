/** The widget that shows any chart, on SWTChart. */
@org.eclipse.jdt.annotation.NonNullByDefault
package org.vanatta.charts.swt;
