/** The Designs and Problems views. */
@org.eclipse.jdt.annotation.NonNullByDefault
package org.vanatta.ui.views;
