/** Numbers with units, and formulas over them. */
@org.eclipse.jdt.annotation.NonNullByDefault
package org.vanatta.model.expression;
