/** The commands that compare designs and write reports. */
@org.eclipse.jdt.annotation.NonNullByDefault
package org.vanatta.cli.compare;
