/** The suite in the workspace of an Eclipse IDE: markers, wizards, history and Compare With. */
@org.eclipse.jdt.annotation.NonNullByDefault
package org.vanatta.ui.ide;
