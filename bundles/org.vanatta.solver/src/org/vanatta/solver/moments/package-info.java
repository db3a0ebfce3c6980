/** The method of moments: sinusoidal modes on wires, their impedances and their far fields. */
@org.eclipse.jdt.annotation.NonNullByDefault
package org.vanatta.solver.moments;
