/** Writes results as JSON and CSV. */
@org.eclipse.jdt.annotation.NonNullByDefault
package org.vanatta.exchange.output;
