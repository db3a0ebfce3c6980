/** The commands that bring NEC decks, Touchstone data and measurements in and out. */
@org.eclipse.jdt.annotation.NonNullByDefault
package org.vanatta.cli.exchange;
