/** Lays a chart out as plain shapes, which the screen, SVG and PNG then draw alike. */
@org.eclipse.jdt.annotation.NonNullByDefault
package org.vanatta.charts.scene;
