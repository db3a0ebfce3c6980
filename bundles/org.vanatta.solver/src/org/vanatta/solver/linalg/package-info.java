/** Dense and sparse complex matrices on primitive arrays, and the threads that work on them. */
@org.eclipse.jdt.annotation.NonNullByDefault
package org.vanatta.solver.linalg;
