/** The commands that make, check and solve one design. */
@org.eclipse.jdt.annotation.NonNullByDefault
package org.vanatta.cli.design;
