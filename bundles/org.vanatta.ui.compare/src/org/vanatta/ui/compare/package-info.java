/** The comparison editor, and the ways into it. */
@org.eclipse.jdt.annotation.NonNullByDefault
package org.vanatta.ui.compare;
