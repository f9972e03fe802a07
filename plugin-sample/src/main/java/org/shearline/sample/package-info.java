/** A host of Shearline, such as a CAD program. It compiles against the API alone. */
@org.jspecify.annotations.NullMarked
package org.shearline.sample;
