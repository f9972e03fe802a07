/** Nailed and bolted joints in single shear. */
package org.shearline.engine.connection;
