/** What the tests of all bundles use to work the real window. It is in no feature. */
@org.eclipse.jdt.annotation.NonNullByDefault({})
package org.vanatta.ui.harness;
