/** Opens, saves, watches and recovers the files of designs. */
@org.eclipse.jdt.annotation.NonNullByDefault
package org.vanatta.ui.files;
