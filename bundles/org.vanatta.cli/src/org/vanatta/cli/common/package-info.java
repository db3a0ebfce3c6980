/** What all commands share: options, output and progress. */
@org.eclipse.jdt.annotation.NonNullByDefault
package org.vanatta.cli.common;
