/** The perspective, and the commands of the menus and toolbars. */
@org.eclipse.jdt.annotation.NonNullByDefault
package org.vanatta.ui.workbench;
