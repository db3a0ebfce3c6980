/** The charts of a comparison, with shared axes and one colour a design, and its HTML report. */
@org.eclipse.jdt.annotation.NonNullByDefault
package org.vanatta.figures.compare;
