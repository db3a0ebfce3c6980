/** The values of the expressions in a design, and the problems found in it. */
@org.eclipse.jdt.annotation.NonNullByDefault
package org.vanatta.model.evaluation;
