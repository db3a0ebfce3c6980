/** Times the installed product as a user runs it, beside nec2c, and its inner loops with JMH. */
@org.eclipse.jdt.annotation.NonNullByDefault
package org.vanatta.benchmark;
