/** Hosts of Shearline, such as a CAD program. They compile against the API alone. */
@org.jspecify.annotations.NullMarked
package org.shearline.sample;
