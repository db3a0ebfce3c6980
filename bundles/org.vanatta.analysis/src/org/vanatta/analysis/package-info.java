/** Snapshots of a design, and their results. */
@org.eclipse.jdt.annotation.NonNullByDefault
package org.vanatta.analysis;
