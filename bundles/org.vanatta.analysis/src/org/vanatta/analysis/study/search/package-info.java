/** Optimisers, and the trade-off between two metrics. */
@org.eclipse.jdt.annotation.NonNullByDefault
package org.vanatta.analysis.study.search;
