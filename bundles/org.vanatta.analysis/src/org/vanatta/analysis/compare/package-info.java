/** Compares designs: what differs between them in the user's terms, and their metrics. */
@org.eclipse.jdt.annotation.NonNullByDefault
package org.vanatta.analysis.compare;
