/** The commands that solve many designs: sweep, optimize, front and tolerance. */
@org.eclipse.jdt.annotation.NonNullByDefault
package org.vanatta.cli.study;
