/** The public API: load a design, solve it, read the results, and add a metric. */
@org.eclipse.jdt.annotation.NonNullByDefault
package org.vanatta.analysis.api;
