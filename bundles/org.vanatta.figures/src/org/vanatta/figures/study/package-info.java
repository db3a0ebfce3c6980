/** Charts of sweeps, searches and tolerance studies. */
@org.eclipse.jdt.annotation.NonNullByDefault
package org.vanatta.figures.study;
