/** The fields, notices, colours and icons that editors and views share. */
@org.eclipse.jdt.annotation.NonNullByDefault
package org.vanatta.ui.widgets;
