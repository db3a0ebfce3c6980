/** The Outline page: everything in a design, to select, add and remove. */
@org.eclipse.jdt.annotation.NonNullByDefault
package org.vanatta.ui.outline;
