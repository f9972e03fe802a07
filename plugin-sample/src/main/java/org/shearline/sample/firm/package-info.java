/** A firm's plugin, with a check and a template. The files of {@code src/firm} register them in its jar. */
@org.jspecify.annotations.NullMarked
package org.shearline.sample.firm;
