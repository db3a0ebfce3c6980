/** Reads and writes files: designs, and the plain text that other formats build on. */
@org.eclipse.jdt.annotation.NonNullByDefault
package org.vanatta.model.io;
