/** What all studies share: varied parameters, requirements and work on all cores. */
@org.eclipse.jdt.annotation.NonNullByDefault
package org.vanatta.analysis.study;
