/** Measures Shearline as a host uses it. */
@org.jspecify.annotations.NullMarked
package org.shearline.benchmarks;
