/**
 * Solves a reflector and derives its results; {@link org.vanatta.solver.results.Solver} is the way
 * in. Everything is immutable, safe to share between threads, and computed when first asked for.
 */
@org.eclipse.jdt.annotation.NonNullByDefault
package org.vanatta.solver.results;
