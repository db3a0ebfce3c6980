/** Imports and exports in the workbench, and measurements beside the model. */
@org.eclipse.jdt.annotation.NonNullByDefault
package org.vanatta.ui.exchange;
