/** The entry point of the command line. */
@org.eclipse.jdt.annotation.NonNullByDefault
package org.vanatta.cli;
