/** Reads NEC-2 and 4nec2 decks as designs. */
@org.eclipse.jdt.annotation.NonNullByDefault
package org.vanatta.exchange.nec;
