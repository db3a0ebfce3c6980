/** The drawing of a reflector to scale, which turns, zooms and edits. */
@org.eclipse.jdt.annotation.NonNullByDefault
package org.vanatta.ui.drawing;
