/** The {@code shearline} command, which is one more host of the API. */
@org.jspecify.annotations.NullMarked
package org.shearline.cli;
