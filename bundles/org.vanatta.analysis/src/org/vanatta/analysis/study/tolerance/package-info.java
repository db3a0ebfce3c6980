/** How a design behaves when it is built with errors. */
@org.eclipse.jdt.annotation.NonNullByDefault
package org.vanatta.analysis.study.tolerance;
