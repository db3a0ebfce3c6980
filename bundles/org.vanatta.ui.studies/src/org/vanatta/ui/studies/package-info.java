/** The Sweep, Optimise and Tolerance views. */
@org.eclipse.jdt.annotation.NonNullByDefault
package org.vanatta.ui.studies;
