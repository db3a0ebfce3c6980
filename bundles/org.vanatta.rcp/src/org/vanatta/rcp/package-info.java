/** The stand-alone application: its window, menus and start-up. */
@org.eclipse.jdt.annotation.NonNullByDefault
package org.vanatta.rcp;
