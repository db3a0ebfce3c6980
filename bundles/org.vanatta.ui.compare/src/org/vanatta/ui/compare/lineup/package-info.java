/** The compared designs, followed through their editors and files, and copying between them. */
@org.eclipse.jdt.annotation.NonNullByDefault
package org.vanatta.ui.compare.lineup;
