/** Results as charts and tables, the same for the views, the command line and reports. */
@org.eclipse.jdt.annotation.NonNullByDefault
package org.vanatta.figures;
