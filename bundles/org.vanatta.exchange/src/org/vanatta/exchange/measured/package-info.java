/** Reads measured backscatter from tables as people save them. */
@org.eclipse.jdt.annotation.NonNullByDefault
package org.vanatta.exchange.measured;
