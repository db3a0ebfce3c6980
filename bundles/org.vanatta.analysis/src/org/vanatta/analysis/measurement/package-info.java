/** Sets measured backscatter beside the model's, and fits parameters to it. */
@org.eclipse.jdt.annotation.NonNullByDefault
package org.vanatta.analysis.measurement;
