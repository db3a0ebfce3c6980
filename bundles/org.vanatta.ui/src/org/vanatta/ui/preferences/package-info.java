/** The user's settings and the page on which they are made. */
@org.eclipse.jdt.annotation.NonNullByDefault
package org.vanatta.ui.preferences;
