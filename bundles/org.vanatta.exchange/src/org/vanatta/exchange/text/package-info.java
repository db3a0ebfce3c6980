/** What the readers of all formats share. */
@org.eclipse.jdt.annotation.NonNullByDefault
package org.vanatta.exchange.text;
