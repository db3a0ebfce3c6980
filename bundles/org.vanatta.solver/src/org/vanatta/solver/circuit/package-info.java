/** The network behind the terminals as one scattering matrix, and the equations that join it on. */
@org.eclipse.jdt.annotation.NonNullByDefault
package org.vanatta.solver.circuit;
