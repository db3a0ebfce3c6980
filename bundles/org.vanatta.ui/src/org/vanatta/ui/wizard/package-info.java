/** The wizard for a new design. */
@org.eclipse.jdt.annotation.NonNullByDefault
package org.vanatta.ui.wizard;
