/** Charts of measured backscatter beside the model's. */
@org.eclipse.jdt.annotation.NonNullByDefault
package org.vanatta.figures.measurement;
