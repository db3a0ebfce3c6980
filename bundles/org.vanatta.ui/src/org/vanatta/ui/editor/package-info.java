/** The design editor: settings, parameters, drawing, note and key figures. */
@org.eclipse.jdt.annotation.NonNullByDefault
package org.vanatta.ui.editor;
