/** An open design, its results, and what the views of it share. */
@org.eclipse.jdt.annotation.NonNullByDefault
package org.vanatta.ui.session;
