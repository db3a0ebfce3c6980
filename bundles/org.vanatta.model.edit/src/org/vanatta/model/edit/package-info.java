/** Labels, icons and edits of a design, on top of the generated item providers. */
@org.eclipse.jdt.annotation.NonNullByDefault
package org.vanatta.model.edit;
