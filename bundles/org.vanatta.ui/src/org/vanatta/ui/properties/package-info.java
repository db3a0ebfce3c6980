/** The Properties page: a form for any object of a design. */
@org.eclipse.jdt.annotation.NonNullByDefault
package org.vanatta.ui.properties;
