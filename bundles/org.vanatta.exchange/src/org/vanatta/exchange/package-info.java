/** Opens a design from any of the files that can hold one. */
@org.eclipse.jdt.annotation.NonNullByDefault
package org.vanatta.exchange;
