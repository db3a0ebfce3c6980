/** Metrics for every combination of some values. */
@org.eclipse.jdt.annotation.NonNullByDefault
package org.vanatta.analysis.study.sweep;
