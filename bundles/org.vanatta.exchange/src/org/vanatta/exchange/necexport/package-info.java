/** Writes a design as a deck that NEC-2 solves correctly at every angle. */
@org.eclipse.jdt.annotation.NonNullByDefault
package org.vanatta.exchange.necexport;
