/** The named figures of a result, built in and contributed. */
@org.eclipse.jdt.annotation.NonNullByDefault
package org.vanatta.analysis.metrics;
