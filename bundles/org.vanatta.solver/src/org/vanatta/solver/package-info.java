/**
 * What the solver is given: wires, the network behind their terminals, and waves. Lengths are in
 * wavelengths at the solved frequency, angles in degrees, impedances in ohms, and the time factor
 * is e^(+jωt).
 */
@org.eclipse.jdt.annotation.NonNullByDefault
package org.vanatta.solver;
