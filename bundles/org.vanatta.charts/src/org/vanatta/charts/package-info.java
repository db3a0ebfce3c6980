/** Immutable descriptions of charts, free of any toolkit. */
@org.eclipse.jdt.annotation.NonNullByDefault
package org.vanatta.charts;
