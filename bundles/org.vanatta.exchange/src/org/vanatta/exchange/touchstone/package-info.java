/** Reads and writes Touchstone files. */
@org.eclipse.jdt.annotation.NonNullByDefault
package org.vanatta.exchange.touchstone;
