/** A calculation's results as data. */
package org.shearline.engine.io.results;
