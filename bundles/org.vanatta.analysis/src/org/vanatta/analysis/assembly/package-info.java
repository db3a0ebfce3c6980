/** Turns a design into the wires, ports and blocks that the solver takes. */
@org.eclipse.jdt.annotation.NonNullByDefault
package org.vanatta.analysis.assembly;
